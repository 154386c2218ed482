import { expect, test } from "vitest";
import { FIXED, solve } from "../support/structures.js";
import { columnsOf, following, jointMovement, ring, wave } from "./fields.js";
import { EVEN_BODIES, named } from "./kinds.js";
import { isOnBoundary, isSolid, modelOf, onAll, patch, patternOf } from "./specimens.js";

const POSE = { angles: [35, -50, 110], origin: [2, -1, 3] };

/** The theoretical orders: linear elements gain two in movement, and one in its derivatives. */
const ORDERS = { U: 2, R: 2, S: 1, F: 1, M: 1, V: 1 };

/** Meshes this coarse may fall short of the limiting slope by this share. */
const SHORTFALL = 0.15;

/** Curves every line of the mesh, so that no element is a parallelogram. */
const curved = (at, axis) =>
  0.06 * Math.sin(Math.PI * at[axis]) * Math.cos(2.5 * at[(axis + 1) % 2] + at[2] + axis);

/** By the first letter of the columns: the root mean square of the error, over that of the values. */
function errorsOf(kind, count) {
  const mesh = patch(kind, count, curved);
  const { field, pressure } = kind.type === "ASOLID" ? ring(kind) : wave(kind);
  const supports = (point) => (isOnBoundary(kind, point) ? kind.dofs : []);
  const { held, groundDisplacements } = following(kind, field, mesh.points, supports);
  const loads = onAll(kind, mesh, { pressure: 1, jointPattern: "P" });
  const result = solve(
    modelOf(kind, mesh, POSE, held, {
      groundDisplacements,
      ...(pressure && patternOf(mesh.points, pressure)),
      ...(pressure &&
        kind.stretches && { [isSolid(kind) ? "solidPorePressures" : "areaPorePressures"]: loads }),
      ...(kind.bends && { areaPressureLoads: loads }),
    }),
  );
  const points = new Map(mesh.points.map((point) => [point.name, point]));
  const sums = {};
  const add = (column, actual, exact) => {
    const [error, size] = sums[column[0]] ?? [0, 0];
    sums[column[0]] = [error + (actual - exact) ** 2, size + exact ** 2];
  };
  for (const row of result.rows("jointDisplacements")) {
    const point = points.get(row.name);
    if (isOnBoundary(kind, point)) continue;
    jointMovement(kind, field, point).forEach(
      (exact, dof) => dof < 5 && add(FIXED[dof], row[FIXED[dof]], exact),
    );
  }
  for (const row of result.rows(kind.table)) {
    const exact = columnsOf(kind, field(points.get(row.joint).position));
    for (const column in exact) add(column, row[column], exact[column]);
  }
  return Object.entries(sums).flatMap(([letter, [error, size]]) =>
    size > 0 ? [[letter, Math.sqrt(error / size)]] : [],
  );
}

/** A thick plate nears its limit only with elements smaller than its thickness, and so does a ring. */
function divisionsFor(kind) {
  if (isSolid(kind)) return [4, 6];
  return kind.thickPlate || kind.type === "ASOLID" ? [16, 32] : [8, 16];
}

test.each(named(EVEN_BODIES))("%s: converges at the theoretical rate", (_, kind) => {
  const counts = divisionsFor(kind);
  const [coarse, fine] = counts.map((count) => errorsOf(kind, count));
  expect(coarse.length).toBeGreaterThanOrEqual(2);
  coarse.forEach(([letter, error], k) => {
    const slope = Math.log(error / fine[k][1]) / Math.log(counts[1] / counts[0]);
    expect(slope, letter).toBeGreaterThan(ORDERS[letter] * (1 - SHORTFALL));
  });
});
