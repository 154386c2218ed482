ALTER TYPE "Role" ADD VALUE 'REVIEWER' BEFORE 'EDITOR';
CREATE TYPE "RunPurpose" AS ENUM ('REQUESTED', 'LIVE', 'PROBE');

ALTER TABLE "Revision" ADD COLUMN "details" TEXT;

ALTER TABLE "Model"
  ADD COLUMN "parentId" TEXT REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  ADD COLUMN "forkedAt" INTEGER,
  ADD COLUMN "liveAnalysis" BOOLEAN NOT NULL DEFAULT false;
CREATE INDEX "Model_parentId_idx" ON "Model" ("parentId");

-- These lack the shells of removed entities, by which collisions are found. They are caches.
DELETE FROM "Snapshot";

CREATE TABLE "IndexedRevision" (
  "modelId" TEXT NOT NULL REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  "revision" INTEGER NOT NULL,
  "hash" TEXT NOT NULL,
  "author" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL,
  "changeSet" INTEGER NOT NULL,
  "changeSetAt" TIMESTAMPTZ(3) NOT NULL,
  "burst" TEXT,
  "kinds" TEXT[],
  "people" TEXT[],
  PRIMARY KEY ("modelId", "revision")
);
CREATE INDEX "IndexedRevision_modelId_changeSet_idx" ON "IndexedRevision" ("modelId", "changeSet");
CREATE INDEX "IndexedRevision_modelId_author_revision_idx"
  ON "IndexedRevision" ("modelId", "author", "revision");

CREATE TABLE "IndexedChange" (
  "modelId" TEXT NOT NULL,
  "revision" INTEGER NOT NULL,
  "entity" TEXT NOT NULL,
  "name" TEXT,
  "fields" TEXT[],
  "refs" TEXT[],
  "body" BYTEA NOT NULL,
  PRIMARY KEY ("modelId", "revision", "entity"),
  FOREIGN KEY ("modelId", "revision") REFERENCES "IndexedRevision"
    ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "IndexedChange_entity_modelId_revision_idx"
  ON "IndexedChange" ("entity", "modelId", "revision");
CREATE INDEX "IndexedChange_name_modelId_idx" ON "IndexedChange" ("name", "modelId");
CREATE INDEX "IndexedChange_refs_idx" ON "IndexedChange" USING GIN ("refs");

CREATE TABLE "IndexedCollision" (
  "modelId" TEXT NOT NULL,
  "revision" INTEGER NOT NULL,
  "id" TEXT NOT NULL,
  "people" TEXT[],
  "body" BYTEA NOT NULL,
  PRIMARY KEY ("modelId", "revision", "id"),
  FOREIGN KEY ("modelId", "revision") REFERENCES "IndexedRevision"
    ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Settlement" (
  "modelId" TEXT NOT NULL REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  "collisionId" TEXT NOT NULL,
  "author" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "recovered" BOOLEAN NOT NULL,
  "revision" INTEGER NOT NULL,
  PRIMARY KEY ("modelId", "collisionId")
);

CREATE TABLE "Tag" (
  "id" TEXT PRIMARY KEY,
  "modelId" TEXT NOT NULL REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  "name" TEXT NOT NULL,
  "revision" INTEGER NOT NULL,
  "hash" TEXT NOT NULL,
  "note" TEXT,
  "author" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "Tag_modelId_name_key" ON "Tag" ("modelId", "name");

CREATE TABLE "SignOff" (
  "tagId" TEXT NOT NULL REFERENCES "Tag" ON DELETE RESTRICT ON UPDATE CASCADE,
  "author" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "note" TEXT,
  PRIMARY KEY ("tagId", "author")
);

CREATE TABLE "Comment" (
  "id" TEXT PRIMARY KEY,
  "position" SERIAL NOT NULL,
  "modelId" TEXT NOT NULL REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  "kind" TEXT NOT NULL,
  "entityId" TEXT NOT NULL,
  "revision" INTEGER NOT NULL,
  "text" TEXT NOT NULL,
  "author" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "resolvedBy" TEXT,
  "resolvedAt" TIMESTAMPTZ(3)
);
CREATE INDEX "Comment_modelId_position_idx" ON "Comment" ("modelId", "position");

CREATE TABLE "Event" (
  "position" SERIAL PRIMARY KEY,
  "modelId" TEXT REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "author" TEXT,
  "action" TEXT NOT NULL,
  "text" TEXT NOT NULL
);
CREATE INDEX "Event_modelId_position_idx" ON "Event" ("modelId", "position");

CREATE TABLE "Study" (
  "id" TEXT PRIMARY KEY,
  "modelId" TEXT NOT NULL REFERENCES "Model" ON DELETE RESTRICT ON UPDATE CASCADE,
  "startedById" TEXT NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "question" TEXT NOT NULL,
  "status" "RunStatus" NOT NULL DEFAULT 'RUNNING',
  "error" TEXT,
  "foundFrom" INTEGER,
  "foundTo" INTEGER,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE INDEX "Study_modelId_createdAt_idx" ON "Study" ("modelId", "createdAt");

ALTER TABLE "Run"
  ADD COLUMN "purpose" "RunPurpose" NOT NULL DEFAULT 'REQUESTED',
  ADD COLUMN "mayReuse" BOOLEAN NOT NULL DEFAULT true,
  ADD COLUMN "fingerprint" TEXT,
  ADD COLUMN "naming" TEXT,
  ADD COLUMN "reusedFromId" TEXT REFERENCES "Run" ON DELETE RESTRICT ON UPDATE CASCADE,
  ADD COLUMN "studyId" TEXT REFERENCES "Study" ON DELETE RESTRICT ON UPDATE CASCADE,
  ADD COLUMN "reading" TEXT;
CREATE INDEX "Run_modelId_fingerprint_idx" ON "Run" ("modelId", "fingerprint");
CREATE INDEX "Run_reusedFromId_idx" ON "Run" ("reusedFromId");
CREATE INDEX "Run_studyId_idx" ON "Run" ("studyId");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Event"
  FOR EACH STATEMENT EXECUTE FUNCTION gusset_refuse('events are append-only');
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "SignOff"
  FOR EACH STATEMENT EXECUTE FUNCTION gusset_refuse('a sign-off is permanent');
CREATE TRIGGER fixed BEFORE UPDATE ON "Tag"
  FOR EACH STATEMENT EXECUTE FUNCTION gusset_refuse('a tag does not move');

CREATE FUNCTION gusset_model_runs_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('gusset', 'runs:' || NEW."modelId");
  RETURN NULL;
END $$;

CREATE TRIGGER ended AFTER UPDATE ON "Run" FOR EACH ROW
  WHEN ((OLD."finishedAt", OLD."reading") IS DISTINCT FROM (NEW."finishedAt", NEW."reading"))
  EXECUTE FUNCTION gusset_model_runs_changed();
CREATE TRIGGER changed AFTER UPDATE ON "Study" FOR EACH ROW
  EXECUTE FUNCTION gusset_model_runs_changed();
