import { describe, expect, test } from "vitest";
import {
  beam,
  EA,
  EI,
  expectNear,
  failureOf,
  FIXED,
  MATERIAL,
  PINNED,
  ROLLER,
  SECTION,
  solve,
} from "../support/structures.js";
import { boxJoints, ET, jointsAt, namesOf, withBodies } from "../support/surfaces.js";

/** EA = 200,000. */
const STRAND = { name: "ST", material: "M", area: 1e-3 };
const DRAPED = [
  [0, 0],
  [10, -0.4, "PARABOLA"],
  [20, 0],
];
const LOW = [
  [0, -0.2],
  [20, -0.2],
];

function tendonParts(path, load, { section = {}, tendon = {}, y = 0, ends = ["I", "J"] } = {}) {
  return {
    tendonSections: [{ ...STRAND, ...section }],
    tendons: [
      {
        name: "T",
        jointI: ends[0],
        jointJ: ends[1],
        section: "ST",
        maxSegmentLength: 0.5,
        ...tendon,
      },
    ],
    tendonPoints: path.map(([x, z, type], order) => ({ tendon: "T", order, x, y, z, type })),
    prestressLoads: load ? [{ tendon: "T", force: 1000, ...load }] : [],
  };
}

function girder(path, load, { held = [PINNED, ROLLER], parts = {}, ...options } = {}) {
  return beam(20, ...held, {
    frameSections: [{ ...SECTION, depth: 1, width: 0.4 }],
    ...tendonParts(path, load, options),
    ...parts,
  });
}

const tensions = (input) => solve(input).rows("tendonForces");

describe("as loads on a frame", () => {
  test("a straight eccentric tendon gives P and P·e, and no reactions", () => {
    const { forces, base, bent } = solve(girder(LOW, {}));
    expectNear(forces("F", 7.5), { P: -1000, M3: -200, V2: 0 });
    expectNear(bent("F", 10).U2, (200 * 400) / (8 * EI));
    expectNear(base, { FX: 0, FZ: 0, MY: 0 }, 1e-8);
  });

  test("a parabolic one lifts as a uniform load of 8·P·sag/L²", () => {
    const { forces, bent } = solve(girder(DRAPED, {}, { tendon: { maxSegmentLength: 0.503 } }));
    expectNear(forces("F", 10).M3, -400, 1e-5);
    // Chords fall short of the curve, and the force is along the tendon: 0.1% together.
    expectNear(bent("F", 10).U2, (5 * 8 * 20 ** 4) / (384 * EI), 2e-3);
  });

  test("between fixed ends it has the secondary moment of the equivalent load", () => {
    const { reaction } = solve(girder(DRAPED, {}, { held: [FIXED, ["U2", "U3", "R2"]] }));
    expectNear(reaction("I").M2, (8 * 400) / 12, 2e-3);
  });

  test("an anchor bears on the member, not on the joint beyond a release", () => {
    const frame = { releasesI: ["M3"], releasesJ: ["M3", "P"] };
    const { forces, reaction } = solve(girder(LOW, {}, { held: [FIXED, FIXED], parts: { frame } }));
    expectNear(forces("F", 7.5), { P: -1000, M3: -200 }, 1e-7);
    expectNear(reaction("I"), { F1: 0, M2: 0 }, 1e-5);
  });

  test("an external straight tendon is held by its joints; a draped one is refused", () => {
    expectNear(
      solve(
        girder(
          [
            [0, -2],
            [20, -2],
          ],
          {},
        ),
      ).forces("F", 5).M3,
      -2000,
    );
    expect(
      failureOf(
        girder(
          [
            [0, 0],
            [10, -2],
            [20, 0],
          ],
          {},
        ),
      ).message,
    ).toBe(
      "tendon T: it turns at 50% of its length, where it lies in no frame, area or solid that it may act on",
    );
  });

  test("it acts only on its group", () => {
    const parts = { groups: [{ name: "G" }] };
    expect(failureOf(girder(DRAPED, {}, { parts, tendon: { group: "G" } })).message).toMatch(
      /lies in no frame/,
    );
    const member = { ...parts, groupMembers: [{ group: "G", frame: "F" }] };
    expect(
      failureOf(girder(DRAPED, {}, { parts: member, tendon: { group: "G" } })),
    ).toBeUndefined();
  });
});

