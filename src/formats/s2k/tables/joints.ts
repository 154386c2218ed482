import { fixedSystem, toGlobalPoint } from "../../../model/coordinates.js";
import type { Values } from "../../../model/fields.js";
import { type Entity, fieldsOf } from "../../../model/model.js";
import { GRAVITY, unitSize } from "../../../model/units.js";
import { withDefaults } from "../../../model/values.js";
import {
  anyOf,
  BRIDGE_MARKS,
  readAxes,
  nameUnless,
  readSet,
  readSystem,
  sameNames,
  writeAxes,
  writeSet,
} from "../columns.js";
import type { Row } from "../row.js";
import { type Reading, table, type TableSpec } from "../table-spec.js";
import { localAxesTables, THREE_ANGLES } from "./local-axes.js";
import { COUPLINGS, MOVEMENTS as DOFS } from "./shared.js";

function springTable(title: string, coupled: boolean): TableSpec {
  return table("jointSprings", {
    name: `JOINT SPRING ASSIGNMENTS ${title}`,
    columns: { Joint: "joint", ...sameNames(...DOFS, ...(coupled ? COUPLINGS : [])) },
    read(row, values, file) {
      Object.assign(values, readAxes(row, file, "LOCAL"));
    },
    write: (spring, simple) =>
      COUPLINGS.some((term) => (spring as Values)[term.toLowerCase()] !== 0) === coupled
        ? [{ ...simple, ...writeAxes(spring) }]
        : [],
  });
}

/** The columns are `amount` and `inertia` with 1, 2 and 3; `massOfOne` is the mass of one unit of them. */
function massTable(
  title: string,
  [amount, inertia]: [string, string],
  massOfOne?: (row: Row, file: Reading) => number,
): TableSpec {
  const columns = DOFS.map(
    (dof) => [(dof.startsWith("U") ? amount : inertia) + dof[1], dof.toLowerCase()] as const,
  );
  return table("jointMasses", {
    name: `JOINT ADDED MASS ${title}`,
    only: massOfOne && "read",
    columns: { Joint: "joint", ...Object.fromEntries(columns) },
    unused: anyOf(BRIDGE_MARKS),
    read(row, values, file) {
      Object.assign(values, readAxes(row, file, "LOCAL"));
      const scale = massOfOne?.(row, file) ?? 1;
      for (const [column, field] of columns)
        values[field] = scale * (row.optionalNumber(column) ?? 0);
    },
    write: (mass, simple) => [{ ...simple, ...writeAxes(mass, "Joint Local") }],
  });
}

function densityOfMaterial(row: Row, file: Reading): number {
  const name = row.text("Material");
  const material =
    file.find("materials", name) ?? row.refuse("Material", `there is no material "${name}"`);
  return (material.unitMass ?? 0) as number;
}

const FORMS = {
  Cartesian: "RECTANGULAR",
  Cylindrical: "CYLINDRICAL",
  Spherical: "SPHERICAL",
} as const;

/** The columns that follow XorR. */
const COORDINATES = { RECTANGULAR: ["Y", "Z"], CYLINDRICAL: ["T", "Z"], SPHERICAL: ["T", "B"] };

/** Undefined if the row is in a form that Gusset does not know. */
function statedPosition(row: Row, file: Reading): readonly number[] | undefined {
  const form = row.isOrDefaults("CoordType") ? "RECTANGULAR" : row.lookUp("CoordType", FORMS);
  if (
    !form ||
    (form === "SPHERICAL" && COORDINATES[form].some((column) => row.isOrDefaults(column)))
  )
    return undefined;
  const first = row.optionalNumber("XorR") ?? row.optionalNumber("X");
  if (first === undefined) return undefined;
  const [second, third] = COORDINATES[form].map((column) => row.number(column));
  const name = readSystem(row, file);
  const system =
    name === undefined
      ? undefined
      : withDefaults(fieldsOf("coordinateSystems"), file.find("coordinateSystems", name) ?? {});
  return toGlobalPoint(fixedSystem(system as Entity<"coordinateSystems"> | undefined), form, [
    first,
    second,
    third,
  ]);
}

function globalPosition(row: Row, file: Reading): readonly number[] | undefined {
  const derived = row.isOrDefaults("GlobalX")
    ? undefined
    : ["X", "Y", "Z"].map((axis) => row.number(`Global${axis}`));
  const system = nameUnless(row, "CoordSys", "GLOBAL");
  if (derived && system !== undefined && !file.find("coordinateSystems", system)) return derived;
  return statedPosition(row, file) ?? derived;
}

export const JOINT_TABLES: TableSpec[] = [
  table("joints", {
    name: "JOINT COORDINATES",
    columns: { Joint: "name" },
    unused: /^(SpecialJt|CoordType|XorR|Global[XYZ]|[YZTB])$/i,
    descriptive: true,
    read(row, values, file) {
      const position = globalPosition(row, file);
      if (position) {
        [values.x, values.y, values.z] = position;
        return;
      }
      // The joint still needs a place of its own, though no case will run.
      [values.x, values.y, values.z] = [
        row.number("XorR"),
        row.optionalNumber("Y"),
        row.optionalNumber("Z"),
      ];
      row.unsupported("CoordType");
    },
    write: ({ x, y, z }, simple) => [
      { ...simple, CoordSys: "GLOBAL", CoordType: "Cartesian", XorR: x, Y: y, Z: z },
    ],
  }),
  table("joints", {
    name: "JOINT RESTRAINT ASSIGNMENTS",
    assignsTo: "Joint",
    read(row, values) {
      values.restraints = readSet(row, DOFS);
    },
    write: ({ restraints }, simple) =>
      restraints.length > 0 ? [{ ...simple, ...writeSet(DOFS, restraints) }] : [],
  }),
  ...localAxesTables("joints", "Joint", THREE_ANGLES),
  springTable("1 - UNCOUPLED", false),
  springTable("2 - COUPLED", true),
  massTable("ASSIGNMENTS", ["Mass", "MMI"]),
  massTable(
    "BY WEIGHT ASSIGNMENTS",
    ["Weight", "WMI"],
    (_row, file) => unitSize("length", file.units()) / GRAVITY,
  ),
  massTable("BY VOLUME ASSIGNMENTS", ["Vol", "VMI"], densityOfMaterial),
  table("jointPatterns", {
    name: "JOINT PATTERN DEFINITIONS",
    columns: { Pattern: "name" },
    unused: /Bridge/i,
    descriptive: true,
  }),
  table("jointPatternValues", {
    name: "JOINT PATTERN ASSIGNMENTS",
    columns: { Joint: "joint", Pattern: "jointPattern", Value: "value" },
  }),
];
