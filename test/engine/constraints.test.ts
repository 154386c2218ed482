import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inStepsOfOneOver, seeded } from "../support/seeded.js";
import {
  EA,
  EI,
  expectNear,
  failureOf,
  FIXED,
  GJ,
  solve,
  structure,
} from "../support/structures.js";
import { jointsAt, sum } from "../support/surfaces.js";

const SPRING = { u1: 100, u2: 200, u3: 300, r1: 400, r2: 500, r3: 600 };

function tied(sets) {
  return {
    constraints: sets.map(([constraint], n) => ({ name: `C${n}`, ...constraint })),
    constrainedJoints: sets.flatMap(([, ...joints], n) =>
      joints.map((joint) => ({ constraint: `C${n}`, joint })),
    ),
  };
}

describe("a free joint follows a moved support", () => {
  const ground = { joint: "A", u1: 1, u2: 2, u3: 3, r1: 0.1, r2: 0.2, r3: 0.3 };
  const follows = (constraint, place, joint = {}) =>
    solve(
      structure({
        joints: [
          { name: "A", restraints: FIXED },
          { name: "B", x: place[0], y: place[1], z: place[2], ...joint },
        ],
        coordinateSystems: [{ name: "TURNED", aboutZ: 90 }],
        jointSprings: [{ joint: "B", ...SPRING }],
        groundDisplacements: [ground],
        ...tied([[constraint, "A", "B"]]),
      }),
    ).moved("B");

  // With the arm (4, 5, 6), θ × arm = (1.2 − 1.5, 1.2 − 0.6, 0.5 − 0.8).
  test.each([
    [{ type: "BODY" }, [0.7, 2.6, 2.7, 0.1, 0.2, 0.3]],
    [{ type: "BODY", dofs: ["U1", "R2"] }, [2.2, 0, 0, 0, 0.2, 0]],
    [{ type: "DIAPHRAGM", axis: "Z" }, [-0.5, 3.2, 0, 0, 0, 0.3]],
    [{ type: "PLATE", axis: "Z" }, [0, 0, 2.7, 0.1, 0.2, 0]],
    [{ type: "ROD", axis: "Y" }, [0, 2, 0, 0, 0, 0]],
    [{ type: "BEAM", axis: "X" }, [0, 3.2, 2.2, 0, 0.2, 0.3]],
    [{ type: "EQUAL", dofs: ["U2", "R1"] }, [0, 2, 0, 0.1, 0, 0]],
    [{ type: "EQUAL", dofs: ["U2", "R1"], coordinateSystem: "TURNED" }, [1, 0, 0, 0, 0.2, 0]],
    [{ type: "WELD" }, [0, 0, 0, 0, 0, 0]],
    [{ type: "WELD", tolerance: 9 }, [0.7, 2.6, 2.7, 0.1, 0.2, 0.3]],
  ])("as %j says", (constraint, [U1, U2, U3, R1, R2, R3]) => {
    expectNear(follows(constraint, [4, 5, 6]), { U1, U2, U3, R1, R2, R3 });
  });

  test("in its own axes, for a local constraint", () => {
    expectNear(follows({ type: "LOCAL" }, [4, 5, 6], { angleA: 40, angleB: 25 }), {
      U1: 1,
      U2: 2,
      U3: 3,
      R1: 0.1,
      R2: 0.2,
      R3: 0.3,
    });
  });

  test("along the line between the joints, for a rod with no stated axis", () => {
    const { U1, U2 } = follows({ type: "ROD" }, [3, 4, 0]);
    expectNear(0.6 * U1 + 0.8 * U2, 0.6 + 1.6);
    expectNear((100 * U1) / (200 * U2), 3 / 4);
  });
});

describe("a floor on four columns", () => {
  const corners = [
    [0, 0],
    [6, 0],
    [6, 4],
    [0, 4],
  ];
  const floor = (sets, parts = {}) =>
    structure({
      joints: corners.flatMap(([x, y], n) =>
        jointsAt({ [`B${n}`]: [x, y, 0, FIXED], [`T${n}`]: [x, y, 3] }),
      ),
      frames: corners.map((_, n) => ({ name: `F${n}`, jointI: `B${n}`, jointJ: `T${n}` })),
      jointLoads: [{ joint: "T0", f1: 40 }],
      ...tied(sets),
      ...parts,
    });
  const k = (3 * EI) / 27;
  const twist = (40 * 2) / (4 * k * 13 + (4 * GJ) / 3);
  const diaphragm = { type: "DIAPHRAGM" };

  test.each([
    ["one diaphragm", [[diaphragm, "T0", "T1", "T2", "T3"]]],
    [
      "a chain",
      [
        [diaphragm, "T2", "T3"],
        [diaphragm, "T0", "T1"],
        [diaphragm, "T1", "T2"],
      ],
    ],
    [
      "overlapping ones",
      [
        [diaphragm, "T0", "T1", "T2"],
        [diaphragm, "T1", "T2", "T3"],
        [{ type: "ROD" }, "T0", "T2"],
      ],
    ],
  ])("sways by P/Σk and turns by P·e/Σk·r², with %s", (_, sets) => {
    const { moved, rows, warnings } = solve(floor(sets));
    expectNear(moved("T2"), { U1: 10 / k - 2 * twist, U2: 3 * twist, R3: twist });
    const onCorner = rows("constraintForces").filter(({ joint }) => joint === "T2");
    expectNear(
      [sum(onCorner, "F1"), sum(onCorner, "F2"), sum(onCorner, "M3")],
      [10 - 2 * k * twist, 3 * k * twist, (GJ / 3) * twist],
    );
    expectNear(sum(rows("constraintForces"), "F1"), 0);
    expect(warnings).toEqual([]);
  });

  test("turns about a corner that is held, which takes the rest as its reaction", () => {
    const input = floor([[diaphragm, "T0", "T1", "T2", "T3"]]);
    input.joints.find(({ name }) => name === "T2").restraints = ["U1", "U2"];
    const { moved, reaction } = solve(input);
    const turn = (40 * 4) / (k * (52 + 16 + 36) + (4 * GJ) / 3);
    expectNear(moved("T0").R3, turn);
    expectNear(reaction("T2"), { F1: -40 + 2 * 4 * k * turn, F2: -2 * 6 * k * turn });
  });

  test("with the bases in a diaphragm too, each keeps its own reaction", () => {
    const { reaction, warnings } = solve(
      floor([
        [diaphragm, "T0", "T1", "T2", "T3"],
        [diaphragm, "B0", "B1", "B2", "B3"],
      ]),
    );
    expectNear(reaction("B2").F1, -(10 - 2 * k * twist));
    expect(warnings).toEqual([]);
  });

  test("a settlement that a rigid body cannot follow fails the case, naming the constraint", () => {
    const input = floor([[{ type: "BODY" }, "B0", "B1"]], {
      groundDisplacements: [{ joint: "B1", u3: -0.01 }],
    });
    expect(failureOf(input).message).toBe(
      "the imposed movements contradict constraint C0, which cannot deform",
    );
  });

  test("tying joints that are out of line gets a warning, since the reactions then miss a moment", () => {
    const { base, warnings } = solve(floor([[{ type: "EQUAL", dofs: ["U1"] }, "T0", "T3"]]));
    expectNear(base, { FX: -40, MZ: 80 });
    expect(warnings[0]).toMatch(/^the reactions do not balance the loads/);
  });
});

