import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../support/seeded.js";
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
import { jointsAt } from "../support/surfaces.js";

const RECTANGLE = { name: "S", material: "M", shape: "RECTANGLE", depth: 0.4, width: 0.2 };

describe("end offsets", () => {
  test("the rigid share stiffens bending, and leaves stretch and twist alone", () => {
    const frame = { endOffsetI: 1, endOffsetJ: 0.5, rigidFactor: 0.4 };
    const { moved } = solve(
      beam(5, FIXED, [], { frame, jointLoads: [{ joint: "J", f1: 10, f3: 6, m1: 2 }] }),
    );
    // ∫ P·s²/EI over the flexible length, s from the tip.
    expectNear(moved("J"), {
      U1: 50 / EA,
      R1: 10 / GJ,
      U3: (6 * (4.6 ** 3 - 0.2 ** 3)) / (3 * EI),
    });
  });

  test("stations run between the faces", () => {
    const frame = { endOffsetI: 1, endOffsetJ: 0.5, minStations: 3 };
    const { rows } = solve(
      beam(5, PINNED, ROLLER, { frame, frameDistributedLoads: [{ force: 8 }] }),
    );
    expect(rows("frameForces").map(({ station }) => station)).toEqual([1, 2.75, 4.5]);
    expectNear(rows("frameForces")[0], { M3: 16, V2: -12 });
  });

  test("releases are at the faces, and the offsets carry the clear span as rigid brackets", () => {
    const frame = { endOffsetI: 1, endOffsetJ: 0.5, releasesI: ["M3"], releasesJ: ["M3"] };
    const { forces, reaction, bent } = solve(
      beam(5.5, FIXED, FIXED, { frame, frameDistributedLoads: [{ force: 8 }] }),
    );
    expectNear(
      [1, 3, 5].map((station) => forces("F", station).M3),
      [0, 16, 0],
    );
    expectNear(reaction("I"), { F3: 24, M2: -(16 * 1 + 8 * 0.5) });
    expectNear(reaction("J"), { F3: 20, M2: 16 * 0.5 + 4 * 0.25 });
    expectNear(bent("F", 3).U2, (-5 * 8 * 4 ** 4) / (384 * EI));
  });

  test("any stable releases act as they do on a frame of the clear length between rigid bodies", () => {
    const releases = fc.subarray(["P", "V2", "V3", "T", "M2", "M3"], { maxLength: 3 });
    const isStable = ([i, j]) =>
      i.every(
        (force) =>
          !j.includes(force) ||
          (force[0] === "M" && ![...i, ...j].includes(force === "M3" ? "V2" : "V3")),
      );
    const common = {
      jointSprings: [{ joint: "J", u1: 9e4, u2: 800, u3: 500, r1: 700, r2: 900, r3: 600 }],
      jointLoads: [{ joint: "J", f1: 3, f2: -2, f3: 5, m1: 1, m2: 2, m3: -3 }],
      // Nothing makes an offset rigid in stretch and twist, so those are made stiff throughout.
      frameSections: [
        { ...SECTION, area: 1e5, torsionConstant: 1e3, shearArea2: 0.002, shearArea3: 0.003 },
      ],
    };
    const loads = (start) =>
      ["LOCAL_1", "LOCAL_2", "LOCAL_3"].map((direction) => ({
        frame: "F",
        direction,
        startDistance: start + 0.5,
        endDistance: start + 3,
        force: 2,
        endForce: 5,
        moment: 1,
      }));
    fc.assert(
      fc.property(fc.tuple(releases, releases).filter(isStable), ([releasesI, releasesJ]) => {
        const frame = { releasesI, releasesJ, endOffsetI: 1, endOffsetJ: 0.5, rigidFactor: 1 };
        const offset = solve(
          beam(5.5, FIXED, [], { ...common, frame, frameDistributedLoads: loads(1) }),
        );
        const drawn = solve(
          structure({
            ...common,
            joints: jointsAt({ A: [1, 0, 0, FIXED], B: [5, 0], J: [5.5, 0] }),
            frames: [{ name: "F", jointI: "A", jointJ: "B", releasesI, releasesJ }],
            constraints: [{ name: "R" }],
            constrainedJoints: ["B", "J"].map((joint) => ({ constraint: "R", joint })),
            frameDistributedLoads: loads(0),
          }),
        );
        for (const x of [0, 1.5, 4]) {
          for (const key of ["P", "V2", "V3", "T", "M2", "M3"])
            expect(offset.forces("F", x + 1)[key]).toBeCloseTo(drawn.forces("F", x)[key], 5);
          for (const key of ["U1", "U2", "U3", "R1", "R2", "R3"])
            expect(offset.bent("F", x + 1)[key]).toBeCloseTo(drawn.bent("F", x)[key], 8);
        }
      }),
      seeded(60),
    );
  });

  test("automatic ones are half the size of the connected frames, measured along the frame", () => {
    const { rows } = solve(
      structure({
        frameSections: [RECTANGLE],
        joints: jointsAt({ A: [0, 0, 0, FIXED], B: [0, 0, 3], C: [5, 0, 3], D: [5, 0, 0, FIXED] }),
        frames: [
          { name: "L", jointI: "A", jointJ: "B", autoEndOffsets: true, minStations: 2 },
          { name: "M", jointI: "B", jointJ: "C", autoEndOffsets: true, minStations: 2 },
          { name: "R", jointI: "D", jointJ: "C", angle: 90, minStations: 2 },
        ],
      }),
    );
    expectNear(
      rows("frameForces").map(({ station }) => station),
      [0, 2.8, 0.2, 4.9, 0, 3],
    );
  });

  test("those that leave no clear length are cut back, with a warning", () => {
    const { rows, warnings } = solve(
      beam(2, FIXED, [], { frame: { endOffsetI: 3, endOffsetJ: 1, minStations: 2 } }),
    );
    expectNear(
      rows("frameForces").map(({ station }) => station),
      [1.485, 1.505],
    );
    expect(warnings).toEqual(["frame F: its end offsets are cut to leave 1% of its length clear"]);
  });
});

