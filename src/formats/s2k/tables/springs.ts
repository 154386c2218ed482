import type { Values } from "../../../model/fields.js";
import { groupBy } from "../../../model/model-index.js";
import type { Kind } from "../../../model/model.js";
import { anyOf, BRIDGE_MARKS, readAxes, readTriple, writeAxes, writeTriple } from "../columns.js";
import { refuseOrphan } from "../details.js";
import type { Row } from "../row.js";
import type { Cells, Reading, TableSpec } from "../table-spec.js";
import { readAreaFace, writeAreaFace } from "./directions.js";

const BOTH_WAYS = "Tension and Compression";
const SENSES = Object.fromEntries(
  [BOTH_WAYS, "Compression Only", "Tension Only"].map((word) => [word, word]),
);

const AXES = Object.fromEntries(
  [1, 2, 3].flatMap((axis) => ["", "+", "-"].map((sign) => [`${sign}${axis}`, `LOCAL_${axis}`])),
);

function readLine(row: Row, values: Values, file: Reading): void {
  const type = row.optionalText("Dir1Type") ?? "Object Axes";
  if (/^Object Axes$/i.test(type)) {
    values.direction = row.word("Dir", AXES);
  } else if (/^Normal/i.test(type)) {
    values.direction = "NORMAL";
  } else if (/Vector/i.test(type)) {
    const { axes, coordinateSystem } = readAxes(row, file, "GLOBAL");
    if (axes === "LOCAL") row.unsupported("CoordSys");
    Object.assign(values, {
      direction: "VECTOR",
      vector: readTriple(row, "Vec"),
      coordinateSystem,
    });
  } else {
    row.unsupported("Dir1Type");
  }
}

function writeLine(spring: Values): Cells {
  const { direction, vector } = spring as { direction: string; vector?: number[] };
  if (direction === "NORMAL") return { Dir1Type: "Normal To Face", NormalDir: "Inward" };
  if (direction !== "VECTOR") return { Dir1Type: "Object Axes", Dir: direction.at(-1) };
  return { Dir1Type: "User Vector", ...writeAxes(spring), ...writeTriple(vector, "Vec") };
}

/** Gives the springs that act one way their sense back, with the stiffness that they now have. */
function withSenses(name: string, key: string, own: Cells[], details: Cells[]): Cells[] {
  const lineOf = (row: Cells): string =>
    [key, "Face", "Dir1Type", "CoordSys", "VecX", "VecY", "VecZ"]
      .map((column) => String(row[column]))
      .concat(String(row.Dir).slice(-1))
      .join("\n");
  const rows = own.map((row) => ({ ...row }));
  const free = groupBy(rows, lineOf);
  for (const detail of details) {
    const springs = free.get(lineOf(detail)) ?? [];
    const unchanged = springs.findIndex(({ Stiffness }) => Stiffness === Number(detail.Stiffness));
    const spring = springs.splice(Math.max(unchanged, 0), 1).at(0) ?? refuseOrphan(name, detail);
    Object.assign(spring, detail, { Stiffness: spring.Stiffness });
  }
  return rows;
}

function springTable(kind: Kind, owners: Kind, key: string): TableSpec {
  const name = `${key.toUpperCase()} SPRING ASSIGNMENTS`;
  const owner = key.toLowerCase();
  const cellsOf = (spring: Values): Cells => ({
    [key]: spring[owner] as string,
    Type: "Simple",
    Stiffness: spring.stiffness as number,
    SimpleType: BOTH_WAYS,
    ...(owners === "areas" ? writeAreaFace(spring) : { Face: spring.face as number | undefined }),
    ...writeLine(spring),
  });
  return {
    name,
    kind,
    columns: { [key]: owner, Stiffness: "stiffness", ...(owners === "solids" && { Face: "face" }) },
    sources: { direction: "Dir1Type", vector: "VecX", edge: "Face" },
    unused: anyOf("Dir", "NormalDir", "CoordSys", "Vec[XYZ]", "Axis2Angle", BRIDGE_MARKS),
    read(row, values, file) {
      if (!row.isOrDefaults("Type", "Simple")) row.unsupported("Type");
      if (owners === "areas") readAreaFace(row, values);
      readLine(row, values, file);
      // A linear analysis lets every spring act both ways.
      const SimpleType = row.word("SimpleType", SENSES, BOTH_WAYS);
      if (SimpleType === BOTH_WAYS) return;
      const cells = cellsOf({ ...values, [owner]: file.find(owners, row.text(key))?.name });
      for (const sense of ["Dir", "NormalDir"])
        cells[sense] &&= row.optionalText(sense) ?? cells[sense];
      file.keep(row, { effect: "NONLINEAR" }, { ...cells, SimpleType });
    },
    write: (spring) => [cellsOf(spring)],
    withDetails: (own, details) => withSenses(name, key, own, details),
  };
}

export const SPRING_TABLES: TableSpec[] = [
  springTable("frameSprings", "frames", "Frame"),
  springTable("areaSprings", "areas", "Area"),
  springTable("solidSprings", "solids", "Solid"),
];