test("supports that hold one rigid body in one direction share evenly, with a warning", () => {
  const { reaction, warnings } = solve(
    structure({
      joints: jointsAt({
        A: [0, 0, 0, FIXED],
        B: [1, 0],
        C: [2, 0, 0, FIXED],
        D: [3, 0, 0, FIXED],
      }),
      jointLoads: [{ joint: "B", f1: 9 }],
      ...tied([[{ type: "ROD" }, "A", "B", "C", "D"]]),
    }),
  );
  expectNear(
    ["A", "C", "D"].map((joint) => reaction(joint).F1),
    [-3, -3, -3],
  );
  expect(warnings).toEqual([
    "several supports hold constraint C0 in one direction; only the sum of their reactions follows from statics",
  ]);
});

test("welds that share a joint chain, and join only the joints that coincide", () => {
  const { moved } = solve(
    structure({
      joints: jointsAt({ A: [0, 0, 0, FIXED], B: [2, 0], C: [2, 0], D: [2, 0], E: [4, 0] }),
      frames: [
        { name: "1", jointI: "A", jointJ: "B" },
        { name: "2", jointI: "D", jointJ: "E" },
      ],
      jointLoads: [{ joint: "E", f1: 5, f3: 3 }],
      ...tied([
        [{ type: "WELD" }, "A", "B", "C"],
        [{ type: "WELD" }, "C", "D", "E"],
      ]),
    }),
  );
  expectNear(moved("E"), { U1: 20 / EA, U3: 64 / EI });
});

test("a sloping diaphragm finds its own plane", () => {
  const { moved } = solve(
    structure({
      joints: jointsAt({ A: [0, 0, 0, FIXED], B: [4, 0, 3], C: [0, 5, 0] }),
      jointSprings: ["B", "C"].map((joint) => ({ joint, u1: 100, u2: 100, u3: 100 })),
      jointLoads: [{ joint: "B", f3: 10 }],
      ...tied([[{ type: "DIAPHRAGM" }, "A", "B", "C"]]),
    }),
  );
  expectNear(moved("B"), { U1: -0.6 * 0.08, U2: 0, U3: 0.8 * 0.08 });
});

test("any mesh of body constraints acts as one rigid body, whatever the joints' names and axes", () => {
  const number = inStepsOfOneOver(10)(-5, 5);
  const joint = fc.record({
    x: number,
    y: number,
    z: number,
    angleA: fc.integer({ min: 0, max: 90 }),
    angleC: fc.integer({ min: 0, max: 90 }),
  });
  const pairs = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 5 });
  fc.assert(
    fc.property(
      fc.array(joint, { minLength: 5, maxLength: 5 }),
      fc.shuffledSubarray([..."ABCDE"], { minLength: 5 }),
      pairs,
      (joints, names, extra) => {
        const links = [[3, 4], [0, 1], ...extra, [2, 3], [1, 2]].filter(([a, b]) => a !== b);
        const { moved } = solve(
          structure({
            joints: joints.map((one, n) => ({
              ...one,
              name: names[n],
              ...(n === 0 && { angleA: 0, angleC: 0 }),
            })),
            jointSprings: [{ joint: names[0], ...SPRING }],
            jointLoads: [{ joint: names[4], f3: 6 }],
            ...tied(links.map(([a, b]) => [{}, names[a], names[b]])),
          }),
        );
        const [dx, dy] = [joints[4].x - joints[0].x, joints[4].y - joints[0].y];
        expectNear(moved(names[0]), {
          U1: 0,
          U3: 6 / 300,
          R1: (6 * dy) / 400,
          R2: (-6 * dx) / 500,
          R3: 0,
        });
      },
    ),
    seeded(40),
  );
});