describe("losses", () => {
  const radius = (100 + 0.16) / 0.8;
  const length = 2 * radius * Math.asin(10 / radius);
  const arc = [
    [0, 0],
    [10, -0.4, "CIRCLE"],
    [20, 0],
  ];
  const friction = { friction: 0.3, wobble: 0.004 };
  const rate = 0.3 / radius + 0.004;

  test.each([
    ["I", (s) => s],
    ["J", (s) => length - s],
    ["BOTH", (s) => Math.min(s, length - s)],
  ])("friction on an arc jacked from %s follows e^−(μ/R + K)s", (jackFrom, fromJack) => {
    for (const { station, P } of tensions(girder(arc, { ...friction, jackFrom })))
      expectNear(P, 1000 * Math.exp(-rate * fromJack(station)), 1e-5);
  });

  test("a kink loses e^−μθ at once, and nothing elsewhere", () => {
    const rows = tensions(
      girder(
        [
          [0, 0],
          [10, -0.4],
          [20, 0],
        ],
        { friction: 0.3 },
      ),
    );
    for (const { station, P } of rows)
      expectNear(P, station < 10 ? 1000 : 1000 * Math.exp(-0.6 * Math.atan(0.04)));
  });

  test("anchorage set mirrors the curve near the jack, over an area of slip·EA", () => {
    const reach = 8;
    const level = 1000 * Math.exp(-0.004 * reach);
    const anchorageSet = (2 * ((1000 - level) / 0.004 - level * reach)) / 2e5;
    for (const { station, P } of tensions(girder(LOW, { wobble: 0.004, anchorageSet }))) {
      const pulled = 1000 * Math.exp(-0.004 * station);
      expectNear(P, station < reach ? 2 * level - pulled : pulled, 1e-7);
    }
  });

  test.each(["I", "BOTH"])(
    "without friction the set shortens the whole tendon, jacked from %s",
    (jackFrom) => {
      for (const { P } of tensions(girder(LOW, { anchorageSet: 0.006, jackFrom })))
        expectNear(P, 1000 - (0.006 * 2e5) / 20);
    },
  );

  test("the other losses are stresses, and more than the prestress is refused", () => {
    const losses = {
      force: undefined,
      stress: 1.2e6,
      shorteningLoss: 1e4,
      creepLoss: 2e4,
      shrinkageLoss: 3e4,
      relaxationLoss: 4e4,
    };
    expectNear(tensions(girder(LOW, losses))[0].P, 1100);
    expect(failureOf(girder(LOW, { creepLoss: 2e6 })).message).toBe(
      "tendon T: its losses are greater than its prestress",
    );
  });
});

describe("as elements", () => {
  const section = { asElements: true };
  const flexibility = 1 / EA + 0.04 / EI;

  test("it loses its share as the member shortens and bends", () => {
    for (const { P } of tensions(girder(LOW, {}, { section })))
      expectNear(P, 1000 / (1 + 2e5 * flexibility));
  });

  test("it takes force from other loads, and from its own strain and temperature", () => {
    const pulled = girder(LOW, undefined, {
      section,
      parts: { jointLoads: [{ joint: "J", f1: 100 }] },
    });
    expectNear(tensions(pulled)[5].P, 100 / EA / (1 / 2e5 + flexibility));
    const tendonStrainLoads = [
      { tendon: "T", temperature: -50, strain: -3e-4, deformation: -0.004 },
    ];
    expectNear(
      tensions(girder(LOW, undefined, { section, parts: { tendonStrainLoads } }))[5].P,
      1e-3 / (1 / 2e5 + flexibility),
    );
  });

  test("it has weight and mass, which it has not as loads", () => {
    const parts = {
      materials: [MATERIAL, { ...MATERIAL, name: "H", unitWeight: 80, unitMass: 8 }],
      loadPatterns: [{ name: "L", selfWeight: 1 }],
      caseAccelerations: [{ loadCase: "L", y: 1 }],
    };
    const base = (asElements) =>
      solve(girder(LOW, undefined, { section: { material: "H", asElements }, parts })).base;
    expectNear(base(true), { FZ: 1.6, MY: -16, FY: 0.16 });
    expectNear(base(false), { FZ: 0, FY: 0 });
  });
});

test("off the middle of a slab, it gives a uniform force and moment", () => {
  const { rows } = solve(
    withBodies({
      joints: jointsAt({ A: [0, 0, 0, FIXED], B: [4, 0], C: [4, 1], D: [0, 1, 0, FIXED] }),
      areas: [{ name: "S", joints: [..."ABCD"], divisions1: 3 }],
      ...tendonParts(
        [
          [0, -0.03],
          [4, -0.03],
        ],
        {},
        { y: 0.5, ends: ["A", "B"] },
      ),
    }),
  );
  for (const row of rows("shellForces")) expectNear(row, { F11: -1000, M11: -30 });
});

test("in a solid, as elements, it shares the strain of the concrete", () => {
  const joints = boxJoints("J", [0, -0.5, -0.05], [4, 0.5, 0.05], (x) => (x === 0 ? FIXED : []));
  const { rows } = solve(
    withBodies({
      joints,
      solids: [{ name: "S", joints: namesOf(joints), divisions1: 3 }],
      ...tendonParts(
        [
          [0, 0],
          [4, 0],
        ],
        {},
        { ends: ["J1", "J2"], section: { asElements: true }, tendon: { maxSegmentLength: 4 } },
      ),
    }),
  );
  for (const { S11 } of rows("solidStresses")) expectNear(S11, -10_000 / (1 + 2e5 / ET));
});
