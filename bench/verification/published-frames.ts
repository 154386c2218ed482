import type { Entity, ModelInput } from "../../src/index.js";
import { type Dofs, FIXED, L, material, PINNED, planeFrame } from "./parts.js";
import { type Check, printed, type Problem, solved } from "./problem.js";

const csi = (example: string): string =>
  `SAP2000 verification example ${example}, at second hand through the Pondus project's calibration tests.`;
const openSees = (file: string): string => `OpenSees, \`EXAMPLES/verification/${file}\`.`;
const TRUSS = { releasesI: ["M3"], releasesJ: ["M3"] } as const;

const generalLoading: Problem = {
  title: "General loading",
  description:
    "A column, a sloping rafter and an overhang, pinned at the foot and held in X at the ridge, under seven kinds of load. Axial strain is suppressed. Inches.",
  source: csi("1-001"),
  run() {
    const frame = planeFrame(
      { 1: [0, 0, PINNED], 2: [0, 120], 3: [96, 192, ["U1"]], 4: [-48, 120] },
      ["1-2", "2-3", "4-2"],
      { area: 144_000, i33: 1728 },
    );
    type Spread = Partial<Entity<"frameDistributedLoads">>;
    const perFoot = (name: string, start: number, more: Spread = {}, end = start): Spread => ({
      ...L,
      frame: name,
      force: start / 12,
      endForce: end / 12,
      ...more,
    });
    const [alongX, normal] = [{ direction: "X" }, { direction: "LOCAL_2" }] as const;
    const cases: [string, "Uz" | "Ux", string, ModelInput][] = [
      [
        "uniform load on all",
        "Uz",
        "-0.02639",
        { frameDistributedLoads: ["1-2", "2-3", "4-2"].map((name) => perFoot(name, 0.15)) },
      ],
      [
        "loaded overhang",
        "Uz",
        "0.06296",
        {
          frameDistributedLoads: [perFoot("4-2", 1.8)],
          jointLoads: [{ ...L, joint: "4", f3: -10 }],
        },
      ],
      [
        "joint force and moment",
        "Uz",
        "0.06296",
        { jointLoads: [{ ...L, joint: "2", f3: -17.2, m2: -54.4 * 12 }] },
      ],
      [
        "projected load",
        "Uz",
        "-0.29630",
        { frameDistributedLoads: [perFoot("2-3", 2, { projected: true })] },
      ],
      [
        "normal loads",
        "Ux",
        "0.31250",
        { frameDistributedLoads: [perFoot("1-2", 2, alongX), perFoot("2-3", -2, normal)] },
      ],
      [
        "trapezoidal loads",
        "Ux",
        "0.11556",
        {
          frameDistributedLoads: [
            perFoot("1-2", 0.9984, alongX, 0.3744),
            perFoot("2-3", -0.3744, normal, 0),
          ],
        },
      ],
      [
        "point load",
        "Ux",
        "0.00651",
        { framePointLoads: [{ ...L, ...normal, frame: "2-3", ratio: 0.5, force: -15 }] },
      ],
    ];
    return cases.map(([name, direction, figure, loads]) => {
      const [column, of, place] = direction === "Uz" ? ["U3", "3", "ridge"] : ["U1", "2", "eaves"];
      const read = solved({ ...frame, ...material(3600), ...loads });
      return printed(
        `${direction} at the ${place}, ${name}`,
        read("jointDisplacements", column, { of }),
        figure,
      );
    });
  },
};

