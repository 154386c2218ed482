import { describe, expect, test } from "vitest";
import {
  beam,
  EA,
  EI,
  expectNear,
  FIXED,
  GJ,
  MATERIAL,
  PINNED,
  ROLLER,
  SECTION,
  solve,
  structure,
} from "../support/structures.js";

const cantileverTo = (tip, parts, frame = {}) =>
  structure({
    joints: [
      { name: "I", restraints: FIXED },
      { name: "J", ...tip },
    ],
    frames: [{ name: "F", jointI: "I", jointJ: "J", ...frame }],
    ...parts,
  });

describe("a cantilever with a load at its tip", () => {
  // Along X, axis 2 is +Z and axis 3 is −Y.
  const jointLoads = [{ joint: "J", f1: 7, f2: -3, f3: 5, m1: 2 }];

  test("has the manual's signs for all six forces", () => {
    const result = solve(beam(4, FIXED, [], { jointLoads }));
    expectNear(result.forces("F", 0), { P: 7, V2: 5, V3: 3, T: 2, M2: 12, M3: 20 });
    expectNear(result.base, { FX: -7, FY: 3, FZ: -5, MX: -2, MY: 20, MZ: 12 });
  });

  test("deflects by bending and by shear, each plane with its own properties and modifiers", () => {
    const frameSections = [
      {
        ...SECTION,
        i22: 3e-5,
        shearArea2: 2e-3,
        shearArea3: 1e-3,
        i33Modifier: 0.5,
        areaModifier: 3,
      },
    ];
    const frame = {
      i33Modifier: 0.7,
      i22Modifier: 2,
      torsionModifier: 0.1,
      shearArea3Modifier: 4,
      shearArea2Modifier: 0.5,
    };
    const result = solve(beam(4, FIXED, [], { jointLoads, frameSections, frame }));
    expectNear(result.moved("J"), {
      U1: (7 * 4) / (3 * EA),
      U2: -3 * (64 / (3 * 0.6 * EI) + 4 / (8e7 * 4e-3)),
      U3: 5 * (64 / (3 * 0.35 * EI) + 4 / (8e7 * 1e-3)),
      R1: (2 * 4) / (0.1 * GJ),
    });
    // Px²(3L − x)/6EI + Px/GA, and a section that turns by bending alone.
    expectNear(result.bent("F", 2), {
      U2: 5 * (40 / (6 * 0.35 * EI) + 2 / 8e4),
      R3: (5 * 6) / (0.35 * EI),
    });
  });

  test("takes a frame's own material in place of its section's", () => {
    const materials = [MATERIAL, { name: "soft", elasticModulus: 1e8, shearModulus: 1e7 }];
    const result = solve(
      beam(4, FIXED, [], { jointLoads, materials, frame: { material: "soft" } }),
    );
    expectNear(result.moved("J"), { U1: 28 / 1e6, R1: 8 / 1e3 });
  });

  test("with a product of area, bends as the same section does on its principal axes", () => {
    const [major, minor] = [3e-4, 1e-4];
    const skew = {
      ...SECTION,
      i33: (major + minor) / 2,
      i22: (major + minor) / 2,
      i23: (major - minor) / 2,
    };
    const { U2, U3 } = solve(
      beam(4, FIXED, [], { jointLoads: [{ joint: "J", f3: 6 }], frameSections: [skew] }),
    ).moved("J");
    // The stiff direction is +2 +3, which is +Z −Y, and each principal direction takes half the load.
    const [stiff, soft] = [major, minor].map((inertia) => (3 * 64) / (3 * 2e8 * inertia));
    expectNear([U3, U2], [soft + stiff, soft - stiff]);
  });
});

describe("local axes", () => {
  const shearsUnder = (tip, load, angle = 0) =>
    solve(cantileverTo(tip, { jointLoads: [{ joint: "J", ...load }] }, { angle })).forces("F", 0);

  test("axis 2 of a vertical frame is +X, whichever way the frame points", () => {
    expectNear(shearsUnder({ z: 3 }, { f1: 1, f2: 2 }), { V2: 1, V3: 2 });
    expectNear(shearsUnder({ z: -3 }, { f1: 1, f2: 2 }), { V2: 1, V3: -2 });
  });

  test("a frame is vertical only within a sine of 0.001", () => {
    expectNear(shearsUnder({ y: 0.0029, z: 3 }, { f1: 1 }), { V2: 1, V3: 0 });
    expectNear(shearsUnder({ y: 0.0031, z: 3 }, { f1: 1 }), { V2: 0, V3: 1 });
  });

  test("the angle turns axis 2 towards axis 3", () => {
    expectNear(shearsUnder({ x: 3 }, { f3: 2 }, 30), { V2: Math.sqrt(3), V3: -1 });
  });
});

