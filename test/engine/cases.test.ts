import { describe, expect, test } from "vitest";
import { analyse, buildModel } from "../../src/index.js";
import {
  beam,
  EI,
  expectNear,
  FIXED,
  MATERIAL,
  resultsOf,
  solve,
  structure,
} from "../support/structures.js";
import { jointsAt, withBodies } from "../support/surfaces.js";

describe("acceleration loads", () => {
  const mass = { joint: "J", u1: 1, u2: 2, u3: 3, r1: 4, r2: 5, r3: 6 };

  test("load each mass the opposite way, in the mass's own axes", () => {
    const input = beam(4, FIXED, [], {
      jointMasses: [mass],
      caseAccelerations: [{ loadCase: "L", x: 10, y: 10, z: 10 }],
    });
    expectNear(solve(input).base, { FX: 10, FY: 20, FZ: 30 });
    input.joints[1].angleA = 90;
    expectNear(solve(input).base, { FX: 20, FY: 10, FZ: 30 });
  });

  test("turn about the axes of the coordinate system that they name", () => {
    const { reaction } = solve(
      beam(4, FIXED, [], {
        coordinateSystems: [{ name: "C", x: 1 }],
        jointMasses: [mass],
        caseAccelerations: [{ loadCase: "L", coordinateSystem: "C", rz: 2 }],
      }),
    );
    expectNear(reaction("I"), { F2: 2 * 2 * 3, M3: 12 * 4 + 6 * 2 });
  });

  test("fail, and alone, where a mass source that is not supported would change them", () => {
    const { cases } = analyse(
      buildModel(
        beam(4, FIXED, [], {
          loadCases: [{ name: "L" }, { name: "A" }],
          caseAccelerations: [{ loadCase: "A", x: 1 }],
          keptTables: [{ table: "MASS SOURCE", effect: "MASS" }],
        }),
      ),
    );
    expect(cases.map(({ failure }) => failure?.message)).toEqual([
      undefined,
      'table "MASS SOURCE" is not supported',
    ]);
  });
});

describe("a multi-step case", () => {
  const analysis = analyse(
    buildModel(
      beam(3, FIXED, [], {
        loadPatterns: [{ name: "L" }, { name: "W" }],
        jointLoads: [
          { joint: "J", f3: -1 },
          { joint: "J", f3: 4, pattern: "W" },
        ],
        loadCases: [{ name: "M", type: "MULTISTEP_STATIC" }],
        caseLoads: [
          { loadCase: "M", pattern: "L" },
          { loadCase: "M", pattern: "W", step: 2 },
          { loadCase: "M", pattern: "W", step: 3, scale: -0.5 },
          { loadCase: "M", pattern: "W", step: 4, scale: 0.25 },
        ],
        combinations: [{ name: "C" }],
        combinationTerms: [{ combination: "C", loadCase: "M", scale: -2 }],
      }),
    ),
  );
  const tip = (name, step) => (resultsOf(analysis, name, step).moved("J").U3 * EI) / 9;

  test("has a solution for each step", () => {
    expect(analysis.cases[0].steps.map(({ type, number }) => `${type} ${number}`)).toEqual([
      "STEP 1",
      "STEP 2",
      "STEP 3",
      "STEP 4",
    ]);
    expectNear(
      [0, 1, 2, 3].map((step) => tip("M", step)),
      [-1, 3, -3, 0],
    );
  });

  test("enters a combination as the envelope of all its steps", () => {
    expectNear([tip("C", 0), tip("C", 1)], [6, -6]);
  });
});

describe("cases that start from others", () => {
  const model = buildModel(
    beam(3, FIXED, [], {
      loadCases: [
        { name: "C", initialCase: "B" },
        { name: "B", initialCase: "A", run: false },
        { name: "A", type: "UNSUPPORTED", run: false },
        { name: "E", initialCase: "L" },
        { name: "L" },
      ],
    }),
  );
  const outcomes = (cases) =>
    analyse(model, { cases }).cases.map(
      ({ name, failure }) => `${name} ${failure?.code ?? "done"}`,
    );

  test("run after them, and a failure skips only what depends on it", () => {
    expect(outcomes([])).toEqual([
      "A UNSUPPORTED",
      "B DEPENDENCY",
      "C DEPENDENCY",
      "L done",
      "E done",
    ]);
  });

  test("bring only what they need into a run that names them", () => {
    expect(outcomes(["E"])).toEqual(["L done", "E done"]);
  });
});

describe("section cuts", () => {
  const wall = (sectionCuts, members = []) =>
    solve(
      withBodies({
        joints: jointsAt({
          A: [0, 0, 0, FIXED],
          B: [2, 0, 0, FIXED],
          C: [2, 0, 4],
          D: [0, 0, 4],
          E: [5, 0, 0, FIXED],
          F: [5, 0, 4],
        }),
        areas: [
          { name: "W", joints: [..."ABCD"], divisions1: 3, divisions2: 4, restrainEdges: true },
        ],
        frames: [{ name: "P", jointI: "E", jointJ: "F" }],
        loadPatterns: [{ name: "L", selfWeight: 1 }],
        jointLoads: [
          { joint: "D", f1: 10 },
          { joint: "F", f2: 3 },
        ],
        groups: [{ name: "G" }],
        groupMembers: members.map((member) => ({ group: "G", ...member })),
        sectionCuts: sectionCuts.map((cut, n) => ({ name: `S${n}`, ...cut })),
      }),
    );
  const level = (z, to) => [-1, -1, z, to, -1, z, to, 1, z, -1, 1, z];

  test("by group sum what the group's joints apply to its elements, new joints included", () => {
    const [cut, turned] = wall(
      [{ group: "G" }, { group: "G", about: [0, 0, 0], angleA: 90 }],
      [{ area: "W" }, { joint: "A" }, { joint: "B" }],
    ).rows("sectionCutForces");
    expectNear(cut, { F1: -10, F3: 20, M2: -40 });
    expectNear(turned, { F2: 10, F3: 20, M1: -60 });
  });

  test("by quadrilateral take only the elements that it crosses, from either side", () => {
    const rows = wall([
      { quadrilaterals: level(1, 3) },
      { quadrilaterals: level(1, 3), positiveSide: false },
      { quadrilaterals: level(1, 6) },
    ]).rows("sectionCutForces");
    expectNear(rows[0], { F1: 10, F2: 0, F3: -15, M2: 30 });
    expectNear(rows[1], { F1: -10, F3: 15, M2: -30 });
    expectNear(rows[2], { F1: 10, F2: 3 });
  });

  test("that meet nothing say so", () => {
    expect(wall([{ quadrilaterals: level(9, 3) }]).warnings).toEqual([
      "section cut S0 cuts no element, so its forces are zero",
    ]);
  });
});

