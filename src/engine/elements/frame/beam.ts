import { type Compliance, complianceOf, rigidityAt, steepness, type Taper } from "./rigidity.js";
import { LoadIntegrals, type Side, type SpanLoads } from "./span-loads.js";

/** Places of the section forces in a vector. */
export const [P, V2, V3, T, M2, M3] = [0, 1, 2, 3, 4, 5];

/**
 * The two bending planes obey the same equations, given which shear and moment belong to each,
 * and the sign that turns a rotation or moment about a local axis into a slope or a plane moment.
 */
export const PLANES = [
  { shear: V2, moment: M3, sign: 1 },
  { shear: V3, moment: M2, sign: -1 },
] as const;

/** A part of a member's length. Together they cover it. */
export interface Stretch extends Taper {
  from: number;
  to: number;
  /** By plane: whether it is rigid in bending and shear. */
  rigid: readonly boolean[];
}

/** The face of a support, where the releases are. The lists are in the order of the forces. */
export interface Connection {
  /** From the member's end. */
  offset: number;
  released: readonly boolean[];
  /** Of the springs of partial fixity; zero where there is none. */
  compliance: readonly number[];
}

/** Movement of a section, with the section at end I held. */
export interface Deformation {
  stretch: number;
  twist: number;
  slope: [number, number];
  deflection: [number, number];
}

/** Five-point Gauss on [0, 1]. */
const GAUSS = [-1, 0, 1].flatMap((side) =>
  (side === 0 ? [0] : [-1, 1]).map((which) => ({
    place: (1 + (side * Math.sqrt(5 + 2 * which * Math.sqrt(10 / 7))) / 3) / 2,
    weight: side === 0 ? 64 / 225 : (322 - 13 * which * Math.sqrt(70)) / 1800,
  })),
);

/** A taper is integrated in parts, over each of which no linear function grows by more than this. */
const GENTLE = 1.3;

/** Adds strains that have been integrated over a part whose end lies `arm` before the section. */
function addStrains(result: Deformation, integral: ArrayLike<number>, arm: number): void {
  result.stretch += integral[P];
  result.twist += integral[T];
  PLANES.forEach(({ shear, moment }, plane) => {
    result.slope[plane] += integral[moment];
    result.deflection[plane] += integral[shear] + integral[moment] * arm;
  });
}

function strainsOf(
  { axial, torsion, bending, shear }: Compliance,
  f: ArrayLike<number>,
  times = 1,
): number[] {
  const curvature = (plane: number): number =>
    bending[plane][0] * f[M3] + bending[plane][1] * f[M2];
  return [
    axial * f[P],
    shear[0] * f[V2],
    shear[1] * f[V3],
    torsion * f[T],
    curvature(1),
    curvature(0),
  ].map((strain) => strain * times);
}

/** Timoshenko's equations, integrated from end I: exactly where the section is constant. */
export class Beam {
  private readonly compliances: Compliance[];

  constructor(
    readonly length: number,
    readonly stretches: readonly Stretch[],
    readonly i: Connection,
    readonly j: Connection,
  ) {
    this.compliances = stretches.map(({ start, rigid }) => complianceOf(start, rigid));
  }

  /** Whether it has stiffness all along, in the sense of one section force. */
  resists(force: number): boolean {
    const plane = PLANES.findIndex(({ moment }) => moment === force);
    return this.stretches.every(({ start, end }) =>
      [start, end].every(
        (one) => (plane >= 0 ? one.bending[plane] : force === P ? one.axial : one.torsion) > 0,
      ),
    );
  }

  integrals(loads: SpanLoads, x: number, side: Side): LoadIntegrals {
    return new LoadIntegrals(loads, this.length, x, side);
  }

