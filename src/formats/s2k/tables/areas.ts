import type { Values } from "../../../model/fields.js";
import { anyOf, nameUnless } from "../columns.js";
import type { Row } from "../row.js";
import { type Cells, type Reading, table, type TableSpec } from "../table-spec.js";
import { AREA_STIFFNESSES } from "./area-sections.js";
import { localAxesTables } from "./local-axes.js";
import { temperatureTables } from "./shared.js";

const SECTION_ASSIGNMENTS = "AREA SECTION ASSIGNMENTS";

/** A row holds four corners, and an area with more goes on in further rows. */
const CORNERS = [1, 2, 3, 4];

function readCorners<T>(rows: Row[], prefix: string, read: (row: Row, column: string) => T): T[] {
  return rows.flatMap((row, i) => {
    const given = CORNERS.findLast((n) => !row.isOrDefaults(`${prefix}${n}`)) ?? 1;
    const count = i < rows.length - 1 ? CORNERS.length : given;
    return CORNERS.slice(0, count).map((n) => read(row, `${prefix}${n}`));
  });
}

function writeCorners(
  key: Cells,
  first: Cells,
  prefix: string,
  items: readonly (string | number)[],
): Cells[] {
  const rows: Cells[] = [];
  for (const [i, item] of items.entries()) {
    if (i % CORNERS.length === 0) rows.push({ ...key, ...(i === 0 && first) });
    rows[rows.length - 1][`${prefix}${(i % CORNERS.length) + 1}`] = item;
  }
  return rows;
}

/** By the values of the pattern and of the joint. */
function patternValues(file: Reading): Map<Values | undefined, Map<Values | undefined, number>> {
  const patterns = new Map<Values | undefined, Map<Values | undefined, number>>();
  for (const { jointPattern, joint, value = 0 } of file.all("jointPatternValues")) {
    const [pattern, at] = [
      file.find("jointPatterns", jointPattern as string),
      file.find("joints", joint as string),
    ];
    const sums = patterns.get(pattern) ?? new Map<Values | undefined, number>();
    patterns.set(pattern, sums.set(at, (sums.get(at) ?? 0) + (value as number)));
  }
  return patterns;
}

function fromJointPattern(row: Row, prefix: string, joints: string[], file: Reading): number[] {
  const name = row.text(`${prefix}Pat`);
  const pattern =
    file.find("jointPatterns", name) ??
    row.refuse(`${prefix}Pat`, `there is no joint pattern "${name}"`);
  const [sums, scale] = [file.memory(patternValues).get(pattern), row.number(`${prefix}PatSF`)];
  return joints.map((joint) => scale * (sums?.get(file.find("joints", joint)) ?? 0));
}

function overwriteTable(
  title: string,
  prefix: string,
  field: "thicknesses" | "offsets",
): TableSpec {
  const source = `${prefix}Over`;
  return table("areas", {
    name: `AREA OVERWRITES - ${title}`,
    assignsTo: "Area",
    sources: { [field]: `${prefix}1` },
    unused: anyOf(`${prefix}(Over|Pat|PatSF|[1-4])`),
    readAll(rows, values, file) {
      const [row] = rows;
      const joints = (values.joints ?? []) as string[];
      const how = row.optionalText(source) ?? "Object";
      if (/^None$/i.test(how)) return;
      if (!/^(Object|User)|Pattern/i.test(how)) row.unsupported(source);
      const given = /Pattern/i.test(how)
        ? fromJointPattern(row, prefix, joints, file)
        : readCorners(rows, prefix, (one, column) => one.number(column));
      // A triangle's row may have a zero for the corner that it lacks.
      while (given.length > joints.length && given.at(-1) === 0) given.pop();
      if (given.some((value) => value !== 0)) values[field] = given;
    },
    write: (area, simple) =>
      writeCorners(simple, { [source]: "Object" }, prefix, area[field] ?? []),
  });
}

export const AREA_TABLES: TableSpec[] = [
  table("areas", {
    name: "CONNECTIVITY - AREA",
    columns: { Area: "name" },
    sources: { joints: "Joint1" },
    unused: anyOf("Perimeter", "AreaArea", "Volume", "Centroid[XYZ]", "Order"),
    descriptive: true,
    readAll(rows, values, file) {
      const [row] = rows;
      const again = rows
        .slice(1)
        .find((one) => !one.isOrDefaults("NumJoints") || one.text("Joint1") === row.text("Joint1"));
      again?.refuse("Area", `is already given on line ${row.raw.line}`);
      const joints = readCorners(rows, "Joint", (one, column) => one.text(column));
      values.joints = joints;
      if ((row.optionalNumber("NumJoints") ?? joints.length) !== joints.length) {
        row.refuse("NumJoints", `differs from the ${joints.length} joints that are listed`);
      }
      // Taking it for an area with no section would lose its stiffness and weight unnoticed.
      if (!file.rowFor(SECTION_ASSIGNMENTS, "Area", row.text("Area"))) {
        row.refuse(
          "Area",
          `needs a row in table "${SECTION_ASSIGNMENTS}", with Section=None if it has no section`,
        );
      }
    },
    write: ({ joints }, simple) =>
      writeCorners(simple, { NumJoints: joints.length }, "Joint", joints),
  }),
  table("areas", {
    name: SECTION_ASSIGNMENTS,
    assignsTo: "Area",
    sources: { section: "Section", material: "MatProp" },
    read(row, values) {
      if (row.text("Section").toUpperCase() !== "NONE") values.section = row.text("Section");
      values.material = nameUnless(row, "MatProp", "Default");
    },
    write: ({ section, material }, simple) => [
      { ...simple, Section: section ?? "None", MatProp: material ?? "Default" },
    ],
  }),
  ...localAxesTables("areas", "Area", { Angle: "angle" }),
  table("areas", {
    name: "AREA STIFFNESS MODIFIERS",
    assignsTo: "Area",
    columns: {
      ...Object.fromEntries(AREA_STIFFNESSES.map((term) => [term, `${term}Modifier`])),
      MassMod: "massModifier",
      WeightMod: "weightModifier",
    },
    sparse: true,
  }),
  table("areas", {
    name: "AREA ADDED MASS ASSIGNMENTS",
    assignsTo: "Area",
    columns: { MassPerArea: "addedMass" },
    sparse: true,
  }),
  overwriteTable("THICKNESS", "Thick", "thicknesses"),
  overwriteTable("JOINT OFFSETS", "Offset", "offsets"),
  ...temperatureTables("areas", "Area"),
];
