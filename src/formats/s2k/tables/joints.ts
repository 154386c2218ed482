import type { Values } from "../../../model/fields.js";
import { GRAVITY, unitSize } from "../../../model/units.js";
import {
  anyOf,
  BRIDGE_MARKS,
  readAxes,
  readSet,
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

function globalPosition(row: Row): number[] | undefined {
  const inGlobalSystem = row.isOrDefaults("CoordSys", "GLOBAL");
  if (inGlobalSystem && row.isOrDefaults("CoordType", "Cartesian")) {
    const x = row.optionalNumber("XorR") ?? row.optionalNumber("X");
    if (x !== undefined) return [x, row.number("Y"), row.number("Z")];
  } else if (inGlobalSystem && row.isOrDefaults("CoordType", "Cylindrical")) {
    const [radius, angle] = [row.number("XorR"), (row.number("T") * Math.PI) / 180];
    return [radius * Math.cos(angle), radius * Math.sin(angle), row.number("Z")];
  }
  if (row.optionalNumber("GlobalX") === undefined) return undefined;
  return ["GlobalX", "GlobalY", "GlobalZ"].map((column) => row.number(column));
}

export const JOINT_TABLES: TableSpec[] = [
  table("joints", {
    name: "JOINT COORDINATES",
    columns: { Joint: "name" },
    unused: /^(SpecialJt|CoordType|XorR|Global[XYZ]|[YZT])$/i,
    descriptive: true,
    read(row, values) {
      const position = globalPosition(row);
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
      row.unsupported(row.isOrDefaults("CoordSys", "GLOBAL") ? "CoordType" : "CoordSys");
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
