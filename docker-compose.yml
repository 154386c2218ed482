# docker compose up --build
# The server's log shows the administrator's token at the first start, unless GUSSET_ADMIN_TOKEN sets it.

x-gusset: &gusset
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://gusset:${POSTGRES_PASSWORD:-gusset}@postgres:5432/gusset
    GUSSET_ADMIN_TOKEN: ${GUSSET_ADMIN_TOKEN:-}
    GUSSET_KERNEL: ${GUSSET_KERNEL:-}
    GUSSET_THREADS: ${GUSSET_THREADS:-}
    GUSSET_MEMORY_LIMIT: ${GUSSET_MEMORY_LIMIT:-}
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: gusset
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-gusset}
      POSTGRES_DB: gusset
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gusset]
      interval: 2s
      retries: 30

  server:
    <<: *gusset
    command: [serve, --host, 0.0.0.0, --workers, "0", --example]
    ports:
      - 127.0.0.1:4000:4000

  worker:
    <<: *gusset
    command: [worker]
    deploy:
      replicas: 2

volumes:
  database:
