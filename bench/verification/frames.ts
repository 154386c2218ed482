import type { Entity, ModelInput } from "../../src/index.js";
import { asPrinted, type Problem, type Reader, solved } from "./problem.js";

type Section = Partial<Entity<"frameSections">>;
type Restraints = Entity<"joints">["restraints"];

const PINNED: Restraints = ["U1", "U3"];
const FIXED: Restraints = ["U1", "U3", "R2"];
const pattern = "L";

/** A frame in the XZ plane. A member is named after its joints, as "1-2". */
function planeFrame(
  material: Partial<Entity<"materials">>,
  joints: Record<string, [x: number, z: number, restraints?: Restraints]>,
  members: Record<string, Section>,
  parts: ModelInput,
): Reader {
  return solved({
    settings: { availableDofs: ["UX", "UZ", "RY"] },
    materials: [{ name: "M", ...material }],
    joints: Object.entries(joints).map(([name, [x, z, restraints = []]]) => ({
      name,
      x,
      z,
      restraints,
    })),
    frameSections: Object.entries(members).map(([name, own]) => ({ name, material: "M", ...own })),
    frames: Object.keys(members).map((name) => {
      const [jointI, jointJ] = name.split("-");
      return { name, jointI, jointJ, section: name };
    }),
    ...parts,
  });
}

function allOf(names: readonly string[], section: Section): Record<string, Section> {
  return Object.fromEntries(names.map((name) => [name, section]));
}

const generalLoading: Problem = {
  title: "General loading",
  text: "SAP2000 verification problem 1-001, in kip and in: a bent of three members under seven loads.",
  compare() {
    const members = ["1-2", "2-3", "4-2"];
    const spread = (...loads: Partial<Entity<"frameDistributedLoads">>[]): ModelInput => ({
      frameDistributedLoads: loads.map((load) => ({ pattern, ...load })),
    });
    const [onColumn, onRafter] = [
      { frame: "1-2", direction: "X" },
      { frame: "2-3", direction: "LOCAL_2" },
    ] as const;
    const cases: [string, string, string, string, ModelInput][] = [
      [
        "uniform on all",
        "U3",
        "3",
        "-0.02639",
        spread(...members.map((frame) => ({ frame, force: 0.15 / 12 }))),
      ],
      [
        "on the overhang",
        "U3",
        "3",
        "0.06296",
        {
          ...spread({ frame: "4-2", force: 1.8 / 12 }),
          jointLoads: [{ pattern, joint: "4", f3: -10 }],
        },
      ],
      [
        "joint force and moment",
        "U3",
        "3",
        "0.06296",
        { jointLoads: [{ pattern, joint: "2", f3: -17.2, m2: -54.4 * 12 }] },
      ],
      [
        "projected",
        "U3",
        "3",
        "-0.29630",
        spread({ frame: "2-3", force: 2 / 12, projected: true }),
      ],
      [
        "normal",
        "U1",
        "2",
        "0.31250",
        spread({ ...onColumn, force: 2 / 12 }, { ...onRafter, force: -2 / 12 }),
      ],
      [
        "trapezoidal",
        "U1",
        "2",
        "0.11556",
        spread(
          { ...onColumn, force: 0.9984 / 12, endForce: 0.3744 / 12 },
          { ...onRafter, force: -0.3744 / 12, endForce: 0 },
        ),
      ],
      [
        "point load",
        "U1",
        "2",
        "0.00651",
        { framePointLoads: [{ pattern, ...onRafter, ratio: 0.5, force: -15 }] },
      ],
    ];
    return cases.map(([what, column, joint, printed, loads]) => {
      const read = planeFrame(
        { elasticModulus: 3600 },
        { 1: [0, 0, PINNED], 2: [0, 120], 3: [96, 192, ["U1"]], 4: [-48, 120] },
        allOf(members, { area: 144_000, i33: 1728 }),
        loads,
      );
      return asPrinted(
        `${what}: ${column} of joint ${joint}`,
        printed,
        read("jointDisplacements", column, joint),
      );
    });
  },
};

