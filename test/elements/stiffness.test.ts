import { describe, expect, test } from "vitest";
import { meshModel } from "../../src/engine/mesh/mesh.js";
import { analyse, buildModel } from "../../src/index.js";
import { multiply, symmetricEigenpairs, transposed } from "../../src/numeric/dense.js";
import { added, cross, GLOBAL_AXES, ORIGIN, toLocal } from "../../src/numeric/vector3.js";
import { FIXED } from "../support/structures.js";
import { KINDS, named } from "./kinds.js";
import { axesAfter } from "./materials.js";
import { AT_HOME, expectSame, forDraws, isSolid, modelOf, single } from "./specimens.js";

/** The stiffness of a specimen in the home axes, with six rows for each of its points in turn. */
function stiffnessOf(kind, specimen, pose) {
  const model = buildModel(modelOf(kind, specimen, pose));
  const mesh = meshModel(model);
  const nodes = specimen.points.map(({ name }) =>
    mesh.nodeOf(model.joints.find((joint) => joint.name === name).id),
  );
  const size = 6 * nodes.length;
  const matrix = new Float64Array(size * size);
  for (const element of mesh.elements) {
    const places = element.nodes.flatMap((node) =>
      FIXED.map((_, dof) => 6 * nodes.indexOf(node) + dof),
    );
    element.stiffness().forEach((value, at) => {
      matrix[places[Math.floor(at / places.length)] * size + places[at % places.length]] += value;
    });
  }
  const axes = axesAfter(pose.angles);
  return [...transposed(toLocal(axes, transposed(toLocal(axes, matrix), size)), size)];
}

/** Translations along X, Y and Z and then rotations about them, as movements of the points. */
function rigidMotions({ points }) {
  return [
    ...GLOBAL_AXES.map((axis) => points.flatMap(() => [...axis, ...ORIGIN])),
    ...GLOBAL_AXES.map((axis) =>
      points.flatMap(({ position }) => [...cross(axis, position), ...axis]),
    ),
  ];
}

/** The same element with its corners in other orders. */
function renumberings(kind, corners) {
  if (kind.reversible) return [corners.toReversed()];
  if (kind.objects === "areas")
    return corners.slice(1).map((_, n) => [...corners.slice(n + 1), ...corners.slice(0, n + 1)]);
  // Quarter turns about the three natural axes.
  const turns = [
    [1, 3, 0, 2, 5, 7, 4, 6],
    [4, 5, 0, 1, 6, 7, 2, 3],
    [1, 5, 3, 7, 0, 4, 2, 6],
  ];
  const turned = isSolid(kind) ? turns.map((order) => order.map((n) => corners[n])) : [];
  const [a, b, c, , d, e, f] = corners;
  const recollapsed = {
    wedge: [[b, c, a, a, e, f, d, d]],
    tetrahedron: [[b, a, d, d, c, c, c, c]],
  };
  return [...turned, ...(recollapsed[kind.shape] ?? [])];
}

/** Gauss's rule is exact for a wedge only if its ends are alike; else the doubled edge matters. */
function makePrism(corners) {
  const rise = added(corners[4].position, corners[0].position, -1);
  for (const n of [1, 2]) corners[4 + n].position = added(corners[n].position, rise);
}

describe.each(named(KINDS))("%s", (_, kind) => {
  test("is symmetric, and has the zero-energy modes of theory and no others", () => {
    forDraws(3, (pose, random) => {
      const specimen = single(kind, random);
      const matrix = Float64Array.from(stiffnessOf(kind, specimen, pose));
      const size = 6 * specimen.points.length;
      expectSame(transposed(matrix, size), [...matrix], "symmetry");

      const values = symmetricEigenpairs(matrix, size).map(({ value }) => value);
      const largest = Math.max(...values);
      const rank = specimen.points.length * kind.dofs.length - kind.free;
      expect(values.filter((value) => value > 1e-8 * largest)).toHaveLength(rank);
      expect(values.filter((value) => Math.abs(value) < 1e-13 * largest)).toHaveLength(size - rank);

      rigidMotions(specimen).forEach((motion, n) => {
        if (kind.rigid?.includes(n) === false) return;
        expectSame(
          multiply(matrix, motion),
          motion.map(() => 0),
          `rigid motion ${n}`,
          largest,
        );
      });
    });
  });

  test("is the same when turned, moved, renamed and renumbered", () => {
    forDraws(2, (pose, random) => {
      const specimen = single(kind, random);
      if (kind.shape === "wedge") makePrism(specimen.cells[0]);
      const expected = stiffnessOf(kind, specimen, AT_HOME);
      expectSame(stiffnessOf(kind, specimen, pose), expected, "turned");
      specimen.points.forEach((point, n) => (point.name = `${random()} ${n}`));
      for (const corners of [specimen.cells[0], ...renumberings(kind, specimen.cells[0])])
        expectSame(
          stiffnessOf(kind, { ...specimen, cells: [corners] }, pose),
          expected,
          "renumbered",
        );
    });
  });

  /** Ways to spoil an element, as new places for its points. A link may have no length. */
  const spoilers = {
    ...(kind.objects !== "links" && { "shrunk to a point": (_, [first]) => first }),
    ...(kind.objects === "areas" && { "flattened to a line": ([x, y]) => [x + 0.3 * y, 0, 0] }),
    ...(kind.shape === "quadrilateral" && {
      "crossed over": (at, all) => all[[1, 0, 2, 3][all.indexOf(at)]],
      "with a corner pushed in": (at, all) =>
        at === all[2] ? added(all[0], added(at, all[0], -1), 0.2) : at,
    }),
    ...(isSolid(kind) && {
      "flattened to a plane": ([x, y, z]) => [x + 0.3 * z, y + 0.2 * z, 0],
      "inside out": ([x, y, z]) => [x, y, -z],
    }),
    ...(kind.shape === "brick" && {
      "with a corner pushed in": (at, all) =>
        at === all[7] ? added(all[0], added(at, all[0], -1), 0.4) : at,
    }),
  };

  test.each(Object.entries(spoilers))("is refused by name when %s", (_, spoil) => {
    forDraws(1, (pose, random) => {
      const specimen = single(kind, random);
      const places = specimen.points.map(({ position }) => position);
      specimen.points.forEach((point) => (point.position = spoil(point.position, places)));
      const input = modelOf(kind, specimen, pose, () => FIXED);
      expect(() => analyse(buildModel(input))).toThrow(
        new RegExp(`${kind.objects.slice(0, -1)} "?E0`, "i"),
      );
    });
  });
});