describe("span loads", () => {
  test("a triangular load between fixed ends gives 3wL/20, 7wL/20, wL²/30 and wL²/20", () => {
    const result = solve(
      beam(6, FIXED, FIXED, { frameDistributedLoads: [{ force: 0, endForce: 10 }] }),
    );
    expectNear(result.reaction("I"), { F3: 9, M2: -12 });
    expectNear(result.reaction("J"), { F3: 21, M2: 18 });
  });

  test("a very short trapezoid acts as a point load", () => {
    const frameDistributedLoads = [
      { startDistance: 2, endDistance: 2 + 2 ** -30, force: 0, endForce: 2 ** 31 * 27 },
    ];
    // Pab²/L² and Pa²b/L²
    const result = solve(beam(6, FIXED, FIXED, { frameDistributedLoads }));
    expectNear([result.reaction("I").M2, result.reaction("J").M2], [-24, 12], 1e-8);
  });

  test("shear deformation changes the prop's share: R = (wL⁴/8EI + wL²/2GA) / (L³/3EI + L/GA)", () => {
    const frameSections = [{ ...SECTION, shearArea2: 1e-4 }];
    const result = solve(
      beam(3, FIXED, ROLLER, { frameSections, frameDistributedLoads: [{ force: 8 }] }),
    );
    expectNear(result.reaction("J").F3, (81 / EI + 36 / 8e3) / (9 / EI + 3 / 8e3));
  });

  test("forces jump at a point load, which has a station on each side", () => {
    const framePointLoads = [
      { distance: 1.3, force: 10 },
      { distance: 1.3, direction: "LOCAL_3", moment: 5 },
    ];
    const sides = solve(beam(5, PINNED, ROLLER, { framePointLoads })).sides("F", 1.3);
    expect(sides).toHaveLength(2);
    expectNear(sides, [
      { V2: -8.4, M3: 10.92 },
      { V2: 1.6, M3: 5.92 },
    ]);
  });

  test("a point load at an end goes to the support and not into the member", () => {
    const framePointLoads = [
      { ratio: 0, force: 10 },
      { ratio: 1, force: 4 },
    ];
    const result = solve(beam(5, PINNED, ROLLER, { framePointLoads }));
    expectNear([result.reaction("I").F3, result.reaction("J").F3], [10, 4]);
    for (const row of result.sides("F")) expectNear(row.V2, 0);
  });

  test.each([
    ["LOCAL_2", -1],
    ["LOCAL_3", 1],
  ])("a uniform moment about %s turns a cantilever's tip by mL²/2EI", (direction, sign) => {
    const tip = solve(
      beam(3, FIXED, [], { frameDistributedLoads: [{ direction, moment: 4 }] }),
    ).bent("F", 3);
    const [turn, move] = direction === "LOCAL_2" ? [tip.R2, tip.U3] : [tip.R3, tip.U2];
    expectNear([turn, move], [18 / EI, (sign * 36) / EI]);
  });

  test("a projected force is scaled by the sine, and a projected moment by the cosine", () => {
    const base = (load) =>
      solve(
        cantileverTo(
          { x: 4, z: 3 },
          { frameDistributedLoads: [{ frame: "F", projected: true, ...load }] },
        ),
      ).base;
    expectNear(base({ force: 2 }), { FZ: 8, MY: -16 });
    expectNear(base({ direction: "X", force: 2 }), { FX: -6 });
    expectNear(base({ direction: "X", moment: 2 }), { MX: -8 });
  });

  test("self-weight and gravity loads use the weight modifier and not the area modifier", () => {
    const input = beam(4, FIXED, [], {
      materials: [{ ...MATERIAL, unitWeight: 80 }],
      frame: { weightModifier: 0.5, areaModifier: 9 },
      loadPatterns: [{ name: "L", selfWeight: 1.5 }],
      caseLoads: [{ loadCase: "L", pattern: "L", scale: 2 }],
      frameGravityLoads: [{ x: 0.25, y: -1 }],
    });
    expectNear(solve(input).base, { FX: -0.8, FY: 3.2, FZ: 4.8 });
  });

  test("a held bar that is heated takes EAαΔT, and a hot +3 face bends a free one towards −3", () => {
    expectNear(
      solve(beam(4, FIXED, FIXED, { frameTemperatureLoads: [{ temperature: 30 }] })).forces("F", 2)
        .P,
      -600,
    );
    expectNear(
      solve(beam(4, FIXED, [], { frameTemperatureLoads: [{ gradient3: 100 }] })).bent("F", 4).U3,
      -0.008,
    );
  });
});

describe("dividing a frame", () => {
  const twoSpans = (middle, frame) =>
    solve({
      ...beam(8, PINNED, ROLLER, { frame, frameDistributedLoads: [{ force: 10 }] }),
      joints: [
        { name: "I", restraints: PINNED },
        { name: "J", x: 8, restraints: ROLLER },
        { name: "K", x: 4, restraints: ROLLER, ...middle },
      ],
    });

  test("a joint on a frame supports it: 5wL/4 and wL²/8", () => {
    const result = twoSpans({}, {});
    expectNear(result.reaction("K").F3, 50);
    expectNear(result.sides("F", 4), [
      { V2: 25, M3: -20 },
      { V2: -25, M3: -20 },
    ]);
  });

  test("a joint beyond the tolerance does not, nor one on a frame that is not to be divided", () => {
    expectNear(twoSpans({ y: 0.0011 }, {}).reaction("K").F3, 0);
    expectNear(twoSpans({}, { divideAtJoints: false }).reaction("K").F3, 0);
    expectNear(twoSpans({ z: 0.0009 }, {}).reaction("K").F3, 50, 1e-5);
  });

  test("stations are evenly spaced, by count and by spacing", () => {
    const stations = (frame) =>
      solve(beam(0.9, FIXED, [], { frame }))
        .sides("F")
        .map(({ station }) => station);
    expect(stations({})).toHaveLength(9);
    expect(stations({ minStations: 3 })).toEqual([0, 0.45, 0.9]);
    expect(stations({ maxStationSpacing: 0.3 })).toHaveLength(4);
    expect(stations({ maxStationSpacing: 0.29 })).toHaveLength(5);
    // The ends, the middle, and each side of the two new joints.
    expect(stations({ minStations: 3, minSegments: 3 })).toHaveLength(7);
  });
});
