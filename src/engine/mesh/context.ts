import type { ModelIndex } from "../../model/model-index.js";
import type { Nodes } from "./nodes.js";
import type { Properties } from "./properties.js";

/** What every step of meshing has at hand. */
export interface Context {
  index: ModelIndex;
  nodes: Nodes;
  properties: Properties;
}

/** The inner places that cut a length into equal parts. */
export function evenPlaces(length: number, least: number, longest: number | undefined): number[] {
  // A length that is a whole number of spacings but for round-off gets no extra part.
  const parts = Math.max(least, Math.ceil(length / (longest ?? length) - 1e-6));
  const places: number[] = [];
  for (let part = 1; part < parts; part++) places.push((length * part) / parts);
  return places;
}

/** From 0 to 1, through the given stops, in steps no longer than `step`. */
export function stopsThrough(given: readonly number[], step: number, tolerance: number): number[] {
  const stops = [0];
  for (const stop of [...given.filter((one) => one < 1 - tolerance).sort((a, b) => a - b), 1]) {
    const last = stops[stops.length - 1];
    if (stop < 1 && stop - last <= tolerance) continue;
    stops.push(...evenPlaces(stop - last, 1, step).map((at) => last + at), stop);
  }
  return stops;
}
