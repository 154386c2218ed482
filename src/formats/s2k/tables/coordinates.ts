import { ANYTHING, nameUnless, readSystem, requireZero, sameNames, writeAxes } from "../columns.js";
import { settingsTable, table, type TableSpec, type Writing } from "../table-spec.js";

const COORDINATE_SYSTEMS = "COORDINATE SYSTEMS";

const PLACE = { ...sameNames("X", "Y", "Z"), AboutZ: "aboutZ", AboutY: "aboutY", AboutX: "aboutX" };

const GRID_AXES = { X: "X", Y: "Y", Z: "Z", R: "R", T: "T" };

/** A system's type says only which grid lines it has. */
function typeOf(system: string | undefined, file: Writing): string {
  const lines = file.having("gridLines", "coordinateSystem", system);
  return lines.some(({ axis }) => axis === "R" || axis === "T") ? "Cylindrical" : "Cartesian";
}

export const COORDINATE_TABLES: TableSpec[] = [
  settingsTable({
    name: COORDINATE_SYSTEMS,
    only: "write",
    write: (_settings, _simple, file) => [
      {
        Name: "GLOBAL",
        Type: typeOf(undefined, file),
        ...Object.fromEntries(Object.keys(PLACE).map((column) => [column, 0])),
      },
    ],
  }),
  table("coordinateSystems", {
    name: COORDINATE_SYSTEMS,
    columns: { Name: "name", ...PLACE },
    unused: /^Type$/i,
    descriptive: true,
    read(row, values) {
      if (!row.isOrDefaults("Name", "GLOBAL")) return undefined;
      delete values.name;
      requireZero(row, Object.keys(PLACE));
      return false;
    },
    write: ({ name }, simple, file) => [{ Name: name, Type: typeOf(name, file), ...simple }],
  }),
  table("gridLines", {
    name: "GRID LINES",
    columns: { GridID: "label", XRYZCoord: "coordinate", TAngle: "angle", Visible: "visible" },
    unused: ANYTHING,
    leaves(row, file) {
      const system = nameUnless(row, "CoordSys", "GLOBAL");
      return (
        !row.lookUp("AxisDir", GRID_AXES) ||
        (system !== undefined && !file.find("coordinateSystems", system))
      );
    },
    read(row, values, file) {
      values.coordinateSystem = readSystem(row, file);
      values.axis = row.word("AxisDir", GRID_AXES);
      values.primary = row.isOrDefaults("LineType", "Primary");
    },
    write: (line, simple) => [
      {
        ...writeAxes(line),
        AxisDir: line.axis,
        ...simple,
        GridID: line.label || undefined,
        [line.axis === "T" ? "XRYZCoord" : "TAngle"]: undefined,
        LineType: line.primary ? "Primary" : "Secondary",
      },
    ],
  }),
];
