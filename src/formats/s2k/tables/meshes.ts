import type { Values } from "../../../model/fields.js";
import type { Area } from "../../../model/model.js";
import { fromSI } from "../../../model/units.js";
import { anyOf, unlessZero } from "../columns.js";
import type { Row } from "../row.js";
import { type Cells, type Reading, table, type TableSpec, type Writing } from "../table-spec.js";

const BY_NUMBER = "Number of Elements";
const BY_SIZE = "Maximum Size";

/** A size of zero means SAP2000's default, so no limit is written as one that nothing reaches. */
const NO_LIMIT = 1e12;

/** `share` is the part of SAP2000's usual element size, 48 in or 1.2 m, that zero stands for. */
function readSize(row: Row, column: string, file: Reading, share = 1): number | undefined {
  const units = file.units();
  const usual = units.length === "IN" || units.length === "FT" ? 48 * 0.0254 : 1.2;
  const size = unlessZero(row, column) ?? fromSI(share * usual, "length", units);
  return size < NO_LIMIT ? size : undefined;
}

/** Reads a mesh by number or by size along each way; false if the row asks for another type. */
function readGrid(row: Row, ways: number[], values: Values, file: Reading): boolean {
  const type = row.text("MeshType");
  for (const way of ways) {
    if (/^Number/i.test(type)) values[`divisions${way}`] = row.number(`Number${way}`);
    if (/^Max/i.test(type)) values[`maxSize${way}`] = readSize(row, `Max${way}`, file);
  }
  return /^(Number|Max|None$)/i.test(type);
}

/** Undefined if the object has both numbers and sizes. */
function writeGrid(object: Values, ways: number[]): Cells | undefined {
  const cells = (column: string, field: string): Cells =>
    Object.fromEntries(
      ways.map((way) => [
        `${column}${way}`,
        (object[`${field}${way}`] as number | undefined) ?? NO_LIMIT,
      ]),
    );
  if (ways.every((way) => object[`maxSize${way}`] === undefined)) {
    return { MeshType: BY_NUMBER, ...cells("Number", "divisions") };
  }
  if (ways.some((way) => object[`divisions${way}`] !== 1)) return undefined;
  return { MeshType: BY_SIZE, ...cells("Max", "maxSize") };
}

function isMeshed(object: Values, ways: number[]): boolean {
  const divided = ways.some(
    (way) => object[`divisions${way}`] !== 1 || object[`maxSize${way}`] !== undefined,
  );
  return (
    divided || [object.divideAtJoints, object.restrainEdges, object.restrainFaces].includes(true)
  );
}

/** Points on edges, cookie cuts and the general divide all make the mesh meet other objects. */
function readMeshAtJoints(row: Row, values: Values, file: Reading): void {
  const type = row.text("MeshType");
  if (!/Point|Cookie|General/i.test(type)) row.unsupported("MeshType");
  // Gusset takes in every joint, and cannot leave out those of other groups or turn the cuts.
  if (!row.isOrDefaults("MeshGroup", "ALL")) row.unsupported("MeshGroup");
  if (/Cookie/i.test(type) && unlessZero(row, "RotAngle")) row.unsupported("RotAngle");
  if (/General/i.test(type)) values.maxSize1 = values.maxSize2 = readSize(row, "GenMaxSize", file);
  const onEdges = !/Cookie|General/i.test(type);
  if (onEdges && !row.yes("PtsFromLine", true) && !row.yes("PtsFromPt", true)) return;
  values.divideAtJoints = true;
  file.warn(
    row,
    "MeshType",
    `areas of this type are divided at all the joints on and in them, so their mesh may differ from SAP2000's`,
  );
}