test("generalized displacements are the sums that their terms say", () => {
  const { rows } = solve(
    beam(3, FIXED, [], {
      jointLoads: [{ joint: "J", f3: EI }],
      generalizedDisplacements: [{ name: "A", rotational: true }, { name: "B" }],
      displacementTerms: [
        { displacement: "A", joint: "J", slopeU3: 1 / 3, r2: 1 },
        { displacement: "B", joint: "J", u3: 2 },
        { displacement: "B", joint: "J", armR2: 2 },
      ],
    }),
  );
  expectNear(
    rows("generalizedMovements").map(({ Translation, Rotation }) => [Translation, Rotation]),
    [
      [0, 3 - 4.5],
      [18 - 9, 0],
    ],
  );
});

test("element joint forces are K·u less the loads, in each joint's axes", () => {
  const input = beam(4, FIXED, [], {
    frameDistributedLoads: [{ force: 2 }],
    jointLoads: [{ joint: "J", f1: 5 }],
  });
  input.joints[1].angleA = 90;
  const [atI, atJ] = solve(input).rows("frameJointForces");
  expectNear(atI, { F1: -5, F3: 8, M2: -16 });
  expectNear(atJ, { F1: 0, F2: -5, F3: 0 });
});

test("principal values are worked out after a sum, and an envelope has none", () => {
  const pressures = [
    [2, "L", -10],
    [3, "W", -30],
  ];
  const analysis = analyse(
    buildModel(
      withBodies({
        section: { type: "PLANE_STRESS" },
        joints: jointsAt({
          A: [0, 0, 0, FIXED],
          B: [1, 0, 0, ["U2"]],
          C: [1, 1],
          D: [0, 1, 0, ["U1"]],
        }),
        areas: [{ name: "S", joints: [..."ABCD"], angle: -30 }],
        loadPatterns: [{ name: "L" }, { name: "W" }],
        areaPressureLoads: pressures.map(([edge, pattern, pressure]) => ({
          area: "S",
          face: "EDGE",
          edge,
          pattern,
          pressure,
        })),
        loadCases: [{ name: "L" }, { name: "W" }],
        caseLoads: ["L", "W"].map((name) => ({ loadCase: name, pattern: name })),
        combinations: [{ name: "SUM" }, { name: "ENV", type: "ENVELOPE" }],
        combinationTerms: ["SUM", "ENV"].flatMap((combination) => [
          { combination, loadCase: "L" },
          { combination, loadCase: "W", scale: -1 },
        ]),
      }),
    ),
  );
  expectNear(resultsOf(analysis, "SUM").rows("planeStresses")[0], {
    SMax: 10,
    SMin: -30,
    SAngle: 30,
    SVM: Math.sqrt(1300),
  });
  const [envelope] = resultsOf(analysis, "ENV").rows("planeStresses");
  expectNear(envelope.S11, 7.5);
  expect(envelope.SVM).toBeNaN();
});

describe("a material with states", () => {
  const states = [
    [20, 2e8, 1e-5],
    [220, 1e8, 2e-5],
  ].map(([temperature, elasticModulus, thermalExpansion]) => ({
    material: "M",
    temperature,
    elasticModulus,
    thermalExpansion,
  }));
  const force = (frame, parts) =>
    solve(
      beam(1, FIXED, FIXED, {
        frame,
        materials: [{ ...MATERIAL, elasticModulus: 1 }],
        materialStates: states,
        frameTemperatureLoads: [{ temperature: -1 }],
        ...parts,
      }),
    ).forces("F", 0).P;

  test.each([
    [0, 20],
    [70, 0.01 * 1.75e8 * 1.25e-5],
    [900, 20],
  ])("is read at a material temperature of %d", (materialTemperature, expected) => {
    expectNear(force({ materialTemperature }), expected);
  });

  test("is read at the mean of a joint pattern", () => {
    const parts = {
      jointPatterns: [{ name: "P" }],
      jointPatternValues: [{ jointPattern: "P", joint: "J", value: 1 }],
    };
    expectNear(
      force({ materialTemperature: 240, materialTemperaturePattern: "P" }, parts),
      0.01 * 1.5e8 * 1.5e-5,
    );
  });
});

test("a mesh that cannot be made fails every case with the cause", () => {
  const input = withBodies({
    material: { poissonRatio: 0.5 },
    section: { type: "PLANE_STRAIN" },
    joints: jointsAt({ A: [0, 0, 0, FIXED], B: [1, 0], C: [1, 1] }),
    areas: [{ name: "S", joints: [..."ABC"] }],
  });
  expect(analyse(buildModel(structure(input))).cases[0].failure).toMatchObject({
    code: "INVALID_MODEL",
    message: expect.stringMatching(/^area S cannot use material C: its Poisson/),
  });
});
