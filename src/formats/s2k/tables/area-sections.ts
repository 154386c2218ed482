import { anyOf, readSystem, unlessZero, writeAxes } from "../columns.js";
import type { Row } from "../row.js";
import { table, type TableSpec } from "../table-spec.js";

/** For each Type: the AreaType that goes with it, and the fields that it stands for. */
const TYPES = {
  "Shell-Thin": { family: "Shell", type: "SHELL", thickPlate: false },
  "Shell-Thick": { family: "Shell", type: "SHELL", thickPlate: true },
  "Plate-Thin": { family: "Shell", type: "PLATE", thickPlate: false },
  "Plate-Thick": { family: "Shell", type: "PLATE", thickPlate: true },
  Membrane: { family: "Shell", type: "MEMBRANE", thickPlate: false },
  "Plane-Stress": { family: "Plane", type: "PLANE_STRESS", thickPlate: false },
  "Plane-Strain": { family: "Plane", type: "PLANE_STRAIN", thickPlate: false },
};

export const AREA_STIFFNESSES = ["f11", "f22", "f12", "m11", "m22", "m12", "v13", "v23"];

const MODIFIERS = {
  ...Object.fromEntries(
    AREA_STIFFNESSES.map((term) => [`${term.toUpperCase()}Mod`, `${term}Modifier`]),
  ),
  MMod: "massModifier",
  WMod: "weightModifier",
};

export const AREA_SECTION_TABLES: TableSpec[] = [
  table("areaSections", {
    name: "AREA SECTION PROPERTIES",
    columns: {
      Section: "name",
      Material: "material",
      MatAngle: "materialAngle",
      DrillDOF: "drilling",
      InComp: "incompatibleModes",
      Arc: "arc",
      ...MODIFIERS,
    },
    sources: { thickness: "Thickness", bendingThickness: "BendThick", type: "Type" },
    unused: anyOf("Color", "Total(Wt|Mass)", "CoordSys"),
    descriptive: true,
    subject: "areaSection",
    read(row: Row, values, file) {
      values.thickness = unlessZero(row, "Thickness");
      const bending = unlessZero(row, "BendThick");
      if (bending !== values.thickness) values.bendingThickness = bending;
      values.type = "UNSUPPORTED";
      if (row.optionalText("AreaType")?.toUpperCase() === "ASOLID") {
        values.coordinateSystem = readSystem(row, file);
        values.type = "ASOLID";
        return;
      }
      const meant = row.isOrDefaults("Type") ? TYPES["Shell-Thin"] : row.lookUp("Type", TYPES);
      if (!meant) row.unsupported("Type");
      if (!row.isOrDefaults("AreaType", meant.family)) row.unsupported("AreaType");
      [values.type, values.thickPlate] = [meant.type, meant.thickPlate];
    },
    write(section, simple) {
      const common = { ...simple, Thickness: section.thickness };
      if (section.type === "ASOLID")
        return [{ ...common, AreaType: "Asolid", ...writeAxes(section) }];
      const matches = Object.entries(TYPES).filter(([, { type }]) => type === section.type);
      const match =
        matches.find(([, { thickPlate }]) => thickPlate === section.thickPlate) ?? matches.at(0);
      const AreaType = match?.[1].family ?? "Shell";
      const byFamily =
        AreaType === "Shell"
          ? { BendThick: section.bendingThickness ?? section.thickness, InComp: undefined }
          : { DrillDOF: undefined };
      return [
        { ...common, AreaType, Type: match?.[0] ?? "Unsupported", Arc: undefined, ...byFamily },
      ];
    },
  }),
];
