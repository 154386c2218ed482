import { anyOf } from "../columns.js";
import { table, type TableSpec } from "../table-spec.js";
import { localAxesTables, THREE_ANGLES } from "./local-axes.js";
import {
  byJointPattern,
  gravityTable,
  loadTable,
  sizeIn,
  strainTable,
  temperatureTables,
} from "./shared.js";

const CORNERS = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => `Joint${n}`);

export const SOLID_TABLES: TableSpec[] = [
  table("solidProperties", {
    name: "SOLID PROPERTY DEFINITIONS",
    columns: {
      SolidProp: "name",
      Material: "material",
      MatAngleA: "materialAngleA",
      MatAngleB: "materialAngleB",
      MatAngleC: "materialAngleC",
      InComp: "incompatibleModes",
    },
    unused: anyOf("Color", "Total(Wt|Mass)"),
    descriptive: true,
  }),
  table("solids", {
    name: "CONNECTIVITY - SOLID",
    columns: { Solid: "name" },
    sources: { joints: "Joint1" },
    unused: anyOf("Volume", "Centroid[XYZ]"),
    descriptive: true,
    read(row, values) {
      values.joints = CORNERS.map((column) => row.text(column));
    },
    write: ({ joints }, simple) => [
      { ...simple, ...Object.fromEntries(CORNERS.map((column, i) => [column, joints[i]])) },
    ],
  }),
  table("solids", {
    name: "SOLID PROPERTY ASSIGNMENTS",
    assignsTo: "Solid",
    columns: { SolidProp: "property" },
  }),
  ...localAxesTables("solids", "Solid", THREE_ANGLES),
  ...temperatureTables("solids", "Solid"),
  byJointPattern(
    loadTable("solidPressureLoads", "Solid", "SURFACE PRESSURE", {
      ...sizeIn("Pressure", "pressure"),
      columns: { Face: "face", Pressure: "pressure" },
    }),
  ),
  byJointPattern(
    loadTable("solidPorePressures", "Solid", "PORE PRESSURE", sizeIn("Pressure", "pressure")),
  ),
  gravityTable("solidGravityLoads", "Solid"),
  byJointPattern(
    loadTable("solidTemperatureLoads", "Solid", "TEMPERATURE", sizeIn("Temp", "temperature")),
  ),
  strainTable(
    "solidStrainLoads",
    "Solid",
    Object.fromEntries([11, 22, 33, 12, 13, 23].map((n) => [`Strain${n}`, `strain${n}`])),
  ),
];
