import { grid, nameAt, type Shape } from "./grid.js";
import { filled, L, material, MIRROR, weighedDown, where } from "./parts.js";
import { type Problem, solved } from "./problem.js";

const DEGREE = Math.PI / 180;
const RECALLED = "The reference is the figure commonly quoted; the paper was not opened.";

/** One movement on meshes of quadrilaterals and of triangles, which should come within 2%. */
function refining(
  quantity: string,
  reference: number,
  counts: number[][],
  value: (shape: Shape, count: number) => number,
): Problem["run"] {
  return () =>
    (["quadrilateral", "triangle"] as const).map((shape, n) => ({
      quantity: `${quantity}, ${shape}s`,
      values: counts[n].map((count) => [`${count} × ${count}`, value(shape, count)]),
      reference,
      tolerance: 0.02,
    }));
}

const roof: Problem = {
  title: "Scordelis-Lo roof",
  description:
    "A quarter of a barrel vault on end diaphragms: radius 25, length 50, 80° wide, 0.25 thick, E = 4.32·10⁸, ν = 0, and a weight of 90 per area.",
  source:
    "Scordelis and Lo, at second hand through the Kratos wiki's shell obstacle course and stabileo's `shell_benchmark.rs`.",
  run: refining(
    "Middle of the free edge",
    -0.3024,
    [
      [4, 16],
      [4, 16, 30],
    ],
    (shape, count) => {
      const mesh = grid(shape, [count, count], ([r, s]) => [
        25 * r,
        25 * Math.sin(40 * DEGREE * s),
        25 * Math.cos(40 * DEGREE * s),
      ]);
      return solved({
        ...filled(
          mesh,
          ([r, s]) => where([r === 0, ["U2", "U3"]], [r === 1, MIRROR[0]], [s === 0, MIRROR[1]]),
          { thickness: 0.25 },
        ),
        ...material(4.32e8, 0),
        ...weighedDown(mesh, 90),
      })("jointDisplacements", "U3", { of: nameAt([1, 1]) });
    },
  ),
};

const cylinder: Problem = {
  title: "Pinched cylinder",
  description:
    "An eighth of a cylinder on end diaphragms: radius 300, length 600, 3 thick, E = 3·10⁶, ν = 0.3, pinched by two unit forces.",
  source: `The shell obstacle course of Belytschko and others. ${RECALLED}`,
  run: refining(
    "Under the load",
    -1.8248e-5,
    [
      [6, 24],
      [6, 24],
    ],
    (shape, count) => {
      const mesh = grid(shape, [count, count], ([r, s]) => [
        300 * r,
        300 * Math.sin(90 * DEGREE * s),
        300 * Math.cos(90 * DEGREE * s),
      ]);
      return solved({
        ...filled(
          mesh,
          ([r, s]) =>
            where(
              [r === 0, ["U2", "U3", "R1"]],
              [r === 1, MIRROR[0]],
              [s === 0, MIRROR[1]],
              [s === 1, MIRROR[2]],
            ),
          { thickness: 3 },
        ),
        ...material(3e6),
        jointLoads: [{ ...L, joint: nameAt([1, 0]), f3: -0.25 }],
      })("jointDisplacements", "U3", { of: nameAt([1, 0]) });
    },
  ),
};

const hemisphere: Problem = {
  title: "Pinched hemisphere",
  description:
    "A quarter of a hemisphere with an 18° hole: radius 10, 0.04 thick, E = 6.825·10⁷, ν = 0.3, with forces of 2 in and out by turns on its rim.",
  source: `MacNeal and Harder. ${RECALLED}`,
  run: refining(
    "Under the load",
    0.094,
    [
      [4, 16],
      [4, 16, 36],
    ],
    (shape, count) => {
      const mesh = grid(shape, [count, count], ([r, s]) => {
        const [around, up] = [90 * DEGREE * r, 72 * DEGREE * s];
        return [
          10 * Math.cos(around) * Math.cos(up),
          10 * Math.sin(around) * Math.cos(up),
          10 * Math.sin(up),
        ];
      });
      return solved({
        ...filled(
          mesh,
          ([r, s]) =>
            where([r === 0, MIRROR[1]], [r === 1, MIRROR[0]], [r === 0.5 && s === 0, ["U3"]]),
          { thickness: 0.04 },
        ),
        ...material(6.825e7),
        jointLoads: [
          { ...L, joint: nameAt([0, 0]), f1: 1 },
          { ...L, joint: nameAt([1, 0]), f2: -1 },
        ],
      })("jointDisplacements", "U1", { of: nameAt([0, 0]) });
    },
  ),
};

export const SHELLS = [roof, cylinder, hemisphere];
