import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inStepsOfOneOver, seeded } from "../support/seeded.js";
import {
  beam,
  EI,
  expectNear,
  failureOf,
  FIXED,
  PINNED,
  ROLLER,
  solve,
  structure,
} from "../support/structures.js";
import { boxJoints, ET, jointsAt, namesOf, PLATE_D, sum, withBodies } from "../support/surfaces.js";

const STRIP = { A: [0, 0, 0, FIXED], B: [4, 0], C: [4, 1], D: [0, 1, 0, FIXED] };

describe("frames", () => {
  test("divided by count or by length get joints of their own, and the same answer", () => {
    for (const frame of [{ minSegments: 4 }, { maxSegmentLength: 1.7 }]) {
      const { rows, moved } = solve(
        beam(6, PINNED, ROLLER, { frame, frameDistributedLoads: [{ force: 10 }] }),
      );
      expect(rows("jointDisplacements").map(({ name, at }) => [name, at?.[0]])).toEqual([
        ["I", undefined],
        ["J", undefined],
        ["~1", 1.5],
        ["~2", 3],
        ["~3", 4.5],
      ]);
      expectNear(moved("~2").U3, (-5 * 10 * 6 ** 4) / (384 * EI));
    }
  });

  test.each([
    [true, 2 / 3],
    [false, 1],
  ])("that cross share a load only if divided there (%s)", (divideAtCrossings, share) => {
    const { reaction } = solve(
      structure({
        joints: jointsAt({
          A: [-2, 0, 0, FIXED],
          B: [2, 0, 0, FIXED],
          C: [0, -2, 0, FIXED],
          D: [0, 2, 0, FIXED],
        }),
        frames: [
          {
            name: "1",
            jointI: "A",
            jointJ: "B",
            divideAtCrossings,
            i33Modifier: 2,
            minSegments: 2,
          },
          { name: "2", jointI: "C", jointJ: "D", minSegments: 2 },
        ],
        framePointLoads: [{ frame: "1", ratio: 0.5, force: 12 }],
      }),
    );
    expectNear(reaction("A").F3, 6 * share);
  });

  test("along a meshed area connect to its new joints, and act with it", () => {
    const { moved, rows } = solve(
      withBodies({
        joints: jointsAt(STRIP),
        frames: [
          { name: "1", jointI: "A", jointJ: "B" },
          { name: "2", jointI: "D", jointJ: "C" },
        ],
        areas: [{ name: "S", joints: [..."ABCD"], divisions1: 4 }],
        jointLoads: ["B", "C"].map((joint) => ({ joint, m2: 5 })),
      }),
    );
    expectNear(moved("B").R2, 40 / (2 * EI + PLATE_D));
    expect(rows("frameJointForces")).toHaveLength(16);
  });
});

