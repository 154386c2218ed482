import { type CatalogShape, type LengthUnit, shapeKey } from "../model/sections/catalog-shape.js";
import type { CatalogRow, Queries, User } from "./database.js";
import { recordEvent } from "./events.js";
import { Refusal, requireName, storableText } from "./refusal.js";

export type StoredCatalog = CatalogRow & { lengthUnit: LengthUnit; author: User };

export interface StoredShape {
  catalog: StoredCatalog;
  shape: CatalogShape;
}

interface Range {
  skip: number;
  take: number;
}

const WITH_AUTHOR = { author: true } as const;

export function describeCatalog({ name, hash }: Pick<CatalogRow, "name" | "hash">): string {
  return `catalogue "${name}" (file ${hash.slice(0, 12)})`;
}

export async function listCatalogs(db: Queries, range: Range): Promise<StoredCatalog[]> {
  const rows = await db.catalog.findMany({
    ...range,
    orderBy: { name: "asc" },
    include: WITH_AUTHOR,
  });
  return rows as StoredCatalog[];
}

async function findCatalog(db: Queries, name: string): Promise<StoredCatalog> {
  const where = { name: storableText(name) };
  const catalog = await db.catalog.findUnique({ where, include: WITH_AUTHOR });
  if (!catalog) throw new Refusal("NOT_FOUND", `there is no catalogue "${name}"`);
  return catalog as StoredCatalog;
}

/** This and `removeCatalog` belong in a transaction. */
export async function addCatalog(
  db: Queries,
  given: Pick<StoredCatalog, "name" | "lengthUnit" | "hash">,
  shapes: readonly CatalogShape[],
  by: User,
): Promise<StoredCatalog> {
  requireName("a catalogue's name", given.name);
  const data = [{ ...given, shapeCount: shapes.length, authorId: by.id }];
  const { count } = await db.catalog.createMany({ data, skipDuplicates: true });
  if (count === 0) {
    const cause = `there is already a catalogue "${given.name}"; remove it, or give another name`;
    throw new Refusal("CONFLICT", cause);
  }
  const catalog = await findCatalog(db, given.name);
  await db.catalogShape.createMany({
    data: shapes.map((shape, position) => ({
      catalogId: catalog.id,
      position,
      key: shapeKey(shape.name),
      fields: JSON.stringify(shape),
    })),
  });
  await recordEvent(db, null, by, "CATALOG_ADDED", `added the ${describeCatalog(catalog)}`);
  return catalog;
}

export async function removeCatalog(db: Queries, name: string, by: User): Promise<StoredCatalog> {
  const catalog = await findCatalog(db, name);
  if (catalog.authorId !== by.id && !by.isAdmin) {
    const cause = `only ${catalog.author.name}, who added it, or an administrator may remove "${name}"`;
    throw new Refusal("FORBIDDEN", cause);
  }
  const { count } = await db.catalog.deleteMany({ where: { id: catalog.id } });
  if (count === 0) throw new Refusal("NOT_FOUND", `there is no catalogue "${name}"`);
  await recordEvent(db, null, by, "CATALOG_REMOVED", `removed the ${describeCatalog(catalog)}`);
  return catalog;
}

export interface ShapeFilter {
  catalog?: string | null;
  /** The whole of a shape's name, and any part of it. */
  name?: string | null;
  search?: string | null;
}

/** By catalogue, and then in the order of its file. */
export async function findShapes(
  db: Queries,
  { catalog, name, search }: ShapeFilter,
  range: Range,
): Promise<{ found: StoredShape[]; total: number }> {
  const keyOf = (text: string): string => shapeKey(storableText(text));
  const where = {
    catalogId: typeof catalog === "string" ? (await findCatalog(db, catalog)).id : undefined,
    key: {
      equals: typeof name === "string" ? keyOf(name) : undefined,
      // Prisma hands this to LIKE as it is.
      contains: keyOf(search ?? "").replace(/[\\%_]/g, "\\$&"),
    },
  };
  const rows = await db.catalogShape.findMany({
    where,
    ...range,
    orderBy: [{ catalog: { name: "asc" } }, { position: "asc" }],
    include: { catalog: { include: WITH_AUTHOR } },
  });
  const found = rows.map((row) => ({
    catalog: row.catalog as StoredCatalog,
    shape: JSON.parse(row.fields) as CatalogShape,
  }));
  return { found, total: await db.catalogShape.count({ where }) };
}

/** The one shape of this name, in the named catalogue or in any. */
export async function findShape(
  db: Queries,
  name: string,
  catalog: string | null | undefined,
): Promise<StoredShape> {
  const { found } = await findShapes(db, { catalog, name }, { skip: 0, take: 10 });
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    const place = catalog ? `the catalogue "${catalog}"` : "any catalogue";
    throw new Refusal("NOT_FOUND", `there is no shape "${name}" in ${place}`);
  }
  const names = found.map((one) => `"${one.catalog.name}"`).join(", ");
  throw new Refusal("BAD_USER_INPUT", `"${name}" is in the catalogues ${names}; name one of them`);
}
