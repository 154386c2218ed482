import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { linearStatic } from "../../src/engine/analyses/linear-static.js";
import { solveTogether } from "../../src/engine/analyses/together.js";
import { meshModel } from "../../src/engine/mesh/mesh.js";
import { Recovery } from "../../src/engine/results/recovery.js";
import { Factoriser } from "../../src/engine/system/factoriser.js";
import { stiffnessSystem } from "../../src/engine/system/stiffness-system.js";
import { buildModel } from "../../src/index.js";
import { inStepsOfOneOver, seeded } from "../support/seeded.js";
import {
  beam,
  EA,
  EI,
  expectNear,
  failureOf,
  FIXED,
  HINGE,
  PINNED,
  ROLLER,
  rotated,
  SECTION,
  solve,
  structure,
} from "../support/structures.js";

const SEEDED = seeded(60);
const step = inStepsOfOneOver(1000);
const turns = fc.record({
  axis: fc.tuple(step(-1, 1), step(-1, 1), step(0.1, 1)),
  radians: step(0, 6.3),
});
const unitSets = fc.record({
  forceUnit: fc.constantFrom("N", "KN", "KIP"),
  lengthUnit: fc.constantFrom("M", "MM", "FT"),
});

function placed(name, point, { axis, radians }, restraints = []) {
  const [x, y, z] = rotated(point, axis, radians);
  return { name, x, y, z, restraints };
}

