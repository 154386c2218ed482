import type { Entity } from "../../model/model.js";
import { AnalysisError } from "../analysis-error.js";
import type { PathPoint } from "../mesh/tendon-path.js";
import type { MeshedTendon } from "../mesh/tendons.js";

const HALVINGS = 100;

function integral(path: readonly PathPoint[], values: readonly number[]): number {
  return path.reduce(
    (sum, { distance }, n) =>
      n === 0 ? 0 : sum + ((distance - path[n - 1].distance) * (values[n] + values[n - 1])) / 2,
    0,
  );
}

/**
 * The tension once a jack has pulled and let go. Friction runs backwards as the wedges seat, so near
 * the jack the curve is mirrored about a level, chosen so that the loss adds up to slip·EA.
 */
function afterSeating(
  path: readonly PathPoint[],
  before: readonly number[],
  pulled: readonly number[],
  slipTimesStiffness: number,
): number[] {
  const stressed = pulled.map((tension, n) => Math.max(tension, before[n]));
  if (slipTimesStiffness === 0) return stressed;
  const mirrored = (level: number): number[] =>
    stressed.map((tension, n) => Math.min(tension, 2 * level - pulled[n]));
  const whole = integral(path, stressed);
  let high = stressed.reduce((most, tension) => Math.max(most, tension), 0);
  let low = -slipTimesStiffness / path[path.length - 1].distance;
  for (let step = 0; step < HALVINGS; step++) {
    const level = (low + high) / 2;
    if (whole - integral(path, mirrored(level)) > slipTimesStiffness) low = level;
    else high = level;
  }
  return mirrored(high);
}

function valueAt(path: readonly PathPoint[], values: readonly number[], at: number): number {
  const next = Math.max(
    1,
    path.findIndex(({ distance }) => distance >= at),
  );
  const share = (at - path[next - 1].distance) / (path[next].distance - path[next - 1].distance);
  return values[next - 1] + share * (values[next] - values[next - 1]);
}

/** The tension in each piece after losses. With two jacks, end I is stressed and seated first. */
export function prestress(
  { tendon, section, elasticModulus, path: { fine }, pieces }: MeshedTendon,
  load: Entity<"prestressLoads">,
): number[] {
  const jack = load.force ?? (load.stress ?? 0) * section.area;
  const ends = { I: [0], J: [fine.length - 1], BOTH: [0, fine.length - 1] }[load.jackFrom];
  const seated = ends.reduce(
    (before, end) => {
      // T = T₀·e^−(μθ + Kx)
      const pulled = fine.map(
        ({ turning, distance }) =>
          jack *
          Math.exp(
            -load.friction * Math.abs(turning - fine[end].turning) -
              load.wobble * Math.abs(distance - fine[end].distance),
          ),
      );
      return afterSeating(fine, before, pulled, load.anchorageSet * elasticModulus * section.area);
    },
    fine.map(() => 0),
  );
  const later = section.asElements
    ? 0
    : section.area *
      (load.shorteningLoss + load.creepLoss + load.shrinkageLoss + load.relaxationLoss);
  const tensions = pieces.map(({ at }) => valueAt(fine, seated, at) - later);
  if (tensions.some((tension) => tension < 0))
    throw new AnalysisError(
      "INVALID_CASE",
      `tendon ${tendon.name}: its losses are greater than its prestress`,
    );
  return tensions;
}
