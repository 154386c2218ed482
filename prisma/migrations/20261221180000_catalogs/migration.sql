CREATE TABLE "Catalog" (
  "id" TEXT PRIMARY KEY,
  "name" TEXT NOT NULL,
  "lengthUnit" TEXT NOT NULL,
  "hash" TEXT NOT NULL,
  "shapeCount" INTEGER NOT NULL,
  "authorId" TEXT NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "Catalog_name_key" ON "Catalog" ("name");

CREATE TABLE "CatalogShape" (
  "catalogId" TEXT NOT NULL REFERENCES "Catalog" ON DELETE CASCADE ON UPDATE CASCADE,
  "position" INTEGER NOT NULL,
  "key" TEXT NOT NULL,
  "fields" TEXT NOT NULL,
  PRIMARY KEY ("catalogId", "position")
);
CREATE UNIQUE INDEX "CatalogShape_key_catalogId_key" ON "CatalogShape" ("key", "catalogId");