describe("areas", () => {
  test("a meshed strip has its results by element, and its supported edge by inheritance", () => {
    const { moved, rows } = solve(
      withBodies({
        joints: jointsAt(STRIP),
        areas: [
          { name: "S", joints: [..."ABCD"], maxSize1: 1, divisions2: 2, restrainEdges: true },
        ],
        areaPressureLoads: [{ area: "S", face: "EDGE", edge: 2, pressure: -500 }],
        areaStrainLoads: [{ area: "S", curvature11: -1e-3 }],
      }),
    );
    expectNear(moved("C"), { U1: (50 * 4) / ET, U3: (-1e-3 * 16) / 2 });
    expect(rows("jointReactions").map(({ name }) => name)).toHaveLength(3);
    expect(new Set(rows("shellForces").map(({ name, element }) => name + element)).size).toBe(8);
    for (const row of rows("shellForces")) expectNear(row.F11, 50);
  });

  test("new joints on an edge settle with its corners", () => {
    const { moved, rows } = solve(
      withBodies({
        joints: jointsAt(STRIP),
        areas: [{ name: "S", joints: [..."ABCD"], divisions2: 3, restrainEdges: true }],
        groundDisplacements: ["A", "D"].map((joint) => ({ joint, u3: -0.01 })),
      }),
    );
    expectNear(moved("B").U3, -0.01);
    for (const row of rows("shellForces")) expectNear(row.M22, 0);
  });

  test("new joints join the constraints that the corners share", () => {
    const { moved } = solve(
      withBodies({
        joints: jointsAt(STRIP),
        areas: [{ name: "S", joints: [..."ABCD"], divisions2: 4, restrainEdges: true }],
        constraints: [{ name: "END" }],
        constrainedJoints: ["B", "C"].map((joint) => ({ constraint: "END", joint })),
        jointLoads: [
          { joint: "B", f1: 5 },
          { joint: "C", f1: 5 },
        ],
      }),
    );
    expectNear(moved("B").U1, 40 / ET);
  });

  test("any star-shaped polygon is filled exactly, and passes the patch test", () => {
    const radii = fc.array(inStepsOfOneOver(10)(1, 3), { minLength: 3, maxLength: 9 });
    fc.assert(
      fc.property(radii, inStepsOfOneOver(10)(0.6, 4), (all, maxSize1) => {
        const joints = all.map((r, n) => ({
          name: `J${n}`,
          x: r * Math.cos((2 * Math.PI * n) / all.length),
          y: r * Math.sin((2 * Math.PI * n) / all.length),
          restraints: FIXED,
        }));
        const area =
          (all.reduce((total, r, n) => total + r * all[(n + 1) % all.length], 0) *
            Math.sin((2 * Math.PI) / all.length)) /
          2;
        const { rows, base } = solve(
          withBodies({
            joints,
            areas: [
              {
                name: "S",
                joints: namesOf(joints),
                maxSize1,
                maxSize2: maxSize1,
                restrainEdges: true,
              },
            ],
            groundDisplacements: joints.map(({ name, x, y }) => ({
              joint: name,
              u1: 1e-4 * x,
              u2: 2e-4 * y,
            })),
            areaUniformLoads: [{ area: "S", force: 3 }],
          }),
        );
        expectNear(base.FZ, 3 * area);
        for (const row of rows("shellForces"))
          expectNear([row.F11, row.F22, row.F12 + 1], [1e-4 * ET, 2e-4 * ET, 1], 1e-7);
      }),
      seeded(25),
    );
  });

  test("an L-shaped slab is cut into squares", () => {
    const joints = jointsAt({
      A: [0, 0, 0, FIXED],
      B: [4, 0, 0, FIXED],
      C: [4, 2],
      D: [2, 2],
      E: [2, 4],
      F: [0, 4],
    });
    const { rows } = solve(
      withBodies({ joints, areas: [{ name: "S", joints: namesOf(joints), maxSize1: 1 }] }),
    );
    expect(rows("shellForces")).toHaveLength(12 * 4);
  });

  test.each([
    ["quadrilateral", [..."ABCD"]],
    ["polygon", [..."ABECD"]],
  ])("a %s divided at joints rests on a column under its middle", (_, joints) => {
    const { reaction } = solve(
      withBodies({
        joints: jointsAt({
          A: [0, 0],
          B: [4, 0],
          C: [4, 3],
          D: [0, 3],
          M: [1.3, 1.1, 0, FIXED],
          ...(joints.length > 4 && { E: [4, 1] }),
        }),
        areas: [{ name: "S", joints, divideAtJoints: true, maxSize1: 1, maxSize2: 1 }],
        areaUniformLoads: [{ area: "S", force: 1 }],
      }),
    );
    expectNear(reaction("M"), { F3: 12, M1: 12 * 0.4, M2: -12 * 0.7 });
  });

  test("two areas on separate joints at one place stay apart", () => {
    const { moved } = solve(
      withBodies({
        joints: jointsAt({
          ...STRIP,
          E: [4, 0],
          F: [8, 0, 0, FIXED],
          G: [8, 1, 0, FIXED],
          H: [4, 1],
        }),
        areas: [[..."ABCD"], [..."EFGH"]].map((joints, n) => ({
          name: `S${n}`,
          joints,
          divisions2: 2,
        })),
        areaUniformLoads: [{ area: "S0", force: 1 }],
      }),
    );
    expect(moved("B").U3).toBeLessThan(0);
    expect(moved("E").U3).toBe(0);
  });

  test("an offset slab bends under a pull at its joints, and thicknesses replace the section's", () => {
    const { rows } = solve(
      withBodies({
        joints: jointsAt(STRIP),
        areas: [
          {
            name: "S",
            joints: [..."ABCD"],
            divisions1: 2,
            offsets: [0.1, 0.1, 0.1, 0.1],
            thicknesses: [0.2, 0.2, 0.2, 0.2],
          },
        ],
        jointLoads: ["B", "C"].map((joint) => ({ joint, f1: 30 })),
      }),
    );
    for (const row of rows("shellForces")) expectNear(row, { F11: 60, M11: 6 });
    expectNear(rows("shellStresses")[0], {
      S11Bot: 1200,
      S11Top: -600,
      SVMBot: 1200,
      SMinTop: -600,
    });
  });
});

