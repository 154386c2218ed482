import type { Entity, ModelInput } from "../../src/index.js";
import { randomSource } from "../../src/numeric/ordering/coarsening.js";
import { grid } from "../verification/grid.js";

type Joint = NonNullable<ModelInput["joints"]>[number] & { name: string };

const FIXED: Entity<"joints">["restraints"] = ["U1", "U2", "U3", "R1", "R2", "R3"];
const pattern = "L";

/** In kN and m. */
const COMMON = {
  materials: [{ name: "Steel", elasticModulus: 2e8, poissonRatio: 0.3, unitWeight: 77 }],
  loadPatterns: [{ name: pattern }],
  loadCases: [{ name: pattern }],
  caseLoads: [{ loadCase: pattern, pattern }],
};

const SECTIONS = [
  { name: "Column", area: 0.03, i33: 8e-4, i22: 8e-4, torsionConstant: 1.2e-3 },
  { name: "Beam", area: 0.012, i33: 6e-4, i22: 5e-5, torsionConstant: 2e-6 },
  { name: "Brace", area: 0.005, i33: 2e-5, i22: 2e-5, torsionConstant: 3e-5 },
].map((section) => ({ ...section, material: "Steel" }));

export function jointName(i: number, j: number, storey: number): string {
  return `${storey}-${j}-${i}`;
}

/** A moment frame with bays of 6 and storeys of 3.5, and 10 along X on every joint above its fixed base. */
export function regularFrame(bays: number, storeys: number): ModelInput {
  const [joints, frames]: [Joint[], NonNullable<ModelInput["frames"]>] = [[], []];
  for (let k = 0; k <= storeys; k++) {
    for (let j = 0; j <= bays; j++) {
      for (let i = 0; i <= bays; i++) {
        const name = jointName(i, j, k);
        const join = (jointI: string, section: string): number =>
          frames.push({ name: `F${frames.length + 1}`, jointI, jointJ: name, section });
        joints.push({ name, x: 6 * i, y: 6 * j, z: 3.5 * k, restraints: k === 0 ? FIXED : [] });
        if (k > 0) join(jointName(i, j, k - 1), "Column");
        if (k > 0 && i > 0) join(jointName(i - 1, j, k), "Beam");
        if (k > 0 && j > 0) join(jointName(i, j - 1, k), "Beam");
      }
    }
  }
  const jointLoads = joints
    .filter(({ z }) => z !== 0)
    .map(({ name }) => ({ pattern, joint: name, f1: 10 }));
  return { ...COMMON, frameSections: SECTIONS, joints, frames, jointLoads };
}

/**
 * The same with a setback, one beam in twelve missing, a brace in one bay of eight, joints off
 * their lines, and numbers given at random.
 */
export function irregularFrame(bays: number, storeys: number): ModelInput {
  const random = randomSource();
  const { joints = [], frames = [], jointLoads = [], ...rest } = regularFrame(bays, storeys);
  const kept = joints.filter(
    ({ x = 0, y = 0, z = 0 }) => z < 2.1 * storeys || Math.min(x, y) < 3.6 * bays,
  );
  const shuffled = kept.map((joint) => ({ joint, key: random() })).sort((a, b) => a.key - b.key);
  const numbers = new Map(shuffled.map(({ joint }, n) => [joint.name, String(n + 1)]));
  const braces = frames.flatMap(({ name, section, jointI, jointJ = "" }) => {
    if (section !== "Beam" || random() > 1 / 8) return [];
    const [storey, j, i] = jointJ.split("-").map(Number);
    return { name: `${name}B`, section: "Brace", jointI, jointJ: jointName(i, j, storey - 1) };
  });
  return {
    ...rest,
    joints: kept.map((joint) => ({
      ...joint,
      name: numbers.get(joint.name),
      x: (joint.x ?? 0) + random(),
      y: (joint.y ?? 0) + random(),
    })),
    frames: [...frames.filter(({ section }) => section !== "Beam" || random() > 1 / 12), ...braces]
      .map((frame) => ({
        ...frame,
        jointI: numbers.get(frame.jointI),
        jointJ: numbers.get(frame.jointJ),
      }))
      .filter(({ jointI, jointJ }) => jointI && jointJ),
    jointLoads: jointLoads
      .map((load) => ({ ...load, joint: numbers.get(load.joint) }))
      .filter(({ joint }) => joint),
  };
}

function cornersOf(shape: "quadrilateral" | "brick", size: number): Joint[] {
  const [corners] = grid(shape, [1, 1], ([x, y, z]) => [size * x, size * y, size * z]).cells;
  return corners.map(({ name, position: [x, y, z] }) => ({
    name,
    x,
    y,
    z,
    restraints: z === 0 ? FIXED : [],
  }));
}

/** A square slab of side 40 and thickness 0.2, clamped all round, under 5 on each unit of area. */
export function floorPlate(divisions: number): ModelInput {
  const joints = cornersOf("quadrilateral", 40);
  const mesh = { divisions1: divisions, divisions2: divisions, restrainEdges: true };
  return {
    ...COMMON,
    joints,
    areaSections: [{ name: "Slab", material: "Steel", thickness: 0.2 }],
    areas: [{ name: "Floor", joints: joints.map(({ name }) => name), section: "Slab", ...mesh }],
    areaUniformLoads: [{ pattern, area: "Floor", force: 5 }],
  };
}

/** A cube on a fixed base, under its own weight. */
export function solidBlock(divisions: number): ModelInput {
  const joints = cornersOf("brick", 10);
  const mesh = {
    divisions1: divisions,
    divisions2: divisions,
    divisions3: divisions,
    restrainFaces: true,
  };
  return {
    ...COMMON,
    loadPatterns: [{ name: pattern, selfWeight: 1 }],
    joints,
    solidProperties: [{ name: "Block", material: "Steel" }],
    solids: [{ name: "Block", joints: joints.map(({ name }) => name), property: "Block", ...mesh }],
  };
}

export const MODELS = {
  S: (): ModelInput => regularFrame(10, 20),
  L: (): ModelInput => regularFrame(20, 40),
  irregular: (): ModelInput => irregularFrame(20, 41),
  plate: (): ModelInput => floorPlate(130),
  solid: (): ModelInput => solidBlock(32),
};
