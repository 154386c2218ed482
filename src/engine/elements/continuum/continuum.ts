import { blend, shapeWith } from "../../../numeric/isoparametric.js";
import { cross, type Vector3 } from "../../../numeric/vector3.js";
import { NODE_DOFS } from "../element.js";
import { StrainElement, type StrainElementParts, StrainState } from "../strain-element.js";
import type { Body } from "./body.js";

/** A solid's strains are 11, 22, 33, 12, 13, 23. A shell's are 11, 22, 12 and the three curvatures. */
export const STRAINS = 6;

/** The loads on one element, by corner. */
export interface ContinuumLoads {
  forces: Vector3[];
  /** Stress-free strains in the element's axes. */
  strains?: number[][];
}

/** Where an element is, and the weight and mass that go to each of its corners. */
export interface Bulk {
  nodes: readonly number[];
  body: Body;
  weights: readonly number[];
  masses: readonly number[];
}

/** What one kind of area or solid element brings to a Continuum. */
export interface Formulation extends Pick<StrainElementParts, "sets" | "rotates" | "slice"> {
  /** From each node to its corner, where rotations of the node move the corner. */
  arms?: readonly Vector3[];
  /** Gives a plate's transverse shears from the nodes' movements and forces, and the free strains. */
  shears?: (
    movement: Float64Array,
    forces: Float64Array,
    freeStrains?: readonly number[][],
  ) => readonly number[];
}

/** An area or a solid element. Its first sets of strains are those at its Gauss points. */
export class Continuum extends StrainElement {
  readonly body: Body;
  readonly weights: readonly number[];
  private readonly arms: Formulation["arms"];
  private readonly shears: Formulation["shears"];

  constructor(
    { sets, rotates, slice, arms, shears }: Formulation,
    { nodes, body, weights, masses }: Bulk,
    /** The free strain of one degree. */
    readonly expansion: readonly number[],
  ) {
    super({ nodes, sets, rotates, slice, masses });
    this.body = body;
    this.weights = weights;
    this.arms = arms;
    this.shears = shears;
  }

  loaded({ forces, strains }: ContinuumLoads): StrainState {
    const loads = new Float64Array(this.nodes.length * NODE_DOFS);
    forces.forEach((force, n) => {
      loads.set(force, n * NODE_DOFS);
      if (this.arms) loads.set(cross(this.arms[n], force), n * NODE_DOFS + 3);
    });
    if (!strains || this.strainCount === 0) return new StrainState(this, undefined, loads);
    const shape = shapeWith(this.nodes.length);
    const free = new Float64Array(this.strainCount);
    free.set(shape.points.flatMap((at) => blend(strains, shape.values(at))));
    return new StrainState(this, this.heldStresses(free), loads);
  }

  /** At each corner: the six stresses, or a shell's forces and moments and then its two shears. */
  stressesAtCorners(state: StrainState, loads: ContinuumLoads | undefined): number[][] {
    const stresses = state.stresses.trial;
    const shears = this.shears?.(
      state.movement.trial,
      this.forcesFrom(stresses),
      loads?.strains,
    ) ?? [0, 0];
    return shapeWith(this.nodes.length).extrapolation.map((weights) => {
      const row = [0, 0, 0, 0, 0, 0, shears[0], shears[1]];
      for (let point = 0; point < weights.length; point++)
        for (let k = 0; k < STRAINS; k++) row[k] += weights[point] * stresses[point * STRAINS + k];
      return row;
    });
  }
}
