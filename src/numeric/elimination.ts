/** A sparse linear form: the coefficient of each unknown, by the unknown's number. */
export type Form = Map<number, number>;

export interface Equation {
  terms: Form;
  /** The unknowns that had best be the one eliminated, to keep the others' coupling sparse. */
  prefers(unknown: number): boolean;
}

export interface Unknowns {
  /** Whether it may be eliminated. The others are given. */
  isFree(unknown: number): boolean;
  /** Divides its coefficients, so that those of lengths and of angles can be compared. */
  scale(unknown: number): number;
}

interface Row {
  /** The equation less earlier rows, so that it holds none of their pivots. */
  terms: Form;
  /** The earlier rows, and how many times each was taken away. */
  taken: [row: number, times: number][];
  /** Absent if the equation repeats others, or ties only given unknowns. */
  pivot?: number;
}

/** Below this share of an equation's largest term, a term is what is left of a cancellation. */
const ROUND_OFF = 1e-12;

/** A smaller term is no pivot: it comes from coordinates that differ only in their last digits. */
const LEAST_PIVOT = 1e-7;

/** A preferred unknown is the pivot if its term is at least this share of the largest. */
const FAIR_PIVOT = 0.3;

export function addForm(sum: Form, form: Form, factor: number): void {
  for (const [unknown, value] of form) sum.set(unknown, (sum.get(unknown) ?? 0) + factor * value);
}

function evaluate(form: Form, values: Float64Array): number {
  let sum = 0;
  for (const [unknown, value] of form) sum += value * values[unknown];
  return sum;
}

function spread(form: Form, factor: number, into: Float64Array): void {
  for (const [unknown, value] of form) into[unknown] += factor * value;
}

/** Gaussian elimination of C·u = g, whose equations may overlap, chain or repeat each other. */
export class Elimination {
  /** Each eliminated unknown in terms of those that are not, for g = 0. */
  readonly dependent = new Map<number, Form>();
  private readonly rows: Row[] = [];
  private readonly rowOf = new Map<number, number>();

  constructor(
    equations: readonly Equation[],
    private readonly unknowns: Unknowns,
  ) {
    for (const equation of equations) this.add(equation);
    for (const { terms, pivot } of this.rows.toReversed()) {
      if (pivot === undefined) continue;
      const form: Form = new Map();
      for (const [unknown, value] of terms) {
        if (unknown === pivot) continue;
        addForm(
          form,
          this.dependent.get(unknown) ?? new Map([[unknown, 1]]),
          -value / (terms.get(pivot) ?? 1),
        );
      }
      this.dependent.set(pivot, form);
    }
  }

  private add(equation: Equation): void {
    const terms = new Map(equation.terms);
    const size = (unknown: number): number =>
      Math.abs(terms.get(unknown) ?? 0) / this.unknowns.scale(unknown);
    const largest = (among: number[]): number => Math.max(0, ...among.map(size));
    const taken: Row["taken"] = [];
    let scale = largest([...terms.keys()]);
    for (;;) {
      for (const unknown of terms.keys())
        if (size(unknown) <= ROUND_OFF * scale) terms.delete(unknown);
      const first = Math.min(...Array.from(terms.keys(), (one) => this.rowOf.get(one) ?? Infinity));
      if (first === Infinity) break;
      const { terms: earlier, pivot = -1 } = this.rows[first];
      const times = (terms.get(pivot) ?? 0) / (earlier.get(pivot) ?? 1);
      addForm(terms, earlier, -times);
      terms.delete(pivot);
      taken.push([first, times]);
      scale = Math.max(scale, largest([...terms.keys()]));
    }
    const free = [...terms.keys()].filter((one) => this.unknowns.isFree(one));
    const merit = (one: number): number => size(one) / (equation.prefers(one) ? FAIR_PIVOT : 1);
    const pivot = free
      .filter((one) => size(one) > LEAST_PIVOT * scale)
      .sort((a, b) => merit(b) - merit(a))
      .at(0);
    if (pivot !== undefined) this.rowOf.set(pivot, this.rows.length);
    else for (const one of terms.keys()) if (size(one) <= LEAST_PIVOT * scale) terms.delete(one);
    this.rows.push({ terms, taken, pivot });
  }

