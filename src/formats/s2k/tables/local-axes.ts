import { COORDINATE_DIRECTION } from "../../../model/entities/coordinates.js";
import { choiceList } from "../../../model/entities/choices.js";
import type { Values } from "../../../model/fields.js";
import type { Entity } from "../../../model/model.js";
import { anyOf, nameUnless, readSystem, readTriple, wordFor, writeTriple } from "../columns.js";
import type { Row } from "../row.js";
import type { Cells, Reading, TableSpec, Writing } from "../table-spec.js";

type Oriented = "joints" | "frames" | "areas" | "solids" | "links" | "sectionCuts";

export const THREE_ANGLES = { AngleA: "angleA", AngleB: "angleB", AngleC: "angleC" };

const PLANES = Object.fromEntries([12, 13, 21, 23, 31, 32].map((n) => [n, `PLANE_${n}`]));

const ALIASES = { CZ: "Z", SA: "CA", "-CZ": "MINUS_Z", "-SA": "MINUS_CA" };
const SIGNED = Object.fromEntries(
  choiceList(COORDINATE_DIRECTION).map((way) => [way.replace("MINUS_", "-"), way]),
);
const DIRECTIONS: Record<string, string> = { ...SIGNED, ...ALIASES };
for (const [word, way] of Object.entries(DIRECTIONS))
  if (!word.startsWith("-")) DIRECTIONS[`+${word}`] = way;

const OPTIONS = { "Coord Dir": "direction", "Two Joints": "joints", "User Vector": "vector" };

/** The prefix of each reference vector's columns and of its fields. */
const VECTORS = { Ax: "axis", Pl: "plane" } as const;
type Prefix = keyof typeof VECTORS;

/** A row has the columns of all three options, whichever is chosen. */
const EVERY_COLUMN = anyOf(
  "LocalPlane",
  "CoordDir[12]",
  "(Ax|Pl)(Option1|Coord(Sys|Dir)|Vec(Jt[12]|[XYZ]))",
);

function readVector(row: Row, prefix: Prefix, file: Reading): Values {
  const field = VECTORS[prefix];
  const option = row.word(`${prefix}Option1`, OPTIONS, "direction");
  return {
    [`${field}System`]: readSystem(row, file, `${prefix}CoordSys`),
    ...(option === "vector" && { [`${field}Vector`]: readTriple(row, `${prefix}Vec`) }),
    ...(option === "joints" && {
      [`${field}From`]: nameUnless(row, `${prefix}VecJt1`),
      [`${field}To`]: nameUnless(row, `${prefix}VecJt2`),
    }),
  };
}

function writeVector(rule: Entity<"orientations">, prefix: Prefix, file: Writing): Cells {
  const field = VECTORS[prefix];
  const [vector, from, to] = [rule[`${field}Vector`], rule[`${field}From`], rule[`${field}To`]];
  if ([from, to].some((joint) => joint?.toUpperCase() === "NONE")) {
    file.refuse("orientations", rule, 'a joint named "None" means no joint there; rename it');
  }
  return {
    [`${prefix}Option1`]: wordFor(
      OPTIONS,
      vector ? "vector" : (from ?? to) ? "joints" : "direction",
    ),
    [`${prefix}CoordSys`]: rule[`${field}System`] ?? "GLOBAL",
    [`${prefix}VecJt1`]: from ?? "None",
    [`${prefix}VecJt2`]: to ?? "None",
    ...writeTriple(vector, `${prefix}Vec`),
  };
}

function namesOfRules(): Map<string, string> {
  return new Map();
}

/** Objects whose rows say the same share one orientation. */
function orientationNamed(rule: Values, row: Row, file: Reading): string {
  const names = file.memory(namesOfRules);
  const key = JSON.stringify(rule);
  const name = names.get(key) ?? `AXES${names.size + 1}`;
  if (!names.has(key)) file.add("orientations", { name, ...rule }, row);
  names.set(key, name);
  return name;
}

interface Source {
  name: string;
  key: string;
}

/** Checks the AdvanceAxes of a row against the table that it points to. */
export function requireAdvancedRow(row: Row, name: string, advanced: Source, file: Reading): void {
  if (row.yes("AdvanceAxes") && !file.rowFor(advanced.name, advanced.key, name)) {
    row.refuse("AdvanceAxes", `is Yes, but "${name}" has no row in table "${advanced.name}"`);
  }
}

/** `typical` is the table whose AdvanceAxes switches these rows off. */
export function advancedAxesTable(kind: Oriented, advanced: Source, typical: Source): TableSpec {
  // The shape of a frame or an area fixes its first axis.
  const hasAxis = kind !== "frames" && kind !== "areas";
  const usualPlane = kind === "frames" || kind === "links" ? "PLANE_12" : "PLANE_31";
  return {
    name: advanced.name,
    kind,
    assignsTo: advanced.key,
    sources: { orientation: "LocalPlane" },
    unused: EVERY_COLUMN,
    read(row, values, file) {
      const first = file.rowFor(typical.name, typical.key, row.text(advanced.key));
      if (first?.yes("AdvanceAxes", true) === false) return;
      const rule = {
        plane: row.word("LocalPlane", PLANES, usualPlane),
        ...(hasAxis && readVector(row, "Ax", file)),
        axisDirection: hasAxis ? row.word<string>("AxCoordDir", DIRECTIONS, "Z") : "Z",
        ...readVector(row, "Pl", file),
        planeDirection: row.word<string>("CoordDir1", DIRECTIONS, "X"),
        secondDirection: row.word<string>("CoordDir2", DIRECTIONS, "Y"),
      };
      values.orientation = orientationNamed(rule, row, file);
    },
    write: ({ orientation }, simple, file) =>
      file.having("orientations", "name", orientation).map((rule) => ({
        ...simple,
        LocalPlane: wordFor(PLANES, rule.plane),
        ...(hasAxis && {
          ...writeVector(rule, "Ax", file),
          AxCoordDir: wordFor(SIGNED, rule.axisDirection),
        }),
        ...writeVector(rule, "Pl", file),
        CoordDir1: wordFor(SIGNED, rule.planeDirection),
        CoordDir2: wordFor(SIGNED, rule.secondDirection),
      })),
  };
}

/** The two tables that turn an object's axes. `key` is the column that names it, such as "Frame". */
export function localAxesTables(
  kind: Oriented,
  key: string,
  angles: Readonly<Record<string, string>>,
): TableSpec[] {
  const prefix = `${key.toUpperCase()} LOCAL AXES ASSIGNMENTS`;
  const typical = { name: `${prefix} 1 - TYPICAL`, key };
  const advanced = { name: `${prefix} 2 - ADVANCED`, key };
  return [
    {
      name: typical.name,
      kind,
      assignsTo: key,
      columns: angles,
      read(row, _values, file) {
        requireAdvancedRow(row, row.text(key), advanced, file);
      },
      write(object, simple) {
        const AdvanceAxes = object.orientation !== undefined;
        const turned = Object.values(angles).some((field) => object[field] !== 0);
        return AdvanceAxes || turned ? [{ ...simple, AdvanceAxes }] : [];
      },
    },
    advancedAxesTable(kind, advanced, typical),
  ];
}
