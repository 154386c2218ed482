import { FIXED, L, material, PINNED, planeFrame } from "./parts.js";
import { check, EXACT, type Problem, solved } from "./problem.js";

const foundation: Problem = {
  title: "Beam on an elastic foundation",
  description:
    "A long beam in 200 segments with EI = 3,000,000, on springs of k = 1.2 per length, under P = 10. With β⁴ = k/4EI, its length is 20/β.",
  source:
    "Closed form for an endless beam: Pβ/2k and P/4β. Lumping the springs costs about (βh)²/6 of the moment.",
  run() {
    const beta = (1.2 / 12e6) ** 0.25;
    const read = solved({
      ...planeFrame(
        { 1: [0, 0, ["U1"]], 2: [10 / beta, 0], 3: [20 / beta, 0] },
        ["1-2", "2-3"],
        { area: 10, i33: 100 },
        { minSegments: 100 },
      ),
      ...material(30_000),
      frameSprings: ["1-2", "2-3"].map((frame) => ({ frame, stiffness: 1.2 })),
      jointLoads: [{ ...L, joint: "2", f3: -10 }],
    });
    return [
      check("Deflection", read("jointDisplacements", "U3", { of: "2" }), (-10 * beta) / 2.4, 1e-4),
      check("Moment", read("frameForces", "M3", { of: "2-3", station: 0 }), 10 / (4 * beta), 2e-3),
    ];
  },
};

const taper: Problem = {
  title: "Tapered cantilever",
  description:
    "One frame 100 long, whose depth halves towards the tip, where P = 1 acts. EI = 2,400,000 at the root.",
  source: "Closed form by virtual work: (8·ln 2 − 5)·PL³/EI and PL²/EI.",
  run() {
    const common = { material: "M", area: 10, i22: 1, torsionConstant: 1 };
    const read = solved({
      ...planeFrame({ 1: [0, 0, FIXED], 2: [100, 0] }, ["1-2"], {}),
      ...material(30_000),
      frameSections: [
        { name: "S", shape: "NONPRISMATIC" },
        { name: "ROOT", ...common, i33: 80 },
        { name: "TIP", ...common, i33: 10 },
      ],
      sectionSegments: [
        { section: "S", order: 1, startSection: "ROOT", endSection: "TIP", i33Variation: "CUBIC" },
      ],
      jointLoads: [{ ...L, joint: "2", f3: -1 }],
    });
    return [
      check(
        "Tip deflection",
        read("jointDisplacements", "U3", { of: "2" }),
        (5 - 8 * Math.LN2) / 2.4,
        1e-6,
      ),
      check("Tip rotation", read("jointDisplacements", "R2", { of: "2" }), 1e4 / 2.4e6, 1e-6),
    ];
  },
};

const drapedTendon: Problem = {
  title: "Draped tendon",
  description:
    "A 600 in simple span with EI = 432,000,000 kip·in². A parabolic tendon in 6 in pieces hangs e = 9 in at midspan and has P = 500 kip.",
  source:
    "Closed form for a shallow tendon, which neglects 0.2% at the anchors: −P, −Pe and 5PeL²/48EI.",
  run() {
    const read = solved({
      ...planeFrame({ 1: [0, 0, PINNED], 2: [600, 0, ["U3"]] }, ["1-2"], {
        depth: 40,
        width: 20,
        area: 800,
        i33: 108_000,
      }),
      ...material(4000),
      tendonSections: [{ name: "T", material: "M", area: 3 }],
      tendons: [{ name: "T", jointI: "1", jointJ: "2", section: "T", maxSegmentLength: 6 }],
      tendonPoints: [0, 1, 2].map((order) => ({
        tendon: "T",
        order,
        x: 300 * order,
        ...(order === 1 && { type: "PARABOLA", z: -9 }),
      })),
      prestressLoads: [{ ...L, tendon: "T", force: 500 }],
    });
    return [
      check("Axial force at midspan", read("frameForces", "P", { station: 300 }), -500, 2e-3),
      check("Moment at midspan", read("frameForces", "M3", { station: 300 }), -4500, 2e-3),
      check(
        "Camber",
        read("frameDisplacements", "U2", { station: 300 }),
        (5 * 4500 * 600 ** 2) / (48 * 432e6),
        2e-3,
      ),
    ];
  },
};

const drillingReactions: Problem = {
  title: "A beam that drills a shell",
  description:
    "A beam runs along one edge of a clamped 1 m shell and 1 m beyond it, with 1 kN at its tip in the shell's plane. A drilling stiffness that leaks to the ground would take some of the reactions.",
  source: "Statics.",
  run() {
    const places = { A: [0, 0], B: [1, 0], C: [1, 1], D: [0, 1], E: [2, 0] };
    const read = solved({
      ...material(2e8),
      joints: Object.entries(places).map(([name, [x, y]]) => ({
        name,
        x,
        y,
        restraints: x ? [] : FIXED,
      })),
      frameSections: [
        { name: "S", material: "M", area: 0.01, i33: 1e-4, i22: 1e-4, torsionConstant: 1e-4 },
      ],
      frames: [{ name: "F", jointI: "A", jointJ: "E", section: "S" }],
      areaSections: [{ name: "S", material: "M", thickness: 0.01 }],
      areas: [{ name: "W", joints: ["A", "B", "C", "D"], section: "S" }],
      jointLoads: [{ ...L, joint: "E", f2: -1 }],
    });
    const at = (of: string, column: string): number => read("jointReactions", column, { of });
    return [
      check("Reactions along Y", at("A", "F2") + at("D", "F2"), 1, EXACT),
      check("Their moment about Z", at("A", "M3") + at("D", "M3") - at("D", "F1"), 2, EXACT),
    ];
  },
};

export const CLASSICAL_FRAMES = [foundation, taper, drapedTendon, drillingReactions];
