import {
  addScaled,
  invert,
  multiply,
  multiplyTransposed,
  product,
  transposed,
} from "../../numeric/dense.js";
import { type Element, type ElementState, NODE_DOFS, StateVector } from "./element.js";

/** Strains that share a material law: those at a Gauss point, or the springs of a link. */
export interface StrainSet {
  /** B: a row for each strain, with six columns a node, or three if the element takes no moments. */
  strains: readonly Float64Array[];
  /** The same strains from the element's internal modes. */
  modes?: readonly Float64Array[];
  /** D */
  moduli: Float64Array;
  /** The length, area or volume that the set stands for. */
  weight: number;
}

export interface StrainElementParts {
  nodes: readonly number[];
  sets: readonly StrainSet[];
  rotates: boolean;
  grounded?: boolean;
  slice?: boolean;
  masses?: readonly number[];
}

function joined(rows: readonly Float64Array[]): Float64Array {
  const matrix = new Float64Array(rows.length * (rows.at(0)?.length ?? 0));
  rows.forEach((row, i) => matrix.set(row, i * row.length));
  return matrix;
}

/**
 * An element whose energy is ½·Σ weight·εᵀ·D·ε with ε = B·u. Its forces come from its stresses and
 * never from K·u, so that a movement without strain leaves only the square of round-off as energy.
 */
export class StrainElement implements Element {
  readonly nodes: readonly number[];
  readonly rotates: boolean;
  readonly grounded: boolean;
  readonly slice: boolean;
  readonly masses: readonly number[];
  readonly strainCount: number;
  private readonly laws: readonly Pick<StrainSet, "moduli" | "weight">[];
  /** B, with the internal modes condensed into it. */
  private readonly strains: Float64Array;
  /** G, and (Gᵀ·D·G)⁻¹·Gᵀ·D, which fits the modes to a strain. */
  private readonly modes?: { strains: Float64Array; fit: Float64Array };

  constructor({
    nodes,
    sets,
    rotates,
    grounded = false,
    slice = false,
    masses,
  }: StrainElementParts) {
    this.nodes = nodes;
    this.rotates = rotates;
    this.grounded = grounded;
    this.slice = slice;
    this.masses = masses ?? nodes.map(() => 0);
    this.laws = sets.map(({ moduli, weight }) => ({ moduli, weight }));
    const rows = sets.flatMap((set) => set.strains);
    this.strainCount = rows.length;
    this.strains = joined(rows);
    const count = sets.at(0)?.modes?.[0].length;
    if (!count) return;
    const modes = joined(
      sets.flatMap((set) => set.modes ?? set.strains.map(() => new Float64Array(count))),
    );
    const work = transposed(this.stressesOf(modes, true), rows.length);
    const fit = product(invert(product(work, modes, rows.length), count), work, count);
    addScaled(this.strains, product(modes, product(fit, this.strains, rows.length), count), -1);
    this.modes = { strains: modes, fit };
  }

  /** D times each column of strains. */
  private stressesOf(strains: Float64Array, weighted: boolean): Float64Array {
    const stresses = new Float64Array(strains.length);
    const columns = strains.length / this.strainCount;
    let first = 0;
    for (const { moduli, weight } of this.laws) {
      const size = Math.sqrt(moduli.length);
      for (let i = 0; i < size; i++) {
        for (let k = 0; k < size; k++) {
          const modulus = moduli[i * size + k] * (weighted ? weight : 1);
          if (modulus === 0) continue;
          const [to, from] = [(first + i) * columns, (first + k) * columns];
          for (let j = 0; j < columns; j++) stresses[to + j] += modulus * strains[from + j];
        }
      }
      first += size;
    }
    return stresses;
  }

  /** The place in a nodal vector of one of B's columns. */
  private placeOf(column: number): number {
    return this.rotates ? column : column + 3 * Math.floor(column / 3);
  }

  stiffness(): Float64Array {
    const [size, count] = [this.nodes.length * NODE_DOFS, this.strainCount];
    const matrix = new Float64Array(size * size);
    if (count === 0) return matrix;
    const own = product(
      transposed(this.strains, count),
      this.stressesOf(this.strains, true),
      count,
    );
    if (this.rotates) return own;
    for (let i = 0, order = size / 2; i < order; i++) {
      for (let j = 0; j < order; j++)
        matrix[this.placeOf(i) * size + this.placeOf(j)] = own[i * order + j];
    }
    return matrix;
  }

  strainsFrom(movement: Float64Array): Float64Array {
    const own = this.rotates ? movement : movement.filter((_, place) => place % NODE_DOFS < 3);
    return multiply(this.strains, own);
  }

  stressesFrom(strains: Float64Array): Float64Array {
    return this.stressesOf(strains, false);
  }

  /** Bᵀ·σ, summed over the element. */
  forcesFrom(stresses: Float64Array): Float64Array {
    const forces = new Float64Array(this.nodes.length * NODE_DOFS);
    if (this.strainCount === 0) return forces;
    const weighted = stresses.slice();
    let row = 0;
    for (const { moduli, weight } of this.laws) {
      for (const end = row + Math.sqrt(moduli.length); row < end; row++) weighted[row] *= weight;
    }
    multiplyTransposed(this.strains, weighted).forEach(
      (force, column) => (forces[this.placeOf(column)] = force),
    );
    return forces;
  }

  /** The stresses that a stress-free strain leaves while the nodes are held. */
  heldStresses(freeStrains: Float64Array): Float64Array {
    const { modes } = this;
    const taken = modes
      ? multiply(modes.strains, multiply(modes.fit, freeStrains))
      : new Float64Array(this.strainCount);
    return this.stressesFrom(addScaled(taken, freeStrains, -1));
  }

  unloaded(): StrainState {
    return new StrainState(this);
  }
}

export class StrainState implements ElementState {
  readonly stresses: StateVector;
  readonly movement: StateVector;

  constructor(
    readonly element: StrainElement,
    stresses: Float64Array = new Float64Array(element.strainCount),
    private readonly loads?: Float64Array,
  ) {
    this.stresses = new StateVector(stresses);
    this.movement = new StateVector(new Float64Array(element.nodes.length * NODE_DOFS));
  }

  move(increment: Float64Array): void {
    const { element } = this;
    addScaled(this.movement.trial, increment);
    addScaled(this.stresses.trial, element.stressesFrom(element.strainsFrom(increment)));
  }

  resistingForce(): Float64Array {
    const forces = this.element.forcesFrom(this.stresses.trial);
    return this.loads ? addScaled(forces, this.loads, -1) : forces;
  }

  appliedLoads(): Float64Array | undefined {
    return this.loads;
  }

  commit(): void {
    this.stresses.commit();
    this.movement.commit();
  }

  revert(): void {
    this.stresses.revert();
    this.movement.revert();
  }
}
