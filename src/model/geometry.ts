import { magnitude, separation } from "../numeric/vector3.js";
import { AxesError, frameLine } from "./axes.js";
import type { ModelIndex } from "./model-index.js";
import type { Entity, Frame } from "./model.js";

export interface Point {
  x: number;
  y: number;
  z: number;
}

export function distance(a: Point, b: Point): number {
  return magnitude(b.x - a.x, b.y - a.y, b.z - a.z);
}

export function frameLength(index: ModelIndex, frame: Frame): number {
  return distance(index.get("joints", frame.jointI), index.get("joints", frame.jointJ));
}

/** The length that loads are placed on: between the ends, once joint offsets have moved them. */
export function loadedLength(index: ModelIndex, frame: Frame): number {
  if ((frame.jointOffsetI ?? frame.jointOffsetJ) === undefined) return frameLength(index, frame);
  try {
    const [start, end] = frameLine(index, frame).ends;
    return separation(start, end);
  } catch (error) {
    if (error instanceof AxesError) return frameLength(index, frame);
    throw error;
  }
}

/** With a tolerance of zero, a joint off a frame by round-off alone still lies on it. */
const ROUND_OFF = 1e-9;

/** How near a joint must be to a frame of this length to lie on it. */
export function frameTolerance(index: ModelIndex, length: number): number {
  return Math.max(index.model.settings.tolerance, ROUND_OFF * length);
}

/** Where a point is beside the line from a to b: how far along it from a, and how far off it. */
export function besideLine(a: Point, b: Point, point: Point): { along: number; off: number } {
  const length = distance(a, b);
  const x = (b.x - a.x) / length;
  const y = (b.y - a.y) / length;
  const z = (b.z - a.z) / length;
  const along = (point.x - a.x) * x + (point.y - a.y) * y + (point.z - a.z) * z;
  const off = magnitude(
    a.x + along * x - point.x,
    a.y + along * y - point.y,
    a.z + along * z - point.z,
  );
  return { along, off };
}

/** The load's distance from end I. */
export function pointLoadPlace(load: Entity<"framePointLoads">, length: number): number {
  return load.distance ?? (load.ratio ?? 0) * length;
}

/** The distances from end I between which the load acts. */
export function loadedSpan(
  load: Entity<"frameDistributedLoads">,
  length: number,
): [start: number, end: number] {
  return [
    load.startDistance ?? (load.startRatio ?? 0) * length,
    load.endDistance ?? (load.endRatio ?? 1) * length,
  ];
}
