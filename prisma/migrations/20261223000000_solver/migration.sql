ALTER TABLE "Run"
  ADD COLUMN "solver" TEXT,
  ADD COLUMN "workerId" TEXT;