describe("edge constraints", () => {
  const joined = (left, right, edgeConstraints) =>
    withBodies({
      joints: jointsAt({ ...STRIP, E: [8, 0], F: [8, 1] }),
      areas: [
        {
          name: "L",
          joints: [..."ABCD"],
          divisions1: 2,
          divisions2: left,
          restrainEdges: true,
          edgeConstraints,
        },
        { name: "R", joints: [..."BEFC"], divisions1: 3, divisions2: right, edgeConstraints },
      ],
      areaPressureLoads: [{ area: "R", face: "EDGE", edge: 2, pressure: -500 }],
      areaStrainLoads: ["L", "R"].map((area) => ({ area, curvature11: 1e-3 })),
    });

  test.each([
    [1, 3],
    [6, 2],
  ])("carry a uniform stress exactly from %i elements to %i", (left, right) => {
    const { rows, moved, warnings } = solve(joined(left, right, true));
    for (const row of rows("shellForces")) expectNear(row, { F11: 50, F22: 0, M11: 0 });
    expectNear(moved("F").U3, 32e-3);
    expect(warnings).toEqual([]);
    expect(solve(joined(left, right, false)).warnings).toEqual([
      expect.stringMatching(
        /^joints lie on the side of an element .*: joint ~\d+ of area [LR] on area [RL]/,
      ),
    ]);
  });

  test("between meshes that do not nest, keep the stretch within 0.1% and do not lock the edge", () => {
    expectNear(solve(joined(3, 4, true)).moved("F").U1, 400 / ET, 1e-3);
    const bowed = {
      ...joined(3, 4, true),
      areaStrainLoads: ["L", "R"].map((area) => ({ area, pattern: "L", curvature22: 1e-3 })),
    };
    bowed.joints[3].restraints = [];
    for (const row of solve(bowed).rows("shellForces"))
      expect(Math.abs(row.M22)).toBeLessThan(1e-8);
  });

  test("hold a fine solid on the face of a coarse one", () => {
    const lower = boxJoints("L", [0, 0, 0], [2, 2, 1], (_x, _y, z) => (z === 0 ? FIXED : []));
    const upper = boxJoints("U", [0, 0, 1], [2, 2, 2]).slice(4);
    const { rows } = solve(
      withBodies({
        joints: [...lower, ...upper],
        solids: [
          { name: "L", joints: namesOf(lower), edgeConstraints: true },
          {
            name: "U",
            joints: namesOf([...lower.slice(4), ...upper]),
            divisions1: 3,
            divisions2: 2,
          },
        ],
        solidPressureLoads: [{ solid: "U", face: 6, pressure: 40 }],
      }),
    );
    expect(rows("solidStresses")).toHaveLength(7 * 8);
    for (const row of rows("solidStresses"))
      expectNear(row, { S33: -40, S11: 0, SMin: -40, SVM: 40 });
  });
});