describe("partial fixity", () => {
  test("end springs of stiffness k leave wL²/12 over 1 + 2EI/kL", () => {
    const frame = { releasesI: ["M3"], releasesJ: ["M3"], fixityM3I: 5000, fixityM3J: 5000 };
    const { forces, bent } = solve(
      beam(4, FIXED, FIXED, { frame, frameDistributedLoads: [{ force: 9 }] }),
    );
    expectNear(forces("F", 0).M3, -12 / 3);
    expectNear([bent("F", 0).R3, bent("F", 4).R3], [-4 / 5000, 4 / 5000]);
  });

  test("each of the six springs adds its own flexibility to a cantilever", () => {
    const frame = {
      releasesI: ["P", "V2", "V3", "T", "M2", "M3"],
      fixityPI: 1e3,
      fixityV2I: 2e3,
      fixityV3I: 3e3,
      fixityTI: 4e3,
      fixityM2I: 5e3,
      fixityM3I: 6e3,
    };
    const { moved } = solve(
      beam(2, FIXED, [], { frame, jointLoads: [{ joint: "J", f1: 1, f2: 1, f3: 1, m1: 1 }] }),
    );
    const bending = 8 / (3 * EI);
    expectNear(moved("J"), {
      U1: 2 / EA + 1 / 1e3,
      U2: bending + 1 / 3e3 + 4 / 5e3,
      U3: bending + 1 / 2e3 + 4 / 6e3,
      R1: 2 / GJ + 1 / 4e3,
    });
  });
});