const temperature: Problem = {
  title: "Temperature",
  description: "A 10 in cantilever, 2 × 3 in, free or pinned at its tip. Kips and inches.",
  source: csi("1-002"),
  run() {
    const cases: [string, number, string, string, Partial<Entity<"frameTemperatureLoads">>][] = [
      ["20 °F", 1, "0.00130", "-22.62", { temperature: 20 }],
      ["0 to 20 °F along it", 1, "0.00065", "-11.31", { temperature: 20, jointPattern: "P" }],
      ["top 60 °F hotter", 3, "-0.00650", "2.545", { gradient2: 20 }],
    ];
    return cases.flatMap(([name, axis, movement, reaction, load]) => {
      const [free, propped] = [[], PINNED].map((tip) =>
        solved({
          ...planeFrame({ 1: [0, 0, FIXED], 2: [10, 0, tip] }, ["1-2"], { area: 6, i33: 4.5 }),
          ...material(29_000, 0.3, { thermalExpansion: 6.5e-6 }),
          jointPatterns: [{ name: "P" }],
          jointPatternValues: [{ jointPattern: "P", joint: "2", value: 1 }],
          frameTemperatureLoads: [{ ...L, frame: "1-2", ...load }],
        }),
      );
      return [
        printed(`Free tip, ${name}`, free("jointDisplacements", `U${axis}`, { of: "2" }), movement),
        printed(
          `Prop reaction, ${name}`,
          propped("jointReactions", `F${axis}`, { of: "2" }),
          reaction,
        ),
      ];
    });
  },
};

const portal: Problem = {
  title: "Bending, shear and axial strain",
  description: "A 288 × 144 in portal on a pin and a roller, with 0.1 kip/in on its beam.",
  source: csi("1-018"),
  run() {
    const read = solved({
      ...planeFrame(
        { 1: [0, 0, PINNED], 2: [0, 144], 3: [288, 144], 4: [288, 0, ["U3"]] },
        ["1-2", "2-3", "4-3"],
        { area: 9.12, i33: 110, shearArea2: 2.28 },
      ),
      ...material(29_900),
      frameDistributedLoads: [{ ...L, frame: "2-3", force: 0.1 }],
    });
    return [
      printed(
        "Midspan Uz",
        read("frameDisplacements", "U2", { of: "2-3", station: 144 }),
        "-2.77076",
      ),
    ];
  },
};

const bracedBay: Problem = {
  title: "Braced bay",
  description: "A pin-jointed 120 in square with two diagonals, and 100 kip at its top.",
  source: csi("1-012"),
  run() {
    const read = solved({
      ...planeFrame(
        { 1: [0, 0, PINNED], 2: [0, 120], 3: [120, 0, PINNED], 4: [120, 120] },
        ["1-2", "3-4", "2-4", "1-4", "3-2"],
        { area: 8 },
        TRUSS,
      ),
      ...material(30_000),
      jointLoads: [{ ...L, joint: "2", f1: 100 }],
    });
    return [
      printed("Sway", read("jointDisplacements", "U1", { of: "2" }), "0.10677"),
      printed("Fx at the near foot", read("jointReactions", "F1", { of: "1" }), "-44.224"),
      printed("Fx at the far foot", read("jointReactions", "F1", { of: "3" }), "-55.776"),
    ];
  },
};

const threeBars: Problem = {
  title: "Three-bar truss",
  description: "A vertical bar and two at 30° meet 200 below a ceiling and carry 200. EA = 30,000.",
  source: `Popov, at second hand through ${openSees("PlanarTruss.tcl")}`,
  run() {
    const x = 200 * Math.tan(Math.PI / 6);
    const read = solved({
      ...planeFrame(
        { 1: [-x, 200, PINNED], 2: [0, 200, PINNED], 3: [x, 200, PINNED], 4: [0, 0] },
        ["1-4", "2-4", "3-4"],
        { area: 10 },
        TRUSS,
      ),
      ...material(3000),
      jointLoads: [{ ...L, joint: "4", f3: -200 }],
    });
    return [
      printed("Centre bar", read("frameForces", "P", { of: "2-4" }), "86.9929"),
      printed("Side bar", read("frameForces", "P", { of: "1-4" }), "65.2447"),
      printed("Deflection", read("jointDisplacements", "U3", { of: "4" }), "-0.579953"),
    ];
  },
};

