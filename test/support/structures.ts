import { expect } from "vitest";
import { objectOf } from "../../src/engine/results/results.js";
import { analyse, buildModel, rowCount, rowPlace, TABLES } from "../../src/index.js";
import { unitSize } from "../../src/model/units.js";

export const FIXED = ["U1", "U2", "U3", "R1", "R2", "R3"];
export const PINNED = ["U1", "U2", "U3", "R1"];
export const ROLLER = ["U2", "U3"];
export const HINGE = ["M2", "M3"];

/** kN and m: EA = 2,000,000, EI = 20,000 both ways, GJ = 8,000, and no shear deformation. */
export const [EA, EI, GJ] = [2e6, 2e4, 8e3];
export const MATERIAL = {
  name: "M",
  elasticModulus: 2e8,
  poissonRatio: 0.25,
  thermalExpansion: 1e-5,
};
export const SECTION = {
  name: "S",
  material: "M",
  area: 0.01,
  i33: 1e-4,
  i22: 1e-4,
  torsionConstant: 1e-4,
};

/** Fills in one material, one section, and a pattern and a case named L that every load joins. */
export function structure(parts) {
  const input = {
    materials: [MATERIAL],
    frameSections: [SECTION],
    loadPatterns: [{ name: "L" }],
    loadCases: [{ name: "L" }],
    caseLoads: [{ loadCase: "L", pattern: "L" }],
    ...parts,
    frames: (parts.frames ?? []).map((frame) => ({ section: "S", ...frame })),
  };
  for (const kind of Object.keys(parts).filter((one) =>
    /^(?!case).*(Loads|Pressures)$|^ground/.test(one),
  )) {
    input[kind] = parts[kind].map((load) => ({ pattern: "L", ...load }));
  }
  return input;
}

/** One frame F along X, from joint I to joint J. */
export function beam(length, heldI, heldJ, { frame = {}, ...parts } = {}) {
  const onFrame = Object.entries(parts).map(([kind, list]) => [
    kind,
    /^frame.*Loads$/.test(kind) ? list.map((load) => ({ frame: "F", ...load })) : list,
  ]);
  return structure({
    joints: [
      { name: "I", restraints: heldI },
      { name: "J", x: length, restraints: heldJ },
    ],
    frames: [{ name: "F", jointI: "I", jointJ: "J", ...frame }],
    ...Object.fromEntries(onFrame),
  });
}

/** One case's results as rows of named values, in kN and m unless other units are given. */
export function resultsOf(
  { layout, cases },
  name,
  step = 0,
  units = { force: "KN", length: "M", temperature: "C" },
) {
  const result = cases.find((one) => one.name === name);
  if (result.failure) throw new Error(`${result.failure.code}: ${result.failure.message}`);
  const rows = (table) =>
    Array.from({ length: rowCount(layout, table) }, (_, row) => {
      const { joint, element, station } = rowPlace(layout, table, row);
      const { columns, dimensions } = TABLES[table];
      const values = columns.map((column, i) => [
        column,
        result.steps[step].tables[table][row * columns.length + i] / unitSize(dimensions[i], units),
      ]);
      return {
        name: objectOf(layout, table, row)?.name,
        joint: joint?.name,
        at: joint?.position?.map((x) => x / unitSize("length", units)),
        element,
        station: station / unitSize("length", units),
        ...Object.fromEntries(values),
      };
    });
  const at = (table, object, station) =>
    rows(table).filter(
      (row) =>
        row.name === object && (station === undefined || Math.abs(row.station - station) < 1e-9),
    );
  return {
    ...result,
    rows,
    base: rows("baseReactions")[0],
    moved: (joint) => at("jointDisplacements", joint)[0],
    reaction: (joint) => at("jointReactions", joint)[0],
    sides: (frame, station) => at("frameForces", frame, station),
    forces: (frame, station) => at("frameForces", frame, station)[0],
    bent: (frame, station) => at("frameDisplacements", frame, station)[0],
  };
}

export function solve(input, name = "L") {
  return resultsOf(analyse(buildModel(input)), name);
}

export function failureOf(input) {
  return analyse(buildModel(input)).cases[0].failure;
}

/** To nine figures, or for an expected zero to within 1e-9. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  if (typeof expected === "object") {
    for (const key of Object.keys(expected)) expectNear(actual[key], expected[key], tolerance);
    return;
  }
  const error = Math.abs(actual - expected) / (Math.abs(expected) || 1);
  expect(error, `${actual} should be ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** A point turned about an axis through the origin, by Rodrigues' formula. */
export function rotated([x, y, z], axis, radians) {
  const [a, b, c] = axis.map((one) => one / Math.hypot(...axis));
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const along = (a * x + b * y + c * z) * (1 - cos);
  return [
    x * cos + (b * z - c * y) * sin + a * along,
    y * cos + (c * x - a * z) * sin + b * along,
    z * cos + (a * y - b * x) * sin + c * along,
  ];
}
