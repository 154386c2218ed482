import { describe, expect, test } from "vitest";
import { expectNear, failureOf, FIXED, solve, structure } from "../support/structures.js";
import { jointsAt } from "../support/surfaces.js";

const SPRINGS = { u1: 100, u2: 200, u3: 400, r1: 500, r2: 800, r3: 1000 };

/** A link along X from a fixed joint, so that axis 2 is Z and axis 3 is −Y. */
function linked(property, parts = {}, link = {}) {
  return solve(
    structure({
      joints: jointsAt({ I: [0, 0, 0, FIXED], J: [2, 0] }),
      linkProperties: [{ name: "K", ...SPRINGS, ...property }],
      links: [{ name: "L", jointI: "I", jointJ: "J", property: "K", ...link }],
      ...parts,
    }),
  );
}

describe("a two-joint link", () => {
  const tip = { jointLoads: [{ joint: "J", f1: 1, f2: -3, f3: 2, m1: 4 }] };
  const forces = { P: 1, V2: 2, V3: 3, T: 4, M2I: 6, M3I: 4, M2J: 0, M3J: 0 };

  test("has a frame's signs, and turns at its shear springs", () => {
    const { moved, rows, reaction } = linked({ shearDistance2: 0.5, shearDistance3: 1.5 }, tip);
    expectNear(rows("linkForces")[0], forces);
    expectNear(rows("linkDeformations")[0], {
      U1: 0.01,
      U2: 0.01,
      U3: 3 / 400,
      R1: 4 / 500,
      R2: 4.5 / 800,
      R3: 1 / 1000,
    });
    expectNear(moved("J"), {
      U3: 2 / 200 + (2 * 0.5 ** 2) / 1000,
      U2: -3 / 400 - (3 * 1.5 ** 2) / 800,
    });
    expectNear(reaction("I"), { F3: -2, M2: 4, M3: 6 });
  });

  test("with fixed directions does not deform in them, and still reports their forces", () => {
    const { moved, rows } = linked(
      { fixed: ["U2", "U3", "R1", "R2", "R3"], shearDistance2: 0.5 },
      tip,
    );
    expectNear(moved("J"), { U1: 0.01, U2: 0, U3: 0, R1: 0, R2: 0 });
    expectNear(rows("linkForces")[0], forces);
    expectNear(rows("linkJointForces")[1], { F1: 1, F2: -3, F3: 2, M1: 4, M2: 0 });
  });

  test("couples its directions as its matrix says", () => {
    const { moved } = linked({ u1r1: 100 }, { jointLoads: [{ joint: "J", f1: 4 }] }, { factor: 2 });
    expectNear(moved("J"), { U1: (4 * 500) / 40_000 / 2, R1: (-4 * 100) / 40_000 / 2 });
  });

  test.each([[[]], [["U1"]]])("takes on a deformation load without force (fixed: %j)", (fixed) => {
    const { moved, rows } = linked({ fixed }, { linkDeformationLoads: [{ link: "L", u1: 0.03 }] });
    expectNear(moved("J").U1, 0.03);
    expectNear(rows("linkForces")[0].P, 0);
  });

  test("puts half its weight and its mass on each joint", () => {
    const property = { weight: 8, mass: 3, inertia1: 5 };
    expectNear(
      linked(property, {
        loadPatterns: [{ name: "L", selfWeight: 1 }],
        linkGravityLoads: [{ link: "L", x: 2 }],
      }).base,
      { FZ: 8, MY: -8, FX: -16 },
    );
    expectNear(
      linked(property, { caseAccelerations: [{ loadCase: "L", x: 2, rx: 1 }] }).moved("J"),
      { U1: -3 / 100, R1: -2.5 / 500 },
    );
  });
});

describe("a one-joint link", () => {
  const grounded = (property, parts) =>
    linked(property, { joints: jointsAt({ J: [2, 0] }), ...parts }, { jointI: undefined });

  test("points up, is a support, and leaves half its weight on the ground", () => {
    const { moved, reaction, rows } = grounded(
      { weight: 8 },
      { loadPatterns: [{ name: "L", selfWeight: 1 }], jointLoads: [{ joint: "J", f1: 6 }] },
    );
    expectNear(moved("J"), { U3: -4 / 100, U1: 6 / 200 });
    expectNear(reaction("J"), { F1: -6, F3: 4 });
    expectNear(rows("linkForces")[0], { P: -4, V2: 6 });
  });

  test("passes on a movement of the ground, through springs and fixed directions alike", () => {
    const { moved, reaction, rows, warnings } = grounded(
      { fixed: ["U1"] },
      {
        groundDisplacements: [{ joint: "J", u1: 0.1, u3: 0.2 }],
        jointLoads: [{ joint: "J", f3: 5 }],
      },
    );
    expectNear(moved("J"), { U1: 0.1, U3: 0.2 });
    expectNear(reaction("J"), { F1: 0, F3: -5 });
    expectNear(rows("linkDeformations")[0], { U1: 0, U2: 0 });
    expect(warnings).toEqual([]);
  });
});

test("coupled joint springs solve as their matrix, in the coordinate system that they name", () => {
  const { moved, reaction } = solve(
    structure({
      coordinateSystems: [{ name: "C", aboutZ: 90 }],
      joints: [{ name: "J" }],
      jointSprings: [{ joint: "J", axes: "GLOBAL", coordinateSystem: "C", ...SPRINGS, u1r2: 200 }],
      jointLoads: [{ joint: "J", coordinateSystem: "C", f1: 4 }],
      groundDisplacements: [{ joint: "J", coordinateSystem: "C", u2: 0.5 }],
    }),
  );
  expectNear(moved("J"), { U1: -0.5, U2: (4 * 800) / 40_000, R1: (4 * 200) / 40_000 });
  expectNear(reaction("J"), { F1: 0, F2: -4, M1: 0 });
});

test("a spring that would give energy away fails the run, by name", () => {
  const input = structure({
    joints: [{ name: "J" }],
    jointSprings: [{ joint: "J", u1: 1, u2: 4, u1u2: 2.1 }],
  });
  expect(failureOf(input).message).toMatch(
    /^joint spring \(joint J\) has coupling terms too large/,
  );
});