const temperature: Problem = {
  title: "Temperature",
  text: "SAP2000 verification problem 1-002, in kip and in: a cantilever, with its tip free and pinned.",
  compare() {
    const cases: [string, 1 | 3, string, string, Partial<Entity<"frameTemperatureLoads">>][] = [
      ["uniform", 1, "0.00130", "-22.62", { temperature: 20 }],
      ["rising along it", 1, "0.00065", "-11.31", { temperature: 20, jointPattern: "P" }],
      ["hotter on top", 3, "-0.00650", "2.545", { gradient2: 20 }],
    ];
    return cases.flatMap(([what, axis, movement, reaction, load]) => {
      const [free, propped] = [[], PINNED].map((tip) =>
        planeFrame(
          { elasticModulus: 29_000, thermalExpansion: 6.5e-6 },
          { 1: [0, 0, FIXED], 2: [10, 0, tip] },
          { "1-2": { area: 6, i33: 4.5 } },
          {
            jointPatterns: [{ name: "P" }],
            jointPatternValues: [{ jointPattern: "P", joint: "2", value: 1 }],
            frameTemperatureLoads: [{ pattern, frame: "1-2", ...load }],
          },
        ),
      );
      return [
        asPrinted(
          `${what}: U${axis} of the tip`,
          movement,
          free("jointDisplacements", `U${axis}`, "2"),
        ),
        asPrinted(
          `${what}: F${axis} of the prop`,
          reaction,
          propped("jointReactions", `F${axis}`, "2"),
        ),
      ];
    });
  },
};

const portal: Problem = {
  title: "Bending, shear and axial strain",
  text: "SAP2000 verification problem 1-018, in kip and in: a portal on a pin and a roller.",
  compare() {
    const read = planeFrame(
      { elasticModulus: 29_900, poissonRatio: 0.3 },
      { 1: [0, 0, PINNED], 2: [0, 144], 3: [144, 144], 4: [288, 144], 5: [288, 0, ["U3"]] },
      allOf(["1-2", "2-3", "3-4", "5-4"], { area: 9.12, i33: 110, shearArea2: 2.28 }),
      { frameDistributedLoads: ["2-3", "3-4"].map((frame) => ({ pattern, frame, force: 0.1 })) },
    );
    return [asPrinted("U3 at midspan", "-2.77076", read("jointDisplacements", "U3", "3"))];
  },
};

const bracedPanel: Problem = {
  title: "Braced panel",
  text: "The linear case of SAP2000 verification problem 1-012, in kip and in.",
  compare() {
    const read = planeFrame(
      { elasticModulus: 30_000 },
      { 1: [0, 0, PINNED], 2: [0, 120], 3: [120, 0, PINNED], 4: [120, 120] },
      allOf(["1-2", "3-4", "2-4", "1-4", "3-2"], { area: 8 }),
      { jointLoads: [{ pattern, joint: "2", f1: 100 }] },
    );
    return [
      asPrinted("U1 of joint 2", "0.10677", read("jointDisplacements", "U1", "2")),
      asPrinted("F1 at joint 1", "-44.224", read("jointReactions", "F1", "1")),
      asPrinted("F1 at joint 3", "-55.776", read("jointReactions", "F1", "3")),
    ];
  },
};

const threeBars: Problem = {
  title: "Three-bar truss",
  text: "Popov's hanger in its elastic range, as OpenSees's verification examples give it.",
  compare() {
    const side = 200 * Math.tan(Math.PI / 6);
    const read = planeFrame(
      { elasticModulus: 3000 },
      { 1: [-side, 200, PINNED], 2: [0, 200, PINNED], 3: [side, 200, PINNED], 4: [0, 0] },
      allOf(["1-4", "2-4", "3-4"], { area: 10 }),
      { jointLoads: [{ pattern, joint: "4", f3: -200 }] },
    );
    return [
      asPrinted("P of the centre bar", "86.9929", read("frameForces", "P", "2-4")),
      asPrinted("P of a side bar", "65.2447", read("frameForces", "P", "1-4")),
      asPrinted("U3 of the joint", "-0.579953", read("jointDisplacements", "U3", "4")),
    ];
  },
};

