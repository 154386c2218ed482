import type { Values } from "../../../model/fields.js";
import type { Entity } from "../../../model/model.js";
import { anyOf, nameUnless, wordFor, writeTriple } from "../columns.js";
import type { Row } from "../row.js";
import { type Reading, table, type TableSpec, type Writing } from "../table-spec.js";
import {
  byJointPattern,
  gravityTable,
  loadTable,
  readDeformation,
  temperatureLoadTable,
  temperatureTables,
} from "./shared.js";

type Point = Pick<Entity<"tendonPoints">, "type" | "x" | "y" | "z">;

/** What SAP2000 calls a point depends on the one before it too. */
function segmentType(points: readonly Point[], i: number): string {
  const curve = (type: string): string => (type === "CIRCLE" ? "Circle" : "Parabola");
  if (i === 0) return "Start of Tendon";
  if (points[i].type !== "END") return `${curve(points[i].type)} Intermediate Point`;
  return points[i - 1].type === "END" ? "Linear" : `${curve(points[i - 1].type)} End Point`;
}

function isOpenCurve(points: readonly Point[], i: number): boolean {
  return points[i].type !== "END" && (i === 0 || points.at(i + 1)?.type !== "END");
}

function readPoint(row: Row): Point {
  const [x, y, z] = ["X", "Y", "Z"].map((axis) => row.number(`${axis}Global`));
  const curves = {
    "Parabola Intermediate Point": "PARABOLA",
    "Circle Intermediate Point": "CIRCLE",
  } as const;
  return { type: row.lookUp("SegType", curves) ?? "END", x, y, z };
}

function readPath(rows: Row[], tendon: Values, file: Reading): void {
  const points = rows.map(readPoint);
  for (const [i, row] of rows.entries()) {
    if (isOpenCurve(points, i) || !row.isOrDefaults("SegType", segmentType(points, i)))
      row.unsupported("SegType");
  }
  // With no points of its own, a straight tendon follows its joints when they move.
  const ends = [tendon.jointI, tendon.jointJ].map((name) => file.find("joints", name as string));
  const isAtJoint = ({ x, y, z }: Point, i: number): boolean =>
    ends[i]?.x === x && ends[i].y === y && ends[i].z === z;
  if (points.length === 2 && points.every(isAtJoint)) return;
  for (const [i, point] of points.entries()) {
    file.add("tendonPoints", { tendon: tendon.name, order: i + 1, ...point }, rows[i]);
  }
}

function pathOf(tendon: Entity<"tendons">, file: Writing): Point[] {
  const { name, jointI, jointJ } = tendon;
  const points = file.having("tendonPoints", "tendon", name).toSorted((a, b) => a.order - b.order);
  if (points.some((_point, i) => isOpenCurve(points, i)))
    file.refuse("tendons", tendon, "a point on a curve needs an END on each side");
  if (points.length > 0) return points;
  const ends = [jointI, jointJ].flatMap((joint) => file.having("joints", "name", joint));
  return ends.map((joint) => ({ ...joint, type: "END" }));
}

const JACK_ENDS = { "I-End": "I", "J-End": "J", Both: "BOTH" };

export const TENDON_TABLES: TableSpec[] = [
  table("tendonSections", {
    name: "TENDON SECTION DEFINITIONS",
    columns: {
      TendonSect: "name",
      Material: "material",
      Area: "area",
      AMod: "areaModifier",
      MMod: "massModifier",
      WMod: "weightModifier",
    },
    // A tendon has only axial stiffness here.
    unused: anyOf(
      "PreType",
      "Specify",
      "Diameter",
      "Color",
      "TorsConst",
      "I",
      "AS",
      "Total(Wt|Mass)",
      "(A2|A3|J|I2|I3)Mod",
    ),
    descriptive: true,
    read(row, values) {
      values.asElements = row.word("ModelOpt", { Loads: false, Elements: true }, false);
      const byDiameter = !row.isOrDefaults("Diameter") && values.area === undefined;
      if (byDiameter) values.area = (Math.PI / 4) * row.number("Diameter") ** 2;
    },
    write: ({ asElements }, simple) => [
      { ...simple, ModelOpt: asElements ? "Elements" : "Loads", Specify: "Area" },
    ],
  }),
  table("tendons", {
    name: "CONNECTIVITY - TENDON",
    columns: { Tendon: "name", JointI: "jointI", JointJ: "jointJ" },
    unused: /^Length$/i,
    descriptive: true,
  }),
  table("tendons", {
    name: "TENDON SECTION ASSIGNMENTS",
    assignsTo: "Tendon",
    columns: { TendonSect: "section" },
  }),
  table("tendons", {
    name: "TENDON LAYOUT DATA 01 - GENERAL",
    assignsTo: "Tendon",
    columns: { MaxDiscLen: "maxSegmentLength" },
    sources: { group: "LoadGroup" },
    unused: /^NumSegs$/i,
    read(row, values) {
      values.group = nameUnless(row, "LoadGroup", "ALL");
    },
    write: ({ group }, simple) => [{ ...simple, LoadGroup: group ?? "ALL" }],
  }),
  table("tendons", {
    name: "TENDON LAYOUT DATA 02 - SEGMENTS",
    assignsTo: "Tendon",
    readAll: readPath,
    write: (tendon, simple, file) =>
      pathOf(tendon, file).map(({ x, y, z }, i, points) => ({
        ...simple,
        SegType: segmentType(points, i),
        ...writeTriple([x, y, z], "", "Global"),
      })),
  }),
  ...temperatureTables("tendons", "Tendon"),
  loadTable("prestressLoads", "Tendon", "TENSION FORCE OR STRESS", {
    columns: {
      Force: "force",
      Stress: "stress",
      Curvature: "friction",
      Wobble: "wobble",
      LossAnchor: "anchorageSet",
      LossEShort: "shorteningLoss",
      LossCreep: "creepLoss",
      LossShrink: "shrinkageLoss",
      LossSRelax: "relaxationLoss",
    },
    read(row, values) {
      const byStress = row.word(
        "LoadType",
        { Force: false, Stress: true },
        values.force === undefined,
      );
      row.number(byStress ? "Stress" : "Force");
      values[byStress ? "force" : "stress"] = undefined;
      values.jackFrom = row.word("JackFrom", JACK_ENDS, "I");
    },
    write: ({ force, jackFrom }, simple) => [
      {
        ...simple,
        LoadType: force === undefined ? "Stress" : "Force",
        JackFrom: wordFor(JACK_ENDS, jackFrom),
      },
    ],
  }),
  gravityTable("tendonGravityLoads", "Tendon"),
  temperatureLoadTable("tendonStrainLoads", "Tendon", {}),
  byJointPattern(
    loadTable("tendonStrainLoads", "Tendon", "STRAIN", {
      columns: { Strain: "strain" },
      read(row) {
        if (!row.isOrDefaults("Component", "Strain11")) row.unsupported("Component");
        row.number("Strain");
      },
      write: ({ strain }, simple) => (strain === 0 ? [] : [simple]),
    }),
  ),
  loadTable("tendonStrainLoads", "Tendon", "DEFORMATION", {
    read(row, values) {
      values.deformation = readDeformation(row, "U1");
    },
    write(load, simple, file) {
      if (load.deformation === 0) return [];
      if (load.jointPattern)
        file.refuse("tendonStrainLoads", load, "a deformation cannot have a joint pattern");
      return [{ ...simple, U1: load.deformation }];
    },
  }),
];