  /**
   * Sets the eliminated unknowns so that C·u = g. Returns the equations that the given unknowns
   * contradict.
   */
  complete(values: Float64Array, gaps: ArrayLike<number> = []): number[] {
    const reduced = new Float64Array(this.rows.length);
    reduced.set(gaps);
    let largest = 0;
    const broken: number[] = [];
    this.rows.forEach(({ terms, taken, pivot }, row) => {
      largest = Math.max(largest, Math.abs(reduced[row]));
      for (const [earlier, times] of taken) reduced[row] -= times * reduced[earlier];
      if (pivot !== undefined) return;
      let size = largest;
      for (const [unknown, value] of terms) size += Math.abs(value * values[unknown]);
      if (Math.abs(evaluate(terms, values) - reduced[row]) > 10 * LEAST_PIVOT * size)
        broken.push(row);
    });
    for (let row = this.rows.length - 1; row >= 0; row--) {
      const { terms, pivot } = this.rows[row];
      if (pivot === undefined) continue;
      values[pivot] = 0;
      values[pivot] = (reduced[row] - evaluate(terms, values)) / (terms.get(pivot) ?? 1);
    }
    return broken;
  }

  /** Passes the forces on eliminated unknowns to the others, in place. Returns each row's part. */
  condense(forces: Float64Array): Float64Array {
    return Float64Array.from(this.rows, ({ terms, pivot }) => {
      if (pivot === undefined) return 0;
      const part = -forces[pivot] / (terms.get(pivot) ?? 1);
      spread(terms, part, forces);
      forces[pivot] = 0;
      return part;
    });
  }

  /**
   * The multipliers λ for which forces + Cᵀ·λ is zero at the eliminated unknowns. Where equations
   * tie given unknowns together, statics does not settle λ; then Cᵀ·λ is made least at those, and
   * `shared` lists the equations across which that moved any force.
   */
  multipliers(forces: Float64Array): { values: Float64Array; shared: number[] } {
    const condensed = forces.slice();
    const values = this.condense(condensed);
    const passed = condensed.map((force, unknown) => force - forces[unknown]);
    const shared = this.shareOut(passed, values);
    for (let row = this.rows.length - 1; row >= 0; row--) {
      for (const [earlier, times] of this.rows[row].taken) values[earlier] -= times * values[row];
    }
    return { values, shared };
  }

  /** Least squares for the parts of the rows that have no pivot, by conjugate gradients. */
  private shareOut(passed: Float64Array, parts: Float64Array): number[] {
    const spare = [...this.rows.keys()].filter(
      (row) => this.rows[row].pivot === undefined && this.rows[row].terms.size > 0,
    );
    if (spare.length === 0) return [];
    const forms = spare.map((row) => this.rows[row].terms);
    const project = (vector: Float64Array): number[] => {
      const weighted = vector.map((force, unknown) => force / this.unknowns.scale(unknown) ** 2);
      return forms.map((form) => evaluate(form, weighted));
    };
    const square = (vector: number[]): number => vector.reduce((sum, x) => sum + x * x, 0);
    let gradient = project(passed);
    let direction = gradient.map((x) => -x);
    const start = square(gradient);
    for (let step = 0; step < 10 * spare.length && square(gradient) > 1e-26 * start; step++) {
      const change = new Float64Array(passed.length);
      forms.forEach((form, i) => spread(form, direction[i], change));
      const curvature = project(change);
      const length = square(gradient) / curvature.reduce((sum, x, i) => sum + x * direction[i], 0);
      if (!Number.isFinite(length)) break;
      spare.forEach((row, i) => (parts[row] += length * direction[i]));
      const next = gradient.map((x, i) => x + length * curvature[i]);
      const keep = square(next) / square(gradient);
      direction = next.map((x, i) => keep * direction[i] - x);
      gradient = next;
    }
    return spare.filter((_, i) => [...forms[i].keys()].some((unknown) => passed[unknown] !== 0));
  }
}
