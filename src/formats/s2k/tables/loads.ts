import type { Values } from "../../../model/fields.js";
import { loadedSpan } from "../../../model/geometry.js";
import type { Entity } from "../../../model/model.js";
import type { Row } from "../row.js";
import {
  anyOf,
  type Cells,
  readAxes,
  sameNames,
  table,
  type TableSpec,
  wordFor,
  writeAxes,
} from "../table-spec.js";

const LOCAL = { 1: "LOCAL_1", 2: "LOCAL_2", 3: "LOCAL_3" } as const;
const GLOBAL = { X: "X", Y: "Y", Z: "Z", Gravity: "GRAVITY" } as const;
const PROJECTED = {
  "X Proj": "X",
  "Y Proj": "Y",
  "Z Proj": "Z",
  "Grav Proj": "GRAVITY",
  "Gravity Proj": "GRAVITY",
} as const;

const ON_FRAME = { Frame: "frame", LoadPat: "pattern" };

/** Bridge wizards mark the loads that they made. */
const BRIDGE_MARKS = "AutoBridge|BridgeObj";

function readDirection(row: Row, globalWords: Readonly<Record<string, string>>): string {
  const axes = readAxes(row, row.lookUp("Dir", LOCAL) ? "LOCAL" : "GLOBAL");
  return row.word("Dir", axes === "LOCAL" ? LOCAL : globalWords);
}

function writeDirection(
  direction: Entity<"framePointLoads">["direction"],
  projected = false,
): Cells {
  const local = wordFor<string>(LOCAL, direction);
  const global = wordFor<string>(projected ? PROJECTED : GLOBAL, direction);
  return { ...writeAxes(local ? "LOCAL" : "GLOBAL"), Dir: local ?? global };
}

function isMoment(row: Row): boolean {
  return row.word("Type", { Force: false, Moment: true }, false);
}

/** Files give both kinds of distance; DistType says which the engineer chose. */
function isAbsolute(row: Row, end: string): boolean {
  const onlyAbsolute = row.isOrDefaults(`RelDist${end}`) && !row.isOrDefaults(`AbsDist${end}`);
  return row.word("DistType", { RelDist: false, AbsDist: true }, onlyAbsolute);
}

/** SAP2000 writes a load at the very end as 1.00000000000001 at times. */
function readRatio(row: Row, column: string, byDefault?: number): number {
  const ratio = row.optionalNumber(column) ?? byDefault ?? row.number(column);
  return ratio > 1 && ratio < 1 + 1e-6 ? 1 : ratio < 0 && ratio > -1e-6 ? 0 : ratio;
}

function jointLoadTable(
  kind: "jointLoads" | "groundDisplacements",
  name: string,
  components: string[],
): TableSpec {
  return table(kind, {
    name,
    columns: { Joint: "joint", LoadPat: "pattern", ...sameNames(...components) },
    unused: anyOf(BRIDGE_MARKS),
    subject: "pattern",
    read(row, values) {
      values.axes = readAxes(row, "GLOBAL");
    },
    write: ({ axes }, simple) => [{ ...simple, ...writeAxes(axes) }],
  });
}

function readIntensity(row: Row, values: Values, column: string, fields: [string, string]): void {
  const [start, end] = [row.number(`${column}A`), row.number(`${column}B`)];
  values[fields[0]] = start;
  if (end !== start) values[fields[1]] = end;
}

const TEMPERATURES = {
  Temperature: ["Temp", "temperature"],
  Gradient2: ["TempGrad2", "gradient2"],
  Gradient3: ["TempGrad3", "gradient3"],
} as const;

