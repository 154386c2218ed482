import { wordFor } from "../columns.js";
import type { TableSpec } from "../table-spec.js";
import { readAreaFace, readDirection, writeAreaFace, writeDirection } from "./directions.js";
import {
  byJointPattern,
  gravityTable,
  loadTable,
  sizeIn,
  strainTable,
  temperatureLoadTable,
} from "./shared.js";

const SPANS = { "One way": "ONE_WAY", "Two way": "TWO_WAY" };

export const AREA_LOAD_TABLES: TableSpec[] = [
  ...[false, true].map((toFrames) =>
    loadTable("areaUniformLoads", "Area", toFrames ? "UNIFORM TO FRAME" : "UNIFORM", {
      sources: { direction: "Dir", force: "UnifLoad", path: "DistType" },
      read(row, values, file) {
        readDirection(row, values, file, true);
        values.force = row.number("UnifLoad");
        if (toFrames) values.path = row.word("DistType", SPANS);
      },
      write(load, simple) {
        if (toFrames === (load.path === "AREA")) return [];
        const DistType = wordFor(SPANS, load.path);
        return [
          { ...simple, ...writeDirection(load, "Projected"), UnifLoad: load.force, DistType },
        ];
      },
    }),
  ),
  byJointPattern(
    loadTable("areaPressureLoads", "Area", "SURFACE PRESSURE", {
      sources: { edge: "Face", pressure: "Pressure" },
      read(row, values) {
        readAreaFace(row, values);
        values.pressure = row.number("Pressure");
      },
      write: (load, simple) => [{ ...simple, ...writeAreaFace(load), Pressure: load.pressure }],
    }),
  ),
  byJointPattern(
    loadTable("areaPorePressures", "Area", "PORE PRESSURE", sizeIn("Pressure", "pressure")),
  ),
  gravityTable("areaGravityLoads", "Area"),
  temperatureLoadTable("areaTemperatureLoads", "Area", { Gradient: ["TempGrad3", "gradient3"] }),
  strainTable("areaStrainLoads", "Area", {
    Strain11: "strain11",
    Strain22: "strain22",
    Strain12: "strain12",
    Curvature11: "curvature11",
    Curvature22: "curvature22",
    Curvature12: "curvature12",
  }),
  loadTable("areaRotateLoads", "Area", "ROTATE", sizeIn("AngularVel", "speed")),
];