const sevenStoreys: Problem = {
  title: "Seven-storey frame",
  description:
    "Two bays of 360 in with rigid diaphragms, under 2.5 to 20 kip a floor. Kips and inches.",
  source: `SAP2000 verification example 1-022, at second hand through ${openSees("PortalFrame2d.tcl")}`,
  run() {
    const sizes = [
      [51.7, 2150],
      [62.1, 2670],
      [72.3, 3230],
      [84.4, 3910],
      [32.5, 3330],
      [38.3, 4020],
      [47.1, 5120],
    ];
    const [outer, beams] = [
      [2, 2, 2, 1, 1, 0, 0],
      [6, 6, 5, 5, 4, 4, 4],
    ];
    const [levels, lines] = [
      [0, 162, 324, 480, 636, 792, 948, 1104],
      [0, 1, 2],
    ];
    const frame = (jointI: string, jointJ: string, size: number): Partial<Entity<"frames">> => ({
      name: `${jointI}-${jointJ}`,
      jointI,
      jointJ,
      section: `${size}`,
    });
    const read = solved({
      ...planeFrame({}, [], {}),
      ...material(29_500),
      frameSections: sizes.map(([area, i33], n) => ({
        name: `${n}`,
        material: "M",
        area,
        i33,
        i22: 1,
        torsionConstant: 1,
      })),
      joints: levels.flatMap((z, n) =>
        lines.map((k) => ({ name: `${n}${k}`, x: 360 * k, z, restraints: n ? [] : FIXED })),
      ),
      frames: outer.flatMap((size, n) => [
        ...lines.map((k) => frame(`${n}${k}`, `${n + 1}${k}`, size + (k % 2))),
        ...[0, 1].map((k) => frame(`${n + 1}${k}`, `${n + 1}${k + 1}`, beams[n])),
      ]),
      constraints: outer.map((_, n) => ({ name: `${n}`, type: "DIAPHRAGM", axis: "Z" })),
      constrainedJoints: outer.flatMap((_, n) =>
        lines.map((k) => ({ constraint: `${n}`, joint: `${n + 1}${k}` })),
      ),
      jointLoads: [2.5, 5, 7.5, 10, 12.5, 15, 20].map((f1, n) => ({
        ...L,
        joint: `${n + 1}0`,
        f1,
      })),
    });
    const foot = { of: "00-10", station: 0 };
    return [
      printed("Roof Ux", read("jointDisplacements", "U1", { of: "70" }), "1.45076"),
      printed("Left base column, axial force", read("frameForces", "P", foot), "69.99"),
      printed("Left base column, moment", read("frameForces", "M3", foot), "2324.68"),
    ];
  },
};

/** The largest moment and deflection of one frame, as a simple span or with a tip load of 1. */
function singleSpan(
  name: string,
  [length, e, i33]: number[],
  force: number | undefined,
  [moment, deflection]: string[],
): Check[] {
  const held: Dofs[] = force ? [PINNED, ["U3"]] : [FIXED, []];
  const read = solved({
    ...planeFrame({ 1: [0, 0, held[0]], 2: [length, 0, held[1]] }, ["1-2"], { area: 10, i33 }),
    ...material(e),
    ...(force
      ? { frameDistributedLoads: [{ ...L, frame: "1-2", force }] }
      : { jointLoads: [{ ...L, joint: "2", f3: -1 }] }),
  });
  return [
    printed(
      `${name}, moment`,
      read("frameForces", "M3", { station: force ? length / 2 : 0 }),
      moment,
    ),
    printed(
      `${name}, deflection`,
      read("frameDisplacements", "U2", { station: force ? length / 2 : length }),
      deflection,
    ),
  ];
}

const firstOrder: Problem[] = [
  {
    title: "AISC benchmark columns, first order",
    description: "336 in long with I = 484 in⁴ and no axial load. Kips and inches.",
    source:
      "The commentary to AISC 360, at second hand through Pynite, `Testing/test_AISC_PDelta_benchmarks.py`.",
    run: () => [
      ...singleSpan("Pinned, 0.2 kip/ft", [336, 29_000, 484], 0.2 / 12, ["235", "-0.197"]),
      ...singleSpan("Cantilever, 1 kip", [336, 29_000, 484], undefined, ["-336", "-0.901"]),
    ],
  },
  {
    title: "Tie rod, first order",
    description: "A 300 in simple span, 3 in square, under 0.002 kip/in and no tension.",
    source: csi("1-016"),
    run: () => singleSpan("Midspan", [300, 30_000, 6.75], 0.002, ["22.500", "-1.04167"]),
  },
];

export const PUBLISHED_FRAMES = [
  generalLoading,
  temperature,
  portal,
  bracedBay,
  threeBars,
  sevenStoreys,
  ...firstOrder,
];
