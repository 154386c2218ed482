FROM node:20-bookworm-slim AS build
# For the solver's native kernel. Node's C headers come with the image.
RUN apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts
# The build goes on without that kernel, so a slower image would pass unnoticed.
RUN [ "$(node -p process.arch)" != x64 ] || [ -f dist/src/numeric/kernels/avx2.node ]

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build /app .
USER node
EXPOSE 4000
ENTRYPOINT ["node", "dist/clients/cli/main.js"]
CMD ["serve", "--host", "0.0.0.0"]
