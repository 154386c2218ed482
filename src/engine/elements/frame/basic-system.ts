import { dotProduct, invert } from "../../../numeric/dense.js";
import { Scratch } from "../../../numeric/scratch.js";
import { Slab } from "../../../numeric/slab.js";
import { type Beam, M2, M3, P, PLANES, type Six, T, V2, V3 } from "./beam.js";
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

const [SCRATCH, STIFFNESSES] = [new Scratch(), new Slab()];

/** A state with 1 at one place, and a share of that at another. */
function stateOf(place: number, other = place, share = 1): Six {
  const state = [0, 0, 0, 0, 0, 0];
  state[other] = share;
  state[place] = 1;
  return state;
}

/**
 * A frame element without its rigid-body motion: six basic forces q and the deformations that do
 * work with them. A release, or a stiffness of zero, takes a state of self-stress away, so that
 * what is released has a stiffness of exactly zero instead of the round-off of a condensation.
 */
export class BasicSystem {
  /** k = N·(Nᵀ·F·N)⁻¹·Nᵀ, where the columns of N are the states of self-stress. */
  private readonly stiffness = STIFFNESSES.zeros(SIZE * SIZE);

  constructor(readonly beam: Beam) {
    const states = this.selfStressStates();
    const count = states.length;
    const reduced = SCRATCH.of(count * count);
    for (let b = 0; b < count; b++) {
      const strain = this.misfit(this.forcesAtI(states[b]), NO_LOADS);
      for (let a = 0; a < count; a++) reduced[a * count + b] = dotProduct(states[a], strain);
    }
    const inverse = invert(reduced, count);
    for (let a = 0; a < count; a++) {
      for (let i = 0; i < SIZE; i++) {
        for (let b = 0; states[a][i] !== 0 && b < count; b++) {
          const term = inverse[a * count + b] * states[a][i];
          for (let j = 0; j < SIZE; j++) this.stiffness[i * SIZE + j] += term * states[b][j];
        }
      }
    }
  }

  private selfStressStates(): Six[] {
    const { beam } = this;
    const { i, j, length } = beam;
    const states: Six[] = [];
    for (const { basic, force } of BARS)
      if (beam.resists(force) && !i.released[force] && !j.released[force])
        states.push(stateOf(basic));
    PLANES.forEach(({ shear, moment }, plane) => {
      const [atI, atJ] = END_MOMENTS[plane];
      const [hingeI, hingeJ] = [i.released[moment], j.released[moment]];
      if (!beam.resists(moment) || (hingeI && hingeJ)) return;
      if (i.released[shear] || j.released[shear]) {
        // With no shear, only a uniform moment is left.
        if (!hingeI && !hingeJ) states.push(stateOf(atI, atJ));
      } else if (hingeI || hingeJ) {
        // The moment is linear, and zero at the hinge.
        const [near, far, offset] = hingeI ? [atI, atJ, i.offset] : [atJ, atI, j.offset];
        states.push(stateOf(far, near, -offset / (length - offset)));
      } else states.push(stateOf(atI), stateOf(atJ));
    });
    return states;
  }

  /** The basic deformations that section forces and free strains cause. */
  private misfit(atI: Six, span: SpanLoads): Six {
    const { stretch, twist, slope, deflection } = this.beam.deformation(atI, span);
    const first = deflection[0] / this.beam.length;
    const second = deflection[1] / this.beam.length;
    return [stretch, twist, first, slope[0] - first, second, slope[1] - second];
  }

  /** The section forces at end I that the twelve local displacements of the ends cause. */
  forcesFrom(u: Float64Array): Six {
    const first = (u[6 + V2] - u[V2]) / this.beam.length;
    const second = (u[6 + V3] - u[V3]) / this.beam.length;
    return this.resistanceTo([
      u[6 + P] - u[P],
      u[6 + T] - u[T],
      first - u[M3],
      u[6 + M3] - first,
      second + u[M2],
      -u[6 + M2] - second,
    ]);
  }

  /** The section forces at end I that basic deformations cause. */
  private resistanceTo(deformations: Six): Six {
    const q = SCRATCH.of(SIZE);
    for (let i = 0; i < SIZE; i++) {
      let sum = 0;
      for (let j = 0; j < SIZE; j++) sum += this.stiffness[i * SIZE + j] * deformations[j];
      q[i] = sum;
    }
    return this.forcesAtI(q);
  }

  /** The section forces at end I that the basic forces cause by themselves. */
  private forcesAtI(q: Six): Six {
    const { length } = this.beam;
    return [q[AXIAL], (q[2] - q[3]) / length, (q[4] - q[5]) / length, q[TORQUE], q[4], q[2]];
  }

  /** The section forces at end I under span loads, with both nodes held. */
  fixedEndForces(span: SpanLoads): Six {
    const atI = this.releasedForces(span);
    const excess = this.resistanceTo(this.misfit(atI, span));
    return atI.map((force, k) => force - excess[k]);
  }

  /**
   * Forces at end I that carry the span loads and respect the releases. Where no stiffness will
   * adjust them, they share the load between the ends as a simple span does.
   */
  private releasedForces(span: SpanLoads): number[] {
    const { beam } = this;
    const { i, j, length } = beam;
    const atI = [0, 0, 0, 0, 0, 0];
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