export const LOAD_TABLES: TableSpec[] = [
  jointLoadTable("jointLoads", "JOINT LOADS - FORCE", ["F1", "F2", "F3", "M1", "M2", "M3"]),
  jointLoadTable("groundDisplacements", "JOINT LOADS - GROUND DISPLACEMENT", [
    "U1",
    "U2",
    "U3",
    "R1",
    "R2",
    "R3",
  ]),
  table("framePointLoads", {
    name: "FRAME LOADS - POINT",
    columns: ON_FRAME,
    sources: { ratio: "RelDist", distance: "AbsDist" },
    unused: anyOf("(Rel|Abs)Dist", BRIDGE_MARKS),
    subject: "pattern",
    read(row, values) {
      values.direction = readDirection(row, GLOBAL);
      if (isAbsolute(row, "")) values.distance = row.number("AbsDist");
      else values.ratio = readRatio(row, "RelDist");
      if (isMoment(row)) values.moment = row.number("Moment");
      else values.force = row.number("Force");
    },
    write({ direction, ratio, distance, force, moment }, simple) {
      const place = {
        DistType: ratio === undefined ? "AbsDist" : "RelDist",
        RelDist: ratio,
        AbsDist: distance,
      };
      const common = { ...simple, ...writeDirection(direction), ...place };
      return [
        ...(force || !moment ? [{ ...common, Type: "Force", Force: force }] : []),
        ...(moment ? [{ ...common, Type: "Moment", Moment: moment }] : []),
      ];
    },
  }),
  table("frameDistributedLoads", {
    name: "FRAME LOADS - DISTRIBUTED",
    columns: ON_FRAME,
    sources: {
      startRatio: "RelDistA",
      endRatio: "RelDistB",
      startDistance: "AbsDistA",
      endDistance: "AbsDistB",
    },
    unused: anyOf("(Rel|Abs)Dist[AB]", BRIDGE_MARKS),
    subject: "pattern",
    read(row, values) {
      values.direction = readDirection(row, { ...GLOBAL, ...PROJECTED });
      values.projected = row.lookUp("Dir", PROJECTED) !== undefined;
      if (isAbsolute(row, "B")) {
        values.startDistance = row.number("AbsDistA");
        values.endDistance = row.number("AbsDistB");
      } else {
        const [start, end] = [readRatio(row, "RelDistA", 0), readRatio(row, "RelDistB", 1)];
        if (start !== 0) values.startRatio = start;
        if (end !== 1) values.endRatio = end;
      }
      if (isMoment(row)) readIntensity(row, values, "MOverL", ["moment", "endMoment"]);
      else readIntensity(row, values, "FOverL", ["force", "endForce"]);
    },
    write(load, simple, file) {
      const { force, moment, endForce = force, endMoment = moment } = load;
      const length = file.frameLength(load.frame);
      const [start, end] = loadedSpan(load, length);
      const common = {
        ...simple,
        ...writeDirection(load.direction, load.projected),
        DistType: (load.startDistance ?? load.endDistance) === undefined ? "RelDist" : "AbsDist",
        RelDistA: load.startRatio ?? start / length,
        RelDistB: load.endRatio ?? end / length,
        AbsDistA: start,
        AbsDistB: end,
      };
      const twists = moment !== 0 || endMoment !== 0;
      return [
        ...(force || endForce || !twists
          ? [{ ...common, Type: "Force", FOverLA: force, FOverLB: endForce }]
          : []),
        ...(twists ? [{ ...common, Type: "Moment", MOverLA: moment, MOverLB: endMoment }] : []),
      ];
    },
  }),
  table("frameGravityLoads", {
    name: "FRAME LOADS - GRAVITY",
    columns: { ...ON_FRAME, MultiplierX: "x", MultiplierY: "y", MultiplierZ: "z" },
    subject: "pattern",
    read(row) {
      if (readAxes(row, "GLOBAL") !== "GLOBAL") row.unsupported("CoordSys");
    },
    write: (_load, simple) => [{ ...simple, ...writeAxes("GLOBAL") }],
  }),
  table("frameTemperatureLoads", {
    name: "FRAME LOADS - TEMPERATURE",
    columns: ON_FRAME,
    sources: { jointPattern: "JtPattern" },
    unused: anyOf(BRIDGE_MARKS),
    subject: "pattern",
    read(row, values) {
      const [column, field] = row.word<readonly [string, string]>(
        "Type",
        TEMPERATURES,
        TEMPERATURES.Temperature,
      );
      values[field] = row.number(column);
      if (!row.isOrDefaults("JtPattern", "None")) values.jointPattern = row.text("JtPattern");
    },
    write: (load, simple) =>
      Object.entries(TEMPERATURES)
        .filter(([, [, field]]) => (load[field] ?? 0) !== 0)
        .map(([type, [column, field]]) => ({
          ...simple,
          Type: type,
          [column]: load[field],
          JtPattern: load.jointPattern ?? "None",
        })),
  }),
];