describe("a mechanism is refused", () => {
  test("with the joints and directions that move, and no others", () => {
    const pins = { releasesI: ["M3"], releasesJ: ["M3"] };
    const failure = failureOf(
      structure({
        settings: { availableDofs: ["UX", "UZ", "RY"] },
        joints: [
          { name: "A", restraints: FIXED },
          { name: "B", z: 3 },
          { name: "C", x: 4, z: 3 },
          { name: "D", x: 4, restraints: FIXED },
          { name: "sound", x: 7 },
        ],
        frames: [
          { name: "1", jointI: "A", jointJ: "B", ...pins },
          { name: "2", jointI: "B", jointJ: "C" },
          { name: "3", jointI: "D", jointJ: "C", ...pins },
          { name: "4", jointI: "D", jointJ: "sound" },
        ],
        jointLoads: [{ joint: "B", f3: -1 }],
      }),
    );
    expect(failure.code).toBe("UNSTABLE");
    expect(failure.message).toContain("movement of joint B (U1), joint C (U1).");
  });

  test("when a beam is free to spin about its own axis", () => {
    const failure = failureOf(
      beam(4, ["U1", "U2", "U3"], ROLLER, { frameDistributedLoads: [{ force: 1 }] }),
    );
    expect(failure.message).toContain("joint I (R1), joint J (R1).");
  });

  test("naming each of two separate loose parts", () => {
    const input = beam(4, FIXED, []);
    input.joints.push(...["p", "q", "r", "s"].map((name, i) => ({ name, x: i, y: 5 + i * i })));
    input.frames.push(
      { name: "a", jointI: "p", jointJ: "q", section: "S", i33Modifier: 1e6 },
      { name: "b", jointI: "r", jointJ: "s", section: "S" },
    );
    expect(failureOf(input).message.match(/joint \w+/g)).toEqual([
      "joint p",
      "joint q",
      "joint r",
      "joint s",
    ]);
  });

  test("in any units and orientation, whatever stiffnesses lie beside it", () => {
    fc.assert(
      fc.property(
        turns,
        unitSets,
        fc.constantFrom(1, 1e4, 1e8),
        fc.nat(2),
        (turn, settings, ratio, stiffOne) => {
          // A rigid-jointed portal on two ball joints can fall over about the line between them.
          const ball = ["U1", "U2", "U3"];
          const stiff = {
            areaModifier: ratio,
            i33Modifier: ratio,
            i22Modifier: ratio,
            torsionModifier: ratio,
          };
          const input = structure({
            settings,
            joints: [
              placed("A", [0, 0, 0], turn, ball),
              placed("B", [0, 0, 3], turn),
              placed("C", [4, 0, 3], turn),
              placed("D", [4, 0, 0], turn, ball),
            ],
            frames: ["AB", "BC", "CD"].map((name, i) => ({
              name,
              jointI: name[0],
              jointJ: name[1],
              ...(i === stiffOne && stiff),
            })),
          });
          expect(failureOf(input)).toMatchObject({
            code: "UNSTABLE",
            message: expect.stringMatching(/joint B \(U.*joint C \(U/),
          });
        },
      ),
      SEEDED,
    );
  });
});

describe("a direction with no stiffness", () => {
  const vee = (turn, load) => {
    const [f1, f2, f3] = rotated(load, turn.axis, turn.radians);
    const ball = ["U1", "U2", "U3"];
    return structure({
      joints: [
        placed("A", [-3, 0, 4], turn, ball),
        placed("B", [3, 0, 4], turn, ball),
        placed("P", [0, 0, 0], turn),
      ],
      frames: ["A", "B"].map((name) => ({
        name,
        jointI: name,
        jointJ: "P",
        releasesI: [...HINGE, "T"],
        releasesJ: HINGE,
      })),
      jointLoads: [{ joint: "P", f1, f2, f3 }],
    });
  };

  test("is dropped, with a warning, if it has no load, at any angle", () => {
    fc.assert(
      fc.property(turns, (turn) => {
        const result = solve(vee(turn, [0, 0, -16]));
        const { U1, U2, U3 } = result.moved("P");
        expectNear([result.forces("A", 0).P, Math.hypot(U1, U2, U3)], [10, (10 * 5) / EA / 0.8]);
        expect(result.warnings).toEqual([
          expect.stringMatching(/no stiffness and no load.*joint P/),
        ]);
      }),
      SEEDED,
    );
  });

  test("fails the case that loads it, at any angle", () => {
    fc.assert(
      fc.property(turns, (turn) => {
        expect(failureOf(vee(turn, [0, 0.001, -16])).message).toMatch(
          /nothing resists the load on joint P/,
        );
      }),
      SEEDED,
    );
  });

  test("fails a case that loads a joint with nothing attached", () => {
    const input = beam(4, FIXED, [], { jointLoads: [{ joint: "lone", m2: 1 }] });
    input.joints.push({ name: "lone", y: 1 });
    expect(failureOf(input).message).toMatch(/joint lone \(R2\)/);
  });
});

describe("a sound model solves to nine figures", () => {
  test("with a stiffness ratio of 1e8, in any orientation", () => {
    fc.assert(
      fc.property(turns, (turn) => {
        const [f1, f2, f3] = rotated([0, 0, 10], turn.axis, turn.radians);
        const stiff = {
          areaModifier: 1e8,
          i33Modifier: 1e8,
          i22Modifier: 1e8,
          torsionModifier: 1e8,
        };
        const result = solve(
          structure({
            joints: [
              placed("A", [0, 0, 0], turn, FIXED),
              placed("B", [3, 0, 0], turn),
              placed("C", [5, 0, 0], turn),
            ],
            frames: [
              { name: "soft", jointI: "A", jointJ: "B" },
              { name: "stiff", jointI: "B", jointJ: "C", ...stiff },
            ],
            jointLoads: [{ joint: "C", f1, f2, f3 }],
          }),
        );
        // ∫ P(L − x)²/EI dx over each part
        const { U1, U2, U3 } = result.moved("C");
        const { V2, V3, M2, M3 } = result.forces("stiff", 0);
        expectNear(
          [Math.hypot(U1, U2, U3), Math.hypot(V2, V3), Math.hypot(M2, M3)],
          [(10 * (117 + 8e-8)) / (3 * EI), 10, 20],
        );
        expect(result.equilibriumError).toBeLessThan(1e-12);
      }),
      SEEDED,
    );
  });

  test("with a sloping member whose area alone is 1e8 times larger", () => {
    const input = beam(4, FIXED, [], {
      frame: { areaModifier: 1e8 },
      jointLoads: [{ joint: "J", f3: -10 }],
    });
    input.joints[1].z = 3;
    const result = solve(input);
    expectNear([result.forces("F", 0).P, result.bent("F", 5).U2], [-6, (-8 * 125) / (3 * EI)]);
  });

  test("on springs 1e8 times softer than itself", () => {
    const jointSprings = ["I", "J"].map((joint) => ({
      joint,
      u1: 1e-4,
      u2: 1e-4,
      u3: 1e-4,
      r1: 1e-4,
    }));
    const result = solve(beam(4, [], [], { jointSprings, frameDistributedLoads: [{ force: 2 }] }));
    expectNear([result.moved("I").U3, result.forces("F", 2).M3], [-4e4, 4]);
  });

  test("as a cantilever of 2,000 elements", () => {
    const input = beam(100, FIXED, [], { jointLoads: [{ joint: "J", f3: 1 }] });
    for (let i = 1; i < 2000; i++) input.joints.push({ name: `${i}`, x: i / 20 });
    expectNear(solve(input).moved("J").U3, 1e6 / (3 * EI));
  });
});

test("stiffnesses beyond working precision are refused rather than solved wrongly", () => {
  const input = beam(4, FIXED, [], {
    frame: { areaModifier: 1e16 },
    jointLoads: [{ joint: "J", f3: -10 }],
  });
  input.joints[1].z = 3;
  expect(failureOf(input).message).toMatch(/joint J/);
});

test.each([1e305, 1e-320])("an area of %d, which overflows, is refused", (area) => {
  const input = beam(4, PINNED, ROLLER, {
    frameSections: [{ ...SECTION, area }],
    jointLoads: [{ joint: "J", f1: 1 }],
  });
  expect(failureOf(input).message).toMatch(/too large/);
});

// The load is 8, and its moment of 16 over a model of size 4 counts as 4 more. The first fault leaves
// half the load unbalanced, 4/12; the second loses 1% of it, 0.08/12.
describe("the equilibrium check fails a case", () => {
  function solveAfter(spoil) {
    const model = buildModel(beam(4, FIXED, [], { frameDistributedLoads: [{ force: 2 }] }));
    const system = stiffnessSystem(meshModel(model), new Factoriser(), 0);
    spoil(system, system.mesh.elements[0]);
    const [outcome] = solveTogether(system, [
      linearStatic(system, new Recovery(system.mesh), {
        scales: new Map([[model.loadPatterns[0].id, 1]]),
        accelerations: [],
      }),
    ]);
    return outcome.message;
  }

  test("whose equations were solved wrongly", () => {
    const failure = solveAfter(
      (system) => (system.factors.solveAll = (all) => all.map((one) => one.fill(0))),
    );
    expect(failure).toMatch(/equilibrium error is 3.3e-1, most at joint J \(U3/);
  });

  test("whose element loses part of its span load, though every joint is in balance", () => {
    const failure = solveAfter((_system, element) => {
      const nodeForces = element.nodeForces.bind(element);
      element.nodeForces = (...given) => nodeForces(...given).map((force) => 0.99 * force);
    });
    expect(failure).toMatch(/equilibrium error is 6.7e-3, over the whole structure/);
  });
});