describe("solids", () => {
  test.each([
    ["brick", [1, 2, 3, 4, 5, 6, 7, 8], 6],
    ["wedge", [1, 2, 3, 3, 5, 6, 7, 7], 3],
    ["pyramid", [1, 2, 3, 4, 5, 5, 5, 5], 2],
    ["tetrahedron", [1, 2, 3, 3, 5, 5, 5, 5], 1],
  ])(
    "a meshed %s on a held base has its volume, and expands freely upward",
    (_, corners, volume) => {
      const joints = boxJoints("J", [0, 0, 0], [1, 2, 3], (_x, _y, z) => (z === 0 ? FIXED : []));
      const solids = [
        {
          name: "S",
          joints: corners.map((n) => `J${n}`),
          divisions1: 2,
          divisions2: 3,
          maxSize3: 1,
          restrainFaces: true,
        },
      ];
      expectNear(
        solve(withBodies({ joints, solids, solidGravityLoads: [{ solid: "S", x: 1 }] })).base.FX,
        -25 * volume,
      );
      expectNear(
        solve(
          withBodies({ joints, solids, solidStrainLoads: [{ solid: "S", strain33: 0.01 }] }),
        ).moved("J5").U3,
        0.03,
      );
    },
  );

  test("a moment on a solid's corner has nothing to resist it", () => {
    const joints = boxJoints("J", [0, 0, 0], [1, 1, 1], (_x, _y, z) => (z === 0 ? FIXED : []));
    const input = withBodies({
      joints,
      solids: [{ name: "S", joints: namesOf(joints) }],
      jointLoads: [{ joint: "J8", m1: 1 }],
    });
    expect(failureOf(input).message).toMatch(/nothing resists the load on joint J8 \(R1\)/);
  });
});

test("a mechanism at a joint that meshing made names the object", () => {
  const joints = jointsAt(STRIP).map((joint) => ({ ...joint, restraints: FIXED }));
  const input = withBodies({
    joints,
    section: { type: "MEMBRANE" },
    areas: [{ name: "S", joints: [..."ABCD"], divisions1: 2 }],
    areaUniformLoads: [{ area: "S", force: 1 }],
  });
  expect(failureOf(input).message).toMatch(/joint ~1 of area S \(U3\), joint ~2 of area S \(U3\)$/);
});

describe("springs along objects", () => {
  test("a frame on line springs settles by w/k, each joint taking its own length", () => {
    const { rows } = solve(
      beam(6, ["U1", "U2", "R1"], ["U2"], {
        frame: { minSegments: 3, i33Modifier: 1e8 },
        frameSprings: [{ frame: "F", stiffness: 500 }],
        frameDistributedLoads: [{ force: 10 }],
      }),
    );
    for (const { U3 } of rows("jointDisplacements")) expectNear(U3, -0.02, 1e-7);
    expectNear(
      rows("jointReactions").map(({ F3 }) => F3),
      [10, 10, 20, 20],
      1e-7,
    );
  });

  test("a slab on area springs settles by q/k, and edge springs take k·t·L", () => {
    const { rows, moved } = solve(
      withBodies({
        joints: jointsAt({ A: [0, 0, 0, ["U2"]], B: [4, 0], C: [4, 1], D: [0, 1] }),
        areas: [{ name: "S", joints: [..."ABCD"], divisions1: 3, divisions2: 2 }],
        areaSprings: [
          { area: "S", stiffness: 2000 },
          { area: "S", face: "EDGE", edge: 4, stiffness: 1e4 },
        ],
        areaUniformLoads: [
          { area: "S", force: 10 },
          { area: "S", direction: "X", force: 5 },
        ],
      }),
    );
    for (const { U3 } of rows("jointDisplacements")) expectNear(U3, -0.005);
    expectNear(moved("D").U1, 20 / 1e3);
    expectNear(sum(rows("jointReactions"), "F3"), 40);
  });

  test("a solid's face springs act along the stated vector", () => {
    const joints = boxJoints("J", [0, 0, 0], [1, 2, 3]);
    const vectors = [
      [2, 0, 0],
      [0, 1, 0],
      [0, 0, -1],
    ];
    const { moved } = solve(
      withBodies({
        joints,
        solids: [{ name: "S", joints: namesOf(joints), divisions1: 2 }],
        solidSprings: vectors.map((vector, n) => ({
          solid: "S",
          face: 5,
          direction: "VECTOR",
          vector,
          stiffness: 1000 * (n + 1),
        })),
        loadPatterns: [{ name: "L", selfWeight: 1 }],
      }),
    );
    expectNear(moved("J1").U3, -75 / 3000);
  });
});
