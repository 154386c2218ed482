import type { Values } from "../../../model/fields.js";
import { loadedSpan } from "../../../model/geometry.js";
import { anyOf, BRIDGE_MARKS, readAxes, sameNames, writeAxes } from "../columns.js";
import type { Row } from "../row.js";
import type { TableSpec } from "../table-spec.js";
import { readDirection, writeDirection } from "./directions.js";
import {
  deformationTable,
  gravityTable,
  loadTable,
  MOVEMENTS,
  strainTable,
  temperatureLoadTable,
} from "./shared.js";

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
  title: string,
  components: string[],
): TableSpec {
  return loadTable(kind, "Joint", title, {
    columns: sameNames(...components),
    read(row, values, file) {
      Object.assign(values, readAxes(row, file, "GLOBAL"));
    },
    write: (load, simple) => [{ ...simple, ...writeAxes(load) }],
  });
}

function readIntensity(row: Row, values: Values, column: string, fields: [string, string]): void {
  const [start, end] = [row.number(`${column}A`), row.number(`${column}B`)];
  values[fields[0]] = start;
  if (end !== start) values[fields[1]] = end;
}

export const LOAD_TABLES: TableSpec[] = [
  jointLoadTable("jointLoads", "FORCE", ["F1", "F2", "F3", "M1", "M2", "M3"]),
  jointLoadTable("groundDisplacements", "GROUND DISPLACEMENT", MOVEMENTS),
  loadTable("framePointLoads", "Frame", "POINT", {
    sources: { ratio: "RelDist", distance: "AbsDist" },
    unused: anyOf("(Rel|Abs)Dist", BRIDGE_MARKS),
    read(row, values, file) {
      readDirection(row, values, file, false);
      if (isAbsolute(row, "")) values.distance = row.number("AbsDist");
      else values.ratio = readRatio(row, "RelDist");
      if (isMoment(row)) values.moment = row.number("Moment");
      else values.force = row.number("Force");
    },
    write(load, simple) {
      const { ratio, distance, force, moment } = load;
      const place = {
        DistType: ratio === undefined ? "AbsDist" : "RelDist",
        RelDist: ratio,
        AbsDist: distance,
      };
      const common = { ...simple, ...writeDirection(load), ...place };
      return [
        ...(force || !moment ? [{ ...common, Type: "Force", Force: force }] : []),
        ...(moment ? [{ ...common, Type: "Moment", Moment: moment }] : []),
      ];
    },
  }),
  loadTable("frameDistributedLoads", "Frame", "DISTRIBUTED", {
    sources: {
      startRatio: "RelDistA",
      endRatio: "RelDistB",
      startDistance: "AbsDistA",
      endDistance: "AbsDistB",
    },
    unused: anyOf("(Rel|Abs)Dist[AB]", BRIDGE_MARKS),
    read(row, values, file) {
      readDirection(row, values, file, true);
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
        ...writeDirection(load),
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
  gravityTable("frameGravityLoads", "Frame"),
  temperatureLoadTable("frameTemperatureLoads", "Frame", {
    Gradient2: ["TempGrad2", "gradient2"],
    Gradient3: ["TempGrad3", "gradient3"],
  }),
  strainTable("frameStrainLoads", "Frame", {
    Strain11: "axial",
    Strain12: "shear2",
    Strain13: "shear3",
    Curvature1: "twist",
    Curvature2: "curvature2",
    Curvature3: "curvature3",
  }),
  deformationTable("frameDeformationLoads", "Frame"),
];
