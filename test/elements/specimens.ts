/**
 * Specimens are drawn at home, with areas in XY and an asolid's axis along Y, and are then turned and
 * moved. Their joints and objects turn with them, so loads and results stay in the home axes.
 */
import fc from "fast-check";
import { expect } from "vitest";
import { grid } from "../../bench/verification/grid.js";
import { added, fromAxes } from "../../src/numeric/vector3.js";
import { seeded } from "../support/seeded.js";
import { FIXED, structure } from "../support/structures.js";
import { axesAfter } from "./materials.js";

export const AT_HOME = { angles: [0, 0, 0], origin: [0, 0, 0] };

/** Runs a check on several draws of a pose and of a source of numbers between −1 and 1. */
export function forDraws(count, check) {
  const numbers = fc.noBias(fc.infiniteStream(fc.noBias(fc.integer({ min: -1000, max: 1000 }))));
  fc.assert(
    fc.property(numbers, (stream) => {
      const random = () => stream.next().value / 1000;
      const three = (size) => [0, 1, 2].map(() => size * random());
      check({ angles: three(180), origin: three(5) }, random);
    }),
    seeded(count),
  );
}

export const isSolid = (kind) => kind.objects === "solids";

/** The box that patches fill, clear of an asolid's axis. */
export const [CORNER, SIDES] = [
  [1, 0.5, 0],
  [2, 1.5, 1.2],
];

const inBox = (at) => at.map((share, axis) => CORNER[axis] + share * SIDES[axis]);

/** The box in `count` divisions a side. `shift` moves a point, but never off a side of the box. */
export function patch(kind, count, shift) {
  const counts = isSolid(kind) ? [count, count, count] : [count, count];
  return grid(kind.shape, counts, (at) =>
    inBox(at.map((share, axis) => share + (share % 1 === 0 ? 0 : shift(at, axis)))),
  );
}

export function isOnBoundary(kind, { at }) {
  return at.slice(0, isSolid(kind) ? 3 : 2).some((share) => share % 1 === 0);
}

/** One distorted element. With `flatFaces` the distortion is a perspective, which keeps planes. */
export function single(kind, random, flatFaces = false) {
  const lean = [0, 1, 2].map(() => 0.25 * random());
  const map = (at) => {
    const depth = 1 + at[0] * lean[0] + at[1] * lean[1] + at[2] * lean[2];
    const moved = at.map((share, axis) =>
      flatFaces
        ? share / depth
        : share + (axis === 2 && kind.objects === "areas" ? 0 : 0.12 * random()),
    );
    return added(inBox(moved), [0, 0, kind.warp ?? 0], at[0] * at[1]);
  };
  const size = { line: 2, point: 1 }[kind.shape];
  const cell = grid(size ? "quadrilateral" : kind.shape, [1, 1], map).cells[0].slice(0, size);
  return { points: [...new Set(cell)], cells: [cell] };
}

/** `held` gives a point's restraints. */
export function modelOf(kind, { points, cells }, pose, held = () => [], parts = {}) {
  const [angleA, angleB, angleC] = pose.angles;
  const axes = axesAfter(pose.angles);
  const xyz = ([x, y, z]) => ({ x, y, z });
  const system = { ...xyz(pose.origin), aboutZ: angleA, aboutY: angleB, aboutX: angleC };
  const home = { axisSystem: "HOME", planeSystem: "HOME" };
  return structure({
    materials: [kind.material],
    coordinateSystems: [
      { name: "HOME", ...system },
      { name: "AXIS", ...system, aboutX: angleC - 90 },
    ],
    orientations: [
      {
        name: "SURFACE",
        plane: "PLANE_31",
        ...home,
        axisVector: [0, 0, 1],
        planeVector: [1, 0, 0],
      },
      { name: "LINE", plane: "PLANE_12", ...home, axisVector: [1, 0, 0], planeVector: [0, 1, 0] },
    ],
    joints: points.map((point) => ({
      name: point.name,
      ...xyz(added(pose.origin, fromAxes(axes, point.position))),
      ...{ angleA, angleB, angleC, restraints: held(point) },
    })),
    [kind.objects]: cells.map((corners, n) => ({ name: `E${n}`, ...kind.fields(corners) })),
    ...kind.parts,
    ...parts,
  });
}

export const notHeldBy = (kind) => FIXED.filter((dof) => !kind.dofs.includes(dof));

export const keyed = (keys, values) => Object.fromEntries(keys.map((key, n) => [key, values[n]]));

export const FORCES = ["F1", "F2", "F3", "M1", "M2", "M3"];

/** A joint load or a ground displacement, in the home axes. */
export function onJoint({ name }, keys, values) {
  const fields = keys.map((key) => key.toLowerCase());
  return { joint: name, axes: "LOCAL", ...keyed(fields, values) };
}

/** The joint pattern P. */
export function patternOf(points, valueAt) {
  return {
    jointPatterns: [{ name: "P" }],
    jointPatternValues: points.map(({ name, position }) => ({
      jointPattern: "P",
      joint: name,
      value: valueAt(position),
    })),
  };
}

/** The same load on every element. */
export function onAll(kind, { cells }, load) {
  return cells.map((_, n) => ({ [kind.objects.slice(0, -1)]: `E${n}`, ...load }));
}

/** To nine figures of the largest expected value, or of `scale`. */
export function expectSame(actual, expected, what, scale = Math.max(...expected.map(Math.abs))) {
  expect(actual.length, what).toBe(expected.length);
  const worst = Math.max(...expected.map((value, n) => Math.abs(actual[n] - value)));
  expect(worst / scale, what).toBeLessThan(1e-9);
}