/** By storey: the area and the inertia of the outer columns, the middle one and the beams; the load. */
const STOREYS = [
  [72.3, 3230, 84.4, 3910, 47.1, 5120, 2.5],
  [72.3, 3230, 84.4, 3910, 47.1, 5120, 5],
  [72.3, 3230, 84.4, 3910, 38.3, 4020, 7.5],
  [62.1, 2670, 72.3, 3230, 38.3, 4020, 10],
  [62.1, 2670, 72.3, 3230, 32.5, 3330, 12.5],
  [51.7, 2150, 62.1, 2670, 32.5, 3330, 15],
  [51.7, 2150, 62.1, 2670, 32.5, 3330, 20],
];

const sevenStoreys: Problem = {
  title: "Seven-storey frame",
  text: "The static case of SAP2000 verification problem 1-022, in kip and in, with rigid floors.",
  compare() {
    const lines = ["A", "B", "C"];
    const joints: Parameters<typeof planeFrame>[1] = {};
    const members: Record<string, Section> = {};
    lines.forEach((line, bay) => {
      joints[`${line}0`] = [360 * bay, 0, FIXED];
      STOREYS.forEach((sizes, below) => {
        const level = below + 1;
        const section = (at: number): Section => ({ area: sizes[at], i33: sizes[at + 1] });
        joints[`${line}${level}`] = [360 * bay, 156 * level + 6 * Math.min(level, 2)];
        members[`${line}${below}-${line}${level}`] = section(bay === 1 ? 2 : 0);
        if (bay > 0) members[`${lines[bay - 1]}${level}-${line}${level}`] = section(4);
      });
    });
    const read = planeFrame({ elasticModulus: 29_500 }, joints, members, {
      constraints: STOREYS.map((_, n) => ({ name: `Floor ${n}`, type: "DIAPHRAGM" })),
      constrainedJoints: STOREYS.flatMap((_, n) =>
        lines.map((line) => ({ constraint: `Floor ${n}`, joint: `${line}${n + 1}` })),
      ),
      jointLoads: STOREYS.map((sizes, n) => ({ pattern, joint: `A${n + 1}`, f1: sizes[6] })),
    });
    return [
      asPrinted("U1 of the roof", "1.45076", read("jointDisplacements", "U1", "A7")),
      asPrinted("P of the left column", "69.99", read("frameForces", "P", "A0-A1", 0)),
      asPrinted("M3 at its base", "2324.68", read("frameForces", "M3", "A0-A1", 0)),
    ];
  },
};

/** The deflection and the moment in the middle of a simple span under a uniform load. */
function simpleSpan(
  length: number,
  elasticModulus: number,
  section: Section,
  force: number,
): number[] {
  const read = planeFrame(
    { elasticModulus },
    { 1: [0, 0, PINNED], 2: [length, 0, ["U3"]] },
    { "1-2": section },
    { frameDistributedLoads: [{ pattern, frame: "1-2", force }] },
  );
  return [
    -read("frameDisplacements", "U2", "1-2", length / 2),
    read("frameForces", "M3", "1-2", length / 2),
  ];
}

const firstOrder: Problem = {
  title: "Members with no axial force",
  text: "The first-order cases of the AISC 360 commentary's two benchmarks, and of SAP2000 verification problem 1-016, in kip and in.",
  compare() {
    const column = { area: 14.1, i33: 484 };
    const pinned = simpleSpan(336, 29_000, column, 0.2 / 12);
    const rod = simpleSpan(300, 30_000, { area: 9, i33: 6.75 }, 0.002);
    const cantilever = planeFrame(
      { elasticModulus: 29_000 },
      { 1: [0, 0, FIXED], 2: [0, 336] },
      { "1-2": column },
      { jointLoads: [{ pattern, joint: "2", f1: 1 }] },
    );
    return [
      asPrinted("pinned column: deflection", "0.197", pinned[0]),
      asPrinted("pinned column: moment", "235", pinned[1]),
      asPrinted("cantilever: deflection", "0.901", cantilever("jointDisplacements", "U1", "2")),
      asPrinted("cantilever: moment", "336", cantilever("frameForces", "M3", "1-2", 0)),
      asPrinted("tie rod: deflection", "1.04167", rod[0]),
      asPrinted("tie rod: moment", "22.500", rod[1]),
    ];
  },
};

export const FRAME_PROBLEMS = [
  generalLoading,
  temperature,
  portal,
  bracedPanel,
  threeBars,
  sevenStoreys,
  firstOrder,
];
