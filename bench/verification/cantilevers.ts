import type { Vector3 } from "../../src/numeric/vector3.js";
import { grid, type Grid, type Shape } from "./grid.js";
import { type AreaSection, endLoad, filled, FIXED, material } from "./parts.js";
import { type Check, check, type Limit, type Problem, solved } from "./problem.js";

/** The mean movement of the free end under a unit force along an axis. */
function tipMovement(
  mesh: Grid,
  [e, nu]: number[],
  axis: 1 | 2 | 3,
  section?: AreaSection,
): number {
  const read = solved({
    ...filled(mesh, ([r]) => (r === 0 ? FIXED : []), section),
    ...material(e, nu),
    ...endLoad(mesh, `f${axis}`),
  });
  const tip = mesh.points.filter(({ at }) => at[0] === 1);
  return (
    tip.reduce((sum, { name }) => sum + read("jointDisplacements", `U${axis}`, { of: name }), 0) /
    tip.length
  );
}

/** Which way each of the five inner cuts leans. */
const LEANS = {
  rectangles: [0, 0, 0, 0, 0, 0, 0],
  parallelograms: [0, 1, 1, 1, 1, 1, 0],
  trapezoids: [0, 1, -1, 1, -1, 1, 0],
};

type Pattern = keyof typeof LEANS;

/** Each of the six elements is divided `along` by `across` times. */
function straight(
  shape: Shape,
  pattern: Pattern,
  axis: 1 | 2 | 3,
  section?: AreaSection,
  [along, across] = [1, 1],
): number {
  const map = ([r, s, t]: Vector3): Vector3 => {
    const cut = Math.min(5, Math.floor(6 * r));
    const [before, after] = LEANS[pattern].slice(cut);
    const lean = before + (after - before) * (6 * r - cut);
    return [6 * r + 0.2 * (s - 0.5) * lean, 0.2 * s, 0.1 * t];
  };
  return tipMovement(grid(shape, [6 * along, across], map), [1e7, 0.3], axis, section);
}

const [IN_PLANE, OUT_OF_PLANE] = [0.1081, 0.4321];

function refined(
  quantity: string,
  reference: number,
  meshes: number[][],
  value: (parts: [number, number]) => number,
): Limit {
  const values = meshes.map(([along, across]): [string, number] => [
    `${6 * along} × ${across}`,
    value([along, across]),
  ]);
  return { quantity, reference, tolerance: 0.02, values };
}

/** The stiffness errs as h², so Richardson's rule on the two finest meshes gives its limit. */
function inTriangles(section: AreaSection): Limit {
  const limit = refined(
    "In plane, triangles",
    IN_PLANE,
    [
      [1, 1],
      [12, 3],
      [24, 6],
    ],
    (parts) => straight("triangle", "rectangles", 2, section, parts),
  );
  const [, [, coarse], [, fine]] = limit.values;
  return { ...limit, values: [...limit.values, ["extrapolated", 3 / (4 / fine - 1 / coarse)]] };
}

function straightBeam(elements: string, section?: AreaSection): Problem {
  const shape = section ? "quadrilateral" : "brick";
  const bending = (pattern: Pattern, axis: 2 | 3): Check | Limit => {
    const [name, reference] = axis === 2 ? ["In plane", IN_PLANE] : ["Out of plane", OUT_OF_PLANE];
    const value = (parts?: [number, number]): number =>
      straight(shape, pattern, axis, section, parts);
    // Bending that comes from incompatible modes is exact only in rectangles.
    const locks = pattern !== "rectangles" && (axis === 2 || !section);
    return locks
      ? refined(
          `${name}, ${pattern}`,
          reference,
          [
            [1, 1],
            [4, 2],
            [16, 4],
          ],
          value,
        )
      : check(`${name}, ${pattern}`, value(), reference, section ? 0.02 : 0.03);
  };
  return {
    title: `Straight cantilever: ${elements}`,
    description:
      "6 × 0.2 × 0.1 with E = 10⁷ and ν = 0.3, in 6 × 1 elements whose inner sides are square or lean at 45°. The tip moves under a unit force. A clamped root stops Poisson's contraction, which stiffens so coarse a mesh by up to 2%, or 3% in solids.",
    source:
      "MacNeal and Harder, at second hand through Altair's OptiStruct verification problem OS-V: 0720.",
    run: () => [
      ...(Object.keys(LEANS) as Pattern[]).flatMap((pattern) => [
        check(`Extension, ${pattern}`, straight(shape, pattern, 1, section), 3e-5, 0.02),
        bending(pattern, 2),
        ...(section?.type === "PLANE_STRESS" ? [] : [bending(pattern, 3)]),
      ]),
      ...(section ? [inTriangles(section)] : []),
    ],
  };
}

const twistedBeam: Problem = {
  title: "Twisted beam",
  description:
    "12 × 1.1 × 0.32 with E = 29·10⁶ and ν = 0.22, twisted by 90° from its clamped root to its tip, which moves under a unit force. 12 × 2 elements.",
  source:
    "MacNeal and Harder, at second hand through FinEtoolsDeforLinear.jl, `twisted_beam_examples.jl`.",
  run() {
    const kinds: [string, Shape, AreaSection?][] = [
      ["Thin shells", "quadrilateral", { thickness: 0.32 }],
      ["Thick shells", "quadrilateral", { thickness: 0.32, thickPlate: true }],
      ["Solids", "brick"],
    ];
    return kinds.flatMap(([name, shape, section]) => {
      const mesh = grid(shape, [12, 2], ([r, s, t]) => {
        const [cos, sin] = [Math.cos((r * Math.PI) / 2), Math.sin((r * Math.PI) / 2)];
        const [wide, deep] = [1.1 * (s - 0.5), section ? 0 : 0.32 * (t - 0.5)];
        return [12 * r, wide * cos - deep * sin, wide * sin + deep * cos];
      });
      return [
        check(
          `${name}, along the tip's width`,
          tipMovement(mesh, [29e6, 0.22], 3, section),
          0.005424,
          0.02,
        ),
        check(`${name}, across it`, tipMovement(mesh, [29e6, 0.22], 2, section), 0.001754, 0.02),
      ];
    });
  },
};

export const CANTILEVERS = [
  straightBeam("shells", { thickness: 0.1 }),
  straightBeam("plane stress", { thickness: 0.1, type: "PLANE_STRESS" }),
  straightBeam("solids"),
  twistedBeam,
];
