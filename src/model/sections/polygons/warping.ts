import type { Pair } from "../centres.js";
import { SectionMesh } from "./mesh.js";
import { dotIntegral, type Element, type LinearVector, PoissonSystem } from "./poisson.js";
import {
  integral,
  momentsOf,
  next,
  three,
  type Three,
  triangleOf,
  type Triangles,
} from "./triangles.js";

/** The mesh is refined until the estimated relative error of every energy is below this. */
const TARGET_ERROR = 5e-4;
/** What will do once the mesh has many triangles, or can be made no finer. */
const WORST_ERROR = 5e-3;
const MANY_TRIANGLES = 5000;
const MOST_TRIANGLES = 60_000;
/** About how many times the residuals overstate the error, found on the exact solutions. */
const RESIDUAL_SCALE = 25;

/** Each material's moduli, as multiples of the reference material's. */
export interface Moduli {
  elastic: readonly number[];
  shear: readonly number[];
}

export interface Warping {
  torsionConstant: number;
  shearAreas: Pair;
  shearCentre: Pair;
}

interface StressField {
  stresses: LinearVector[];
  sources: Three[];
  /** ∫ τ²/G dA. */
  energy: number;
}

const NONE: Three = [0, 0, 0];

function solve(system: PoissonSystem, strains: LinearVector[], sources: Three[]): StressField {
  const stresses = system.stresses(strains, sources);
  const energy = system.elements.reduce(
    (sum, { area, shearModulus }, e) =>
      sum + dotIntegral(area, stresses[e], stresses[e]) / shearModulus,
    0,
  );
  return { stresses, sources, energy };
}

/** The strain of a unit twist before the section warps. */
function twist({ x, y }: Element): LinearVector {
  return [three((k) => -y[k]), x];
}

/**
 * Under a unit shear along x, and then along y, the bending stress changes along the member by
 * s = E(a x + b y). Each separate piece bends about its own centroid, or it could not balance.
 */
function shearSources(mesh: SectionMesh, system: PoissonSystem, { elastic }: Moduli): Three[][] {
  const centroids: Pair[] = [];
  let [xx, yy, xy] = [0, 0, 0];
  for (const piece of system.pieces) {
    const triangles = piece.map((t) => mesh.triangles[t]);
    const own = momentsOf({ points: mesh.points, triangles }, elastic);
    [xx, yy, xy] = [xx + own.xx, yy + own.yy, xy + own.xy];
    for (const t of piece) centroids[t] = own.centroid;
  }
  const sources = (a: number, b: number): Three[] =>
    system.elements.map(({ x, y }, t) => {
      const factor = elastic[mesh.triangles[t].material] / (xx * yy - xy ** 2);
      return three((k) => factor * (a * (x[k] - centroids[t][0]) + b * (y[k] - centroids[t][1])));
    });
  return [sources(yy, -xy), sources(-xy, xx)];
}

/** Each element's part of the relative error: what it lacks of equilibrium, within and on its sides. */
function errorsOf(mesh: SectionMesh, elements: Element[], field: StressField): number[] {
  const { stresses, sources, energy } = field;
  return elements.map(({ area, x, y, slopes, shearModulus }, e) => {
    const [tx, ty] = stresses[e];
    let [divergence, jumps] = [0, 0];
    for (let k = 0; k < 3; k++) {
      divergence += tx[k] * slopes[0][k] + ty[k] * slopes[1][k];
      const side = mesh.facing[3 * e + k];
      const [ox, oy] = side < 0 ? [NONE, NONE] : stresses[triangleOf(side)];
      const across = (own: number, other: number): number =>
        (tx[own] - ox[other]) * (y[next(k)] - y[k]) - (ty[own] - oy[other]) * (x[next(k)] - x[k]);
      const facing = Math.max(side, 0) % 3;
      const [start, end] = [across(k, next(facing)), across(next(k), facing)];
      const beyond = side < 0 ? 0 : elements[triangleOf(side)].shearModulus;
      jumps += (start ** 2 + start * end + end ** 2) / 3 / (shearModulus + beyond);
    }
    const unbalanced = three((k) => divergence + sources[e][k]);
    const within = (area * integral(area, unbalanced, unbalanced)) / shearModulus;
    return (within + jumps) / (RESIDUAL_SCALE * energy);
  });
}

/** The worst elements, which between them hold most of the error. */
function worstOf(errors: readonly number[]): number[] {
  let left = 0.7 * errors.reduce((sum, error) => sum + error, 0);
  const ranked = [...errors.keys()].sort((a, b) => errors[b] - errors[a]);
  return ranked.slice(0, 1 + ranked.findIndex((e) => (left -= errors[e]) <= 0));
}

/**
 * Saint-Venant's torsion and flexure, the latter with Poisson's ratio zero. Undefined if no mesh
 * of a sensible size is accurate enough.
 */
export function solveWarping(section: Triangles, moduli: Moduli): Warping | undefined {
  const mesh = new SectionMesh(section);
  for (;;) {
    const system = new PoissonSystem(mesh, moduli.shear);
    const { elements } = system;
    const unstrained = elements.map((): LinearVector => [NONE, NONE]);
    const torsion = solve(
      system,
      elements.map(twist),
      elements.map(() => NONE),
    );
    const shears = shearSources(mesh, system, moduli).map((s) => solve(system, unstrained, s));

    const errors = [torsion, ...shears].map((field) => errorsOf(mesh, elements, field));
    const error = Math.max(...errors.map((list) => list.reduce((sum, one) => sum + one, 0)));
    const target = elements.length < MANY_TRIANGLES ? TARGET_ERROR : WORST_ERROR;
    if (error > target && elements.length < MOST_TRIANGLES) {
      const together = elements.map((_, e) => errors[0][e] + errors[1][e] + errors[2][e]);
      if (mesh.refine(worstOf(together))) continue;
    }
    if (!(error <= WORST_ERROR)) return undefined;

    // A unit shear's moment about the origin says where it acts.
    const [alongX, alongY] = shears.map(({ stresses }) =>
      elements.reduce((sum, one, e) => sum + dotIntegral(one.area, stresses[e], twist(one)), 0),
    );
    return {
      torsionConstant: torsion.energy,
      shearAreas: [1 / shears[0].energy, 1 / shears[1].energy],
      shearCentre: [alongY, -alongX],
    };
  }
}