  /** The section forces at x by statics from those at end I, or their integral of order 1 or 2. */
  forces(atI: Float64Array, span: SpanLoads, x: number, side: Side, order = 0): Float64Array {
    const loads = this.integrals(span, x, side);
    const power = order === 0 ? 1 : x ** order / order;
    const forces = atI.map((force) => force * power);
    for (const direct of [P, V2, V3, T]) forces[direct] -= loads.of(direct, order);
    for (const { shear, moment, sign } of PLANES) {
      // M′ = −V − m
      forces[moment] +=
        (-atI[shear] * x * power) / (order + 1) +
        loads.of(shear, order + 1) -
        sign * loads.of(moment, order);
    }
    return forces;
  }

  /**
   * The deformation from end I to a section of the member: u′ = P/EA, φ′ = M/EI, v′ = φ + V/GA, plus
   * free strain. Without a section, to the node at end J.
   */
  deformation(atI: Float64Array, span: SpanLoads, section?: number): Deformation {
    const x = section ?? this.length;
    const result: Deformation = { stretch: 0, twist: 0, slope: [0, 0], deflection: [0, 0] };
    this.stretches.forEach((stretch, s) => {
      if (stretch.from >= x) return;
      if (stretch.start === stretch.end) this.addPrismatic(result, atI, span, s, x);
      else this.addTapered(result, atI, span, stretch, x);
    });
    const springs = (end: Connection, at: number, side: Side): void => {
      if (end.compliance.every((value) => value === 0)) return;
      addStrains(
        result,
        this.forces(atI, span, at, side).map((f, k) => f * end.compliance[k]),
        x - at,
      );
    };
    springs(this.i, this.i.offset, "before");
    if (section === undefined) springs(this.j, this.length - this.j.offset, "after");
    for (const { from, to, start, end } of span.strains) {
      const covered = Math.min(to, x) - from;
      if (covered <= 0) continue;
      // A linear field is two triangles, each acting at its third point.
      const last = start.map((strain, k) => strain + ((end[k] - strain) * covered) / (to - from));
      addStrains(
        result,
        start.map((strain) => (strain * covered) / 2),
        x - from - covered / 3,
      );
      addStrains(
        result,
        last.map((strain) => (strain * covered) / 2),
        x - from - (2 * covered) / 3,
      );
    }
    return result;
  }

  private addPrismatic(
    result: Deformation,
    atI: Float64Array,
    span: SpanLoads,
    s: number,
    x: number,
  ): void {
    const { from, to } = this.stretches[s];
    // ∫ f·(x − ξ) dξ = [F₁·(x − ξ) + F₂], where F₁ and F₂ are the repeated integrals of f.
    for (const [at, sign] of [
      [Math.min(to, x), 1],
      [from, -1],
    ]) {
      if (at === 0) continue;
      const [once, twice] = [1, 2].map((order) =>
        strainsOf(this.compliances[s], this.forces(atI, span, at, "after", order), sign),
      );
      addStrains(result, once, x - at);
      PLANES.forEach(({ moment }, plane) => (result.deflection[plane] += twice[moment]));
    }
  }

  private addTapered(
    result: Deformation,
    atI: Float64Array,
    span: SpanLoads,
    stretch: Stretch,
    x: number,
  ): void {
    const { from, to, rigid } = stretch;
    const ratio = steepness(stretch);
    const cuts = [
      ...span.points.map(({ at }) => at),
      ...span.lines.flatMap((line) => [line.from, line.to]),
    ];
    // The thin end may be either one, so the parts grow from both.
    for (let grown = GENTLE; grown < ratio; grown *= GENTLE) {
      const run = ((to - from) * (grown - 1)) / (ratio - 1);
      cuts.push(from + run, to - run);
    }
    const last = Math.min(to, x);
    const stops = [from, ...new Set(cuts.filter((at) => at > from && at < last)), last].sort(
      (a, b) => a - b,
    );
    for (let part = 1; part < stops.length; part++) {
      const run = stops[part] - stops[part - 1];
      for (const { place, weight } of GAUSS) {
        const at = stops[part - 1] + place * run;
        const compliance = complianceOf(rigidityAt(stretch, (at - from) / (to - from)), rigid);
        addStrains(
          result,
          strainsOf(compliance, this.forces(atI, span, at, "after"), weight * run),
          x - at,
        );
      }
    }
  }
}
