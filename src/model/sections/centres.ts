import type { FrameSection } from "../model.js";
import { shapeProblem, sizesOf } from "./properties.js";
import type { Sizes } from "./shapes.js";

/** Along axes 2 and 3. */
export type Pair = readonly [number, number];

export interface Centres {
  /** The box around the section. Zero where the section gives no size. */
  size: Pair;
  /** These two are measured from the middle of that box. */
  centroid: Pair;
  shearCentre: Pair;
}

/** The mean of places, each given after its weight. */
function mean(...weighted: Pair[]): number {
  const total = weighted.reduce((sum, [weight]) => sum + weight, 0);
  return weighted.reduce((sum, [weight, place]) => sum + weight * place, 0) / total;
}

function symmetric(depth: number, width: number): Centres {
  return { size: [depth, width], centroid: [0, 0], shearCentre: [0, 0] };
}

// Shear centres are those of thin-walled theory, on the walls' centre lines.

function iShape({ d, b, tf, tw, bb, tb }: Sizes): Centres {
  if (b === bb && tf === tb) return symmetric(d, b);
  const [top, bottom] = [(d - tf) / 2, (tb - d) / 2];
  return {
    size: [d, Math.max(b, bb)],
    centroid: [mean([b * tf, top], [bb * tb, bottom], [(d - tf - tb) * tw, (tb - tf) / 2]), 0],
    // The flanges share a shear along axis 3 as they do the bending.
    shearCentre: [mean([tf * b ** 3, top], [tb * bb ** 3, bottom]), 0],
  };
}

function tee({ d, b, tf, tw }: Sizes): Centres {
  const flange = (d - tf) / 2;
  return {
    size: [d, b],
    centroid: [mean([b * tf, flange], [(d - tf) * tw, -tf / 2]), 0],
    shearCentre: [flange, 0],
  };
}

function channel({ d, b, tf, tw }: Sizes): Centres {
  const [web, flange] = [(b - tw) / 2, b - tw / 2];
  const behindWeb = (3 * flange ** 2 * tf) / (6 * flange * tf + (d - tf) * tw);
  return {
    size: [d, b],
    centroid: [0, mean([2 * b * tf, 0], [(d - 2 * tf) * tw, web])],
    shearCentre: [0, web + behindWeb],
  };
}

function angle({ d, b, tf, tw }: Sizes): Centres {
  const heel = [(tf - d) / 2, (b - tw) / 2] as const;
  const [flat, upright] = [b * tf, (d - tf) * tw];
  return {
    size: [d, b],
    centroid: [mean([flat, heel[0]], [upright, tf / 2]), mean([flat, 0], [upright, heel[1]])],
    shearCentre: heel,
  };
}

function doubleAngle(sizes: Sizes): Centres {
  const { centroid, shearCentre } = angle({ ...sizes, b: (sizes.b - sizes.gap) / 2 });
  return { size: [sizes.d, sizes.b], centroid: [centroid[0], 0], shearCentre: [shearCentre[0], 0] };
}

const round = ({ d }: Sizes): Centres => symmetric(d, d);
const doublySymmetric = ({ d, b }: Sizes): Centres => symmetric(d, b);

const CENTRES: Partial<Record<FrameSection["shape"], (sizes: Sizes) => Centres>> = {
  RECTANGLE: doublySymmetric,
  BOX: doublySymmetric,
  DOUBLE_CHANNEL: doublySymmetric,
  CIRCLE: round,
  PIPE: round,
  I: iShape,
  TEE: tee,
  CHANNEL: channel,
  ANGLE: angle,
  DOUBLE_ANGLE: doubleAngle,
};

/** What the dimensions give; undefined where there is no sound shape. */
export function shapeCentres(section: Partial<FrameSection>): Centres | undefined {
  if (shapeProblem(section)) return undefined;
  return CENTRES[section.shape ?? "GENERAL"]?.(sizesOf(section));
}