describe("insertion points", () => {
  const pulled = (frame, section = RECTANGLE) =>
    solve(
      beam(4, FIXED, [], {
        frame,
        frameSections: [section],
        jointLoads: [{ joint: "J", f1: 100 }],
      }),
    );

  test.each([
    ["TOP_CENTRE", 0, -20],
    ["BOTTOM_LEFT", 10, 20],
    ["MIDDLE_RIGHT", -10, 0],
    ["CENTROID", 0, 0],
  ])("a pull at %s bends the frame by P·e", (cardinalPoint, M2, M3) => {
    const { forces, reaction } = pulled({ cardinalPoint });
    expectNear(forces("F", 2), { P: 100, M2, M3 });
    expectNear(reaction("I"), { F1: -100, M2: 0, M3: 0 });
  });

  test("a tee's centroid is off the middle, and mirroring moves it across", () => {
    const tee = { ...RECTANGLE, shape: "TEE", flangeThickness: 0.1, webThickness: 0.1 };
    // (0.02·0.05 + 0.03·0.25) / 0.05 below the top.
    expectNear(pulled({ cardinalPoint: "TOP_CENTRE" }, tee).forces("F", 0).M3, -17);
    expectNear(pulled({ cardinalPoint: "TOP_CENTRE", mirror3: true }, tee).forces("F", 0).M3, -23);
    expectNear(
      pulled({ cardinalPoint: "TOP_CENTRE", offsetsAct: false }, tee).forces("F", 0).M3,
      0,
    );
  });

  test("joint offsets give the frame that runs between the offset ends, on rigid arms", () => {
    const load = {
      frameDistributedLoads: [{ frame: "F", force: 3 }],
      jointLoads: [{ joint: "J", f1: 5, f2: 2, m1: 1 }],
    };
    const frame = {
      offsetAxes: "GLOBAL",
      jointOffsetI: [0.3, 0.2, 0],
      jointOffsetJ: [-0.1, 0.4, 0.5],
    };
    const offset = solve(beam(4, FIXED, [], { frame, ...load }));
    const drawn = solve(
      structure({
        ...load,
        joints: jointsAt({ A: [0.3, 0.2, 0, FIXED], B: [3.9, 0.4, 0.5], J: [4, 0] }),
        frames: [{ name: "F", jointI: "A", jointJ: "B" }],
        constraints: [{ name: "R" }],
        constrainedJoints: ["B", "J"].map((joint) => ({ constraint: "R", joint })),
      }),
    );
    const values = (row) => Object.values(row).filter(Number.isFinite);
    expectNear(values(offset.moved("J")), values(drawn.moved("J")));
    expectNear(values(offset.rows("frameForces")[3]), values(drawn.rows("frameForces")[3]));
  });
});

describe("non-prismatic sections", () => {
  const sections = [
    { name: "S", shape: "NONPRISMATIC" },
    { ...SECTION, name: "A", area: 0.05, i33: 125e-4 },
    { ...SECTION, name: "B" },
  ];
  const tapered = (segments, parts) =>
    solve(
      beam(6, FIXED, [], {
        materials: [{ ...MATERIAL, unitWeight: 100, unitMass: 10 }],
        frameSections: sections,
        sectionSegments: segments.map((segment, order) => ({ section: "S", order, ...segment })),
        ...parts,
      }),
    );
  const cubic = [{ startSection: "A", endSection: "B", i33Variation: "CUBIC" }];

  test.each([1, 7])(
    "a depth that falls to a fifth, in %i elements, bends as the integral of M/EI",
    (minSegments) => {
      const { moved } = tapered(cubic, {
        frame: { minSegments },
        jointLoads: [{ joint: "J", f1: 1, f3: 1 }],
      });
      // ∫ s²/(1 + 4s)³ ds = (ln 5 + 2/5 − 1/50 − 3/2)/64, and ∫ ds/(1 + 4s) = ln 5/4, from 0 to 1.
      expectNear(moved("J"), {
        U3: ((6 ** 3 / EI) * (Math.log(5) + 0.4 - 0.02 - 1.5)) / 64,
        U1: ((6 / EA) * Math.log(5)) / 4,
      });
    },
  );

  test("weight and mass follow the area, and added mass has no weight", () => {
    const frame = { addedMass: 0.2 };
    expectNear(tapered(cubic, { frame, loadPatterns: [{ name: "L", selfWeight: 1 }] }).base, {
      FZ: 18,
      MY: -42,
    });
    expectNear(tapered(cubic, { frame, caseAccelerations: [{ loadCase: "L", z: 1 }] }).base, {
      FZ: 1.8 + 1.2,
      MY: -4.2 - 3.6,
    });
  });

  test("fixed lengths come first, shares divide the rest, and all lie between the faces", () => {
    const steps = [
      { startSection: "A", length: 1 },
      { startSection: "B", share: 3 },
      { startSection: "A" },
    ];
    const { moved } = tapered(steps, {
      frame: { endOffsetI: 1 },
      jointLoads: [{ joint: "J", f1: 1 }],
    });
    expectNear(moved("J").U1, (2 / 5 + 3 + 1 / 5) / EA);
  });

  test("one section may run over several frames", () => {
    const { moved } = tapered(cubic, {
      frame: { sectionLength: 12, sectionStart: 0.25 },
      jointLoads: [{ joint: "J", f1: 1 }],
    });
    expectNear(moved("J").U1, ((12 / 4) * Math.log(4 / 2)) / EA);
  });
});

