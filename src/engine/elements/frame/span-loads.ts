/** Forces along and moments about the element's axes 1, 2 and 3. */
export type LoadComponents = Float64Array;

export interface PointLoad {
  at: number;
  load: LoadComponents;
}

export interface LineLoad {
  from: number;
  to: number;
  start: LoadComponents;
  end: LoadComponents;
}

/** Stress-free strains, linear between two places. Each is in the sense of one section force. */
export interface FreeStrain {
  from: number;
  to: number;
  start: readonly number[];
  end: readonly number[];
}

/** The loads between an element's ends, at distances from end I. */
export interface SpanLoads {
  points: PointLoad[];
  lines: LineLoad[];
  strains: FreeStrain[];
}

export function noSpanLoads(): SpanLoads {
  return { points: [], lines: [], strains: [] };
}

export const NO_LOADS: Readonly<SpanLoads> = noSpanLoads();

/** Which side of a point load a section is on. */
export type Side = "before" | "after";

/** Point loads this close to a section, as a share of the element's length, are at the section. */
export const SAME_PLACE = 1e-9;

const ORDERS = 4;

// Three points integrate a linear load times a cubic exactly.
const GAUSS = [
  { place: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { place: 0.5, weight: 8 / 18 },
  { place: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/** The repeated integrals of the span loads from end I to a section: ∫ w(ξ)·(x − ξ)ⁿ/n! dξ. */
export class LoadIntegrals {
  private readonly sums = new Array<number>(6 * ORDERS).fill(0);

  constructor(loads: SpanLoads, length: number, x: number, side: Side) {
    const reach = x + (side === "after" ? SAME_PLACE : -SAME_PLACE) * length;
    for (const { at, load } of loads.points) if (at < reach) this.add(load, 1, x - at);
    for (const { from, to, start, end } of loads.lines) {
      const covered = Math.min(to, x) - from;
      if (covered <= 0) continue;
      for (const { place, weight } of GAUSS) {
        const share = (place * covered) / (to - from);
        const arm = x - from - place * covered;
        this.add(start, weight * covered * (1 - share), arm);
        this.add(end, weight * covered * share, arm);
      }
    }
  }

  /** The integral of order n of one component. */
  of(component: number, n: number): number {
    return this.sums[component * ORDERS + n];
  }

  private add(load: LoadComponents, weight: number, arm: number): void {
    for (let component = 0; component < 6; component++) {
      let term = weight * load[component];
      for (let n = 0; n < ORDERS && term !== 0; n++) {
        this.sums[component * ORDERS + n] += term;
        term *= arm / (n + 1);
      }
    }
  }
}
