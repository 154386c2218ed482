import { addScaled, dotProduct, solveSmall } from "./dense.js";
import { cross, type Vector3 } from "./vector3.js";

type Natural = readonly number[];

/** The linear shape functions of a line, a triangle, a quadrilateral or a brick. */
export interface Shape {
  corners: readonly Natural[];
  centre: Natural;
  /** Gauss points, in the order of the corners that they are nearest to. */
  points: readonly Natural[];
  weight: number;
  values(at: Natural): number[];
  /** By natural coordinate, then by corner. */
  slopes(at: Natural): number[][];
  /** By corner: the weights that carry values at the Gauss points out to it. */
  extrapolation: readonly (readonly number[])[];
  /** How far natural coordinates lie outside the shape; zero or less inside. */
  excess(at: Natural): number;
}

function complete(shape: Omit<Shape, "points" | "extrapolation">, shrink: number): Shape {
  const moved = (by: number): Natural[] =>
    shape.corners.map((corner) =>
      corner.map((x, i) => shape.centre[i] + by * (x - shape.centre[i])),
    );
  return {
    ...shape,
    points: moved(shrink),
    extrapolation: moved(1 / shrink).map((at) => shape.values(at)),
  };
}

function box(corners: Natural[]): Shape {
  const product = (corner: Natural, at: Natural, along = -1): number =>
    corner.reduce((all, sign, i) => (all * (i === along ? sign : 1 + sign * at[i])) / 2, 1);
  return complete(
    {
      corners,
      centre: corners[0].map(() => 0),
      weight: 1,
      values: (at) => corners.map((corner) => product(corner, at)),
      slopes: (at) => at.map((_, along) => corners.map((corner) => product(corner, at, along))),
      excess: (at) => Math.max(...at.map(Math.abs)) - 1,
    },
    1 / Math.sqrt(3),
  );
}

export const LINE = box([[-1], [1]]);

export const QUADRILATERAL = box([
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
]);

/** The corners count in binary: 1-2-4-3 run around the base. */
export const BRICK = box(
  [0, 1, 2, 3, 4, 5, 6, 7].map((n) => [1, 2, 4].map((bit) => (n & bit ? 1 : -1))),
);

/** The corners of faces 1 to 6, anticlockwise from outside. */
export const BRICK_FACES = [
  [0, 1, 5, 4],
  [1, 3, 7, 5],
  [3, 2, 6, 7],
  [2, 0, 4, 6],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
] as const;

export const TRIANGLE = complete(
  {
    corners: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    centre: [1 / 3, 1 / 3],
    weight: 1 / 6,
    values: ([r, s]) => [1 - r - s, r, s],
    slopes: () => [
      [-1, 1, 0],
      [-1, 0, 1],
    ],
    excess: ([r, s]) => 2 * Math.max(-r, -s, r + s - 1),
  },
  0.5,
);

export function shapeWith(corners: number): Shape {
  return corners === 2 ? LINE : corners === 3 ? TRIANGLE : corners === 4 ? QUADRILATERAL : BRICK;
}

/** Σ weightᵢ·pointᵢ */
export function blend<P extends readonly number[]>(
  points: readonly P[],
  weights: ArrayLike<number>,
): P {
  const sum = points[0].slice();
  for (let i = 0; i < sum.length; i++) {
    let total = 0;
    for (let n = 0; n < points.length; n++) total += weights[n] * points[n][i];
    sum[i] = total;
  }
  return sum as readonly number[] as P;
}

export function mean<P extends readonly number[]>(points: readonly P[]): P {
  return blend(
    points,
    points.map(() => 1 / points.length),
  );
}

/** A place in an element that has as many dimensions as its space. */
export interface Sample {
  at: Natural;
  values: readonly number[];
  /** By real coordinate, then by corner. */
  gradients: number[][];
  /** The area or volume that a Gauss point here stands for; negative if the element is inverted. */
  measure: number;
  /** Turns slopes by the natural coordinates into a gradient. */
  gradientOf: (slopes: readonly number[]) => number[];
}

function adjugate(j: readonly Natural[]): number[][] {
  if (j.length === 2)
    return [
      [j[1][1], -j[0][1]],
      [-j[1][0], j[0][0]],
    ];
  const [a, b, c] = j as readonly Vector3[];
  const [x, y, z] = [cross(b, c), cross(c, a), cross(a, b)];
  return [0, 1, 2].map((row) => [x[row], y[row], z[row]]);
}

type Functions = Pick<Sample, "values"> & { slopes: number[][] };

/** Every element asks for these. */
const AT_GAUSS_POINTS = new Map<Natural, Functions>(
  [LINE, TRIANGLE, QUADRILATERAL, BRICK].flatMap((shape) =>
    shape.points.map((at) => [at, { values: shape.values(at), slopes: shape.slopes(at) }] as const),
  ),
);

export function sampleAt(corners: readonly Natural[], at: Natural): Sample {
  const shape = shapeWith(corners.length);
  const { values, slopes } = AT_GAUSS_POINTS.get(at) ?? {
    values: shape.values(at),
    slopes: shape.slopes(at),
  };
  const jacobian = slopes.map((along) => blend(corners, along));
  const adjoint = adjugate(jacobian);
  const determinant = jacobian[0].reduce((sum, x, i) => sum + x * adjoint[i][0], 0);
  const inverse = adjoint.map((row) => row.map((x) => x / determinant));
  return {
    at,
    values,
    gradients: inverse.map((row) => blend(slopes, row)),
    measure: shape.weight * determinant,
    gradientOf: (given) => inverse.map((row) => dotProduct(row, given)),
  };
}

export function gaussSamples(corners: readonly Natural[]): Sample[] {
  return shapeWith(corners.length).points.map((at) => sampleAt(corners, at));
}

const NEWTON_STEPS = 30;

/** The natural coordinates of the point of a shape, or of its continuation, nearest to a given one. */
export function locate(corners: readonly Natural[], point: Natural): number[] {
  const shape = shapeWith(corners.length);
  const at = Float64Array.from(shape.centre);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const miss = blend(corners, shape.values([...at])).map((x, i) => point[i] - x);
    const tangents = shape.slopes([...at]).map((along) => blend(corners, along));
    const metric = tangents.flatMap((a) => tangents.map((b) => dotProduct(a, b)));
    const change = solveSmall(
      Float64Array.from(metric),
      tangents.map((one) => dotProduct(one, miss)),
    );
    addScaled(at, change);
    if (!(Math.hypot(...change) > 1e-14)) break;
  }
  return [...at];
}
