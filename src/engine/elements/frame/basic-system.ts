import { addScaled, dotProduct, invert, multiply } from "../../../numeric/dense.js";
import { type Beam, P, PLANES, T } from "./beam.js";
import { NO_LOADS, type SpanLoads } from "./span-loads.js";

/** The basic forces: P and T at end I, then each plane's moments at ends I and J. */
const [AXIAL, TORQUE] = [0, 1];
const END_MOMENTS = [
  [2, 3],
  [4, 5],
] as const;
const BARS = [
  { basic: AXIAL, force: P },
  { basic: TORQUE, force: T },
] as const;
const SIZE = 6;

function unitAt(...places: number[]): Float64Array {
  const vector = new Float64Array(SIZE);
  for (const place of places) vector[place] = 1;
  return vector;
}

/**
 * A frame element without its rigid-body motion: six basic forces q and the deformations that do
 * work with them. A release, or a stiffness of zero, takes a state of self-stress away, so that
 * what is released has a stiffness of exactly zero instead of the round-off of a condensation.
 */
export class BasicSystem {
  /** k = N·(Nᵀ·F·N)⁻¹·Nᵀ, where the columns of N are the states of self-stress. */
  readonly stiffness = new Float64Array(SIZE * SIZE);

  constructor(private readonly beam: Beam) {
    const states = this.selfStressStates();
    const strains = states.map((state) => this.misfit(this.forcesAtI(state), NO_LOADS));
    const reduced = states.flatMap((state) => strains.map((strain) => dotProduct(state, strain)));
    const inverse = invert(Float64Array.from(reduced), states.length);
    states.forEach((left, a) => {
      states.forEach((right, b) => {
        const term = inverse[a * states.length + b];
        for (let i = 0; i < SIZE; i++) {
          for (let j = 0; left[i] !== 0 && j < SIZE; j++) {
            this.stiffness[i * SIZE + j] += term * left[i] * right[j];
          }
        }
      });
    });
  }

  private selfStressStates(): Float64Array[] {
    const { beam } = this;
    const { i, j, length } = beam;
    const bars = BARS.filter(
      ({ force }) => beam.resists(force) && !i.released[force] && !j.released[force],
    );
    const bending = PLANES.flatMap(({ shear, moment }, plane) => {
      if (!beam.resists(moment)) return [];
      const [atI, atJ] = END_MOMENTS[plane];
      const [hingeI, hingeJ] = [i.released[moment], j.released[moment]];
      // With no shear, only a uniform moment is left.
      if (i.released[shear] || j.released[shear]) return hingeI || hingeJ ? [] : [unitAt(atI, atJ)];
      if (hingeI === hingeJ) return hingeI ? [] : [unitAt(atI), unitAt(atJ)];
      // The moment is linear, and zero at the hinge.
      const [near, far, offset] = hingeI ? [atI, atJ, i.offset] : [atJ, atI, j.offset];
      return [addScaled(unitAt(far), unitAt(near), -offset / (length - offset))];
    });
    return [...bars.map(({ basic }) => unitAt(basic)), ...bending];
  }

  /** The basic deformations that section forces and free strains cause. */
  private misfit(atI: Float64Array, span: SpanLoads): Float64Array {
    const { stretch, twist, slope, deflection } = this.beam.deformation(atI, span);
    const misfit = new Float64Array(SIZE);
    misfit[AXIAL] = stretch;
    misfit[TORQUE] = twist;
    END_MOMENTS.forEach(([endI, endJ], plane) => {
      misfit[endI] = deflection[plane] / this.beam.length;
      misfit[endJ] = slope[plane] - misfit[endI];
    });
    return misfit;
  }

  /** The basic deformations from the twelve local displacements of the nodes. */
  deformations(u: Float64Array): Float64Array {
    const basic = new Float64Array(SIZE);
    for (const { basic: place, force } of BARS) basic[place] = u[6 + force] - u[force];
    PLANES.forEach(({ shear, moment, sign }, plane) => {
      const chord = (u[6 + shear] - u[shear]) / this.beam.length;
      basic[END_MOMENTS[plane][0]] = chord - sign * u[moment];
      basic[END_MOMENTS[plane][1]] = sign * u[6 + moment] - chord;
    });
    return basic;
  }

  /** The section forces at end I that the basic forces cause by themselves. */
  forcesAtI(q: Float64Array): Float64Array {
    const forces = new Float64Array(6);
    for (const { basic, force } of BARS) forces[force] = q[basic];
    PLANES.forEach(({ shear, moment }, plane) => {
      const [atI, atJ] = END_MOMENTS[plane];
      forces[moment] = q[atI];
      forces[shear] = (q[atI] - q[atJ]) / this.beam.length;
    });
    return forces;
  }

  /** The section forces at end I under span loads, with both nodes held. */
  fixedEndForces(span: SpanLoads): Float64Array {
    const atI = this.releasedForces(span);
    return addScaled(atI, this.forcesAtI(multiply(this.stiffness, this.misfit(atI, span))), -1);
  }

  /**
   * Forces at end I that carry the span loads and respect the releases. Where no stiffness will
   * adjust them, they share the load between the ends as a simple span does.
   */
  private releasedForces(span: SpanLoads): Float64Array {
    const { beam } = this;
    const { i, j, length } = beam;
    const atI = new Float64Array(6);
    const [faceI, faceJ] = [i.offset, length - j.offset];
    const [onI, onJ] = [
      beam.forces(atI, span, faceI, "before"),
      beam.forces(atI, span, faceJ, "after"),
    ];
    const summed = beam.forces(atI, span, length, "after", 1);
    for (const { force } of BARS) {
      atI[force] = -(i.released[force]
        ? onI[force]
        : j.released[force]
          ? onJ[force]
          : summed[force] / length);
    }
    for (const { shear, moment } of PLANES) {
      // M = Mi − Vi·x + the loads' moment
      if (i.released[shear] || j.released[shear])
        atI[shear] = -(i.released[shear] ? onI : onJ)[shear];
      else atI[shear] = (onJ[moment] - onI[moment]) / (faceJ - faceI);
      const [face, loads] = j.released[moment] ? [faceJ, onJ] : [faceI, onI];
      atI[moment] = atI[shear] * face - loads[moment];
    }
    return atI;
  }
}