describe("strain loads", () => {
  test("each strain moves a cantilever's tip as the matching force would, with no force", () => {
    const strains = {
      axial: 1e-3,
      shear2: 2e-3,
      shear3: 3e-3,
      twist: 4e-3,
      curvature2: 5e-3,
      curvature3: 6e-3,
    };
    const { bent, forces } = solve(beam(2, FIXED, [], { frameStrainLoads: [strains] }));
    expectNear(bent("F", 2), {
      U1: 2e-3,
      U2: 4e-3 + 12e-3,
      U3: 6e-3 + 10e-3,
      R1: 8e-3,
      R2: -10e-3,
      R3: 12e-3,
    });
    expectNear(forces("F", 1), { P: 0, V2: 0, V3: 0, T: 0, M2: 0, M3: 0 });
  });

  test("a held frame that is made too long, or bent, takes EA·δ/L and EI·θ/L", () => {
    const { forces } = solve(
      beam(4, FIXED, FIXED, { frameDeformationLoads: [{ u1: 0.002, r3: 0.01 }] }),
    );
    expectNear(forces("F", 1), { P: (-EA * 0.002) / 4, M3: (-EI * 0.01) / 4 });
  });

  test("temperatures in a pattern add up before the reference comes off", () => {
    const heated = (frameTemperatureLoads) =>
      solve(
        beam(4, FIXED, [], { frame: { referenceTemperature: 20 }, frameTemperatureLoads }),
      ).moved("J").U1;
    expectNear(heated([{ temperature: 30 }, { temperature: 15 }]), 4 * 25e-5);
    expectNear(heated([{ temperature: 0 }]), 4 * -20e-5);
    expectNear(heated([{ gradient2: 1 }]), 0);
  });
});

test("a section of two materials bends as its transformed section, and weighs what its parts do", () => {
  const strip = (from, to) => [from, -0.1, to, -0.1, to, 0.1, from, 0.1];
  const { moved, base } = solve(
    beam(3, FIXED, [], {
      materials: [
        { ...MATERIAL, unitWeight: 80 },
        { ...MATERIAL, name: "W", elasticModulus: 1e7, unitWeight: 5 },
      ],
      frameSections: [{ name: "S", material: "M", shape: "POLYGON" }],
      sectionPolygons: [
        { section: "S", points: strip(-0.1, 0.1), material: "W" },
        { section: "S", points: strip(0.1, 0.12) },
        { section: "S", points: strip(-0.12, -0.1) },
      ],
      jointLoads: [{ joint: "J", m2: 10 }],
      frameGravityLoads: [{ x: 1 }],
    }),
  );
  expectNear(moved("J").R2, 30 / ((0.2 * (1e7 * 0.2 ** 3 + 2e8 * (0.24 ** 3 - 0.2 ** 3))) / 12));
  expectNear(base.FX, -3 * (0.04 * 5 + 0.008 * 80));
});