function writeAreaMesh(area: Area, file: Writing): Cells {
  const grid = area.divideAtJoints ? undefined : writeGrid(area, [1, 2]);
  if (grid) return { ...grid, SubMesh: false };
  if (area.maxSize1 !== area.maxSize2) {
    file.refuse(
      "areas",
      area,
      "with divisions or divideAtJoints, maxSize1 and maxSize2 must be equal",
    );
  }
  if (!area.divideAtJoints) {
    const numbers = { Number1: area.divisions1, Number2: area.divisions2 };
    return { MeshType: BY_NUMBER, ...numbers, SubMesh: true, SubMeshSize: area.maxSize1 };
  }
  if (area.divisions1 !== 1 || area.divisions2 !== 1) {
    file.refuse(
      "areas",
      area,
      "divideAtJoints cannot go with divisions; give maxSize1 and maxSize2",
    );
  }
  return { MeshType: "General", GenMaxSize: area.maxSize1 ?? NO_LIMIT, SubMesh: false };
}

/** Later versions give a row for each edge. Gusset constrains all of them or none. */
function edgeConstraintTable(kind: "areas" | "solids", key: string): TableSpec {
  return table(kind, {
    name: `${key.toUpperCase()} EDGE CONSTRAINT ASSIGNMENTS`,
    assignsTo: key,
    unused: /^Edge$/i,
    readAll(rows, values) {
      const constrained = rows.filter((row) => row.yes("Constrained"));
      if (constrained.length === 0) return;
      rows.find((row) => !constrained.includes(row))?.unsupported("Constrained");
      const edges = kind === "areas" ? ((values.joints ?? []) as string[]).length : 12;
      if (!rows[0].isOrDefaults("Edge", "All") && rows.length < edges) rows[0].unsupported("Edge");
      values.edgeConstraints = true;
    },
    write: ({ edgeConstraints }, simple) =>
      edgeConstraints ? [{ ...simple, Constrained: true }] : [],
  });
}

const SOURCES = Object.fromEntries(
  [1, 2, 3].flatMap((way) => [
    [`divisions${way}`, `Number${way}`],
    [`maxSize${way}`, `Max${way}`],
  ]),
) as Record<string, string>;

export const MESH_TABLES: TableSpec[] = [
  table("areas", {
    name: "AREA AUTO MESH ASSIGNMENTS",
    assignsTo: "Area",
    columns: { SuppEdge: "restrainEdges", SuppFace: "restrainFaces" },
    sources: SOURCES,
    // Each type of mesh has no use for the columns of the others.
    unused: anyOf(
      "MeshGroup",
      "(Number|Max)[12]",
      "PtsFrom(Line|Pt)",
      "RotAngle",
      "GenMaxSize",
      "SubMeshSize",
      "Local(Edge|Face)",
    ),
    read(row, values, file) {
      if (!readGrid(row, [1, 2], values, file)) readMeshAtJoints(row, values, file);
      const size = row.yes("SubMesh") ? readSize(row, "SubMeshSize", file, 1 / 4) : undefined;
      if (size === undefined || row.isOrDefaults("MeshType", "None")) return;
      for (const field of ["maxSize1", "maxSize2"])
        values[field] = Math.min(size, (values[field] as number | undefined) ?? size);
    },
    write(area, simple, file) {
      if (!isMeshed(area, [1, 2])) return [];
      const local = { LocalEdge: true, LocalFace: true };
      return [
        { Area: area.name, ...writeAreaMesh(area, file), MeshGroup: "ALL", ...local, ...simple },
      ];
    },
  }),
  table("solids", {
    name: "SOLID AUTO MESH ASSIGNMENTS",
    assignsTo: "Solid",
    columns: { AddSupport: "restrainEdges", AddSuppSurf: "restrainFaces" },
    sources: SOURCES,
    unused: anyOf("MeshType", "(Number|Max)[123]"),
    read(row, values, file) {
      if (row.yes("AutoMesh", true) && !readGrid(row, [1, 2, 3], values, file))
        row.unsupported("MeshType");
    },
    write(solid, simple, file) {
      if (!isMeshed(solid, [1, 2, 3])) return [];
      const grid =
        writeGrid(solid, [1, 2, 3]) ??
        file.refuse("solids", solid, "give it divisions or sizes, not both");
      return [{ Solid: solid.name, AutoMesh: true, ...grid, ...simple }];
    },
  }),
  edgeConstraintTable("areas", "Area"),
  edgeConstraintTable("solids", "Solid"),
];
