import { positionOf } from "../../model/axes.js";
import type { Entity } from "../../model/model.js";
import { blend } from "../../numeric/isoparametric.js";
import {
  added,
  cross,
  dot,
  norm,
  scaled,
  separation,
  unit,
  type Vector3,
} from "../../numeric/vector3.js";
import { evenPlaces } from "./context.js";

/** A point of a tendon, with the length and the total turning from end I up to it. */
export interface PathPoint {
  position: Vector3;
  distance: number;
  turning: number;
}

export interface TendonPath {
  /** Close enough together to stand for the curve. */
  fine: PathPoint[];
  /** The ends of the straight pieces that are analysed. */
  stops: PathPoint[];
}

type Curve = (share: number) => Vector3;

/** Fine steps in each piece; a curve has at least this many pieces too. */
const STEPS = 16;
const LEAST_PIECES = 4;

export function angleBetween(a: Vector3, b: Vector3): number {
  return Math.atan2(norm(cross(a, b)), dot(a, b));
}

/**
 * Its axis is vertical, as engineers draw a drape: the parameter follows the distance in plan. For a
 * tendon that is steeper than 45°, it follows the chord.
 */
function parabola(a: Vector3, through: Vector3, b: Vector3): Curve {
  const chord = added(b, a, -1);
  const along: Vector3 =
    Math.abs(chord[2]) <= Math.hypot(chord[0], chord[1]) ? [chord[0], chord[1], 0] : chord;
  const m = dot(added(through, a, -1), along) / dot(chord, along);
  return (t) =>
    blend(
      [a, through, b],
      [((t - m) * (t - 1)) / m, (t * (t - 1)) / (m * (m - 1)), (t * (t - m)) / (1 - m)],
    );
}

function arc(a: Vector3, through: Vector3, b: Vector3): Curve {
  const chord = added(b, a, -1);
  // An inscribed angle is half that at the centre.
  const half = angleBetween(added(through, a, -1), added(b, through, -1));
  if (half < 1e-9) return (t) => added(a, chord, t);
  const out = unit(cross(cross(chord, added(through, a, -1)), chord));
  return (t) => {
    const [length, angle] = [Math.sin(t * half) / Math.sin(half), (1 - t) * half];
    return added(
      added(a, chord, length * Math.cos(angle)),
      scaled(out, norm(chord)),
      length * Math.sin(angle),
    );
  };
}

/** `points` are in order; with none, the tendon runs straight between `ends`. */
export function tendonPath(
  points: readonly Entity<"tendonPoints">[],
  ends: readonly Vector3[],
  longest: number,
): TendonPath {
  const given =
    points.length > 0
      ? points.map((point) => ({ type: point.type, at: positionOf(point) }))
      : ends.map((at) => ({ type: "END", at }));
  const positions = [given[0].at];
  for (let n = 1; n < given.length; n += given[n].type === "END" ? 1 : 2) {
    const [start, { type, at }] = [given[n - 1].at, given[n]];
    const curve: Curve =
      type === "END"
        ? (t) => blend([start, at], [1 - t, t])
        : (type === "CIRCLE" ? arc : parabola)(start, at, given[n + 1].at);
    let length = 0;
    for (let step = 0; step < STEPS; step++)
      length += separation(curve(step / STEPS), curve((step + 1) / STEPS));
    const steps =
      STEPS * (evenPlaces(length, type === "END" ? 1 : LEAST_PIECES, longest).length + 1);
    for (let step = 1; step <= steps; step++) positions.push(curve(step / steps));
  }
  const fine: PathPoint[] = [{ position: positions[0], distance: 0, turning: 0 }];
  const chordTo = (n: number): Vector3 => added(positions[n], positions[n - 1], -1);
  const kinkAt = (n: number): number =>
    n > 0 && n < positions.length - 1 ? angleBetween(chordTo(n), chordTo(n + 1)) : 0;
  for (let n = 1; n < positions.length; n++) {
    const { distance, turning } = fine[n - 1];
    // Half of a kink lies on each side of its point. An end chord turns as much as its neighbour.
    const kinks = kinkAt(Math.max(1, n - 1)) + kinkAt(Math.min(n, positions.length - 2));
    fine.push({
      position: positions[n],
      distance: distance + norm(chordTo(n)),
      turning: turning + kinks / 2,
    });
  }
  return { fine, stops: fine.filter((_, n) => n % STEPS === 0) };
}
