ALTER TABLE "Run"
  ADD COLUMN "solver" TEXT,
  ADD COLUMN "workerId" TEXT;

-- Compressing doubles saves about a quarter of their room, and more than doubles the time to store them.
ALTER TABLE "ResultBlock" ALTER COLUMN "data" SET STORAGE EXTERNAL;
