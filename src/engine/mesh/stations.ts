import { USUAL_STATIONS } from "../../model/entities/frames.js";
import type { Frame } from "../../model/model.js";
import { SAME_PLACE, type Side } from "../elements/frame/span-loads.js";
import { evenPlaces } from "./context.js";

/** A section at which results are given. */
export interface Station {
  /** From the frame's end I. */
  distance: number;
  segment: number;
  side: Side;
}

/** Frames that follow each other are often alike, and then share one list. */
let previous: readonly Station[] = [];

function isAsBefore({ distance, segment, side }: Station, n: number): boolean {
  return (
    distance === previous[n].distance &&
    segment === previous[n].segment &&
    side === previous[n].side
  );
}

/**
 * The even stations between the faces, and one on each side of every point load and node, where
 * forces jump. They are the same for every case, so that results can be combined.
 */
export function placeStations(
  frame: Frame,
  [faceI, faceJ]: readonly number[],
  segments: readonly { from: number; to: number }[],
  pointLoads: readonly number[],
): readonly Station[] {
  const count = frame.minStations ?? (frame.maxStationSpacing ? 2 : USUAL_STATIONS);
  const places = evenPlaces(faceJ - faceI, count - 1, frame.maxStationSpacing).map((distance) => ({
    distance: faceI + distance,
    jumps: false,
  }));
  for (const distance of pointLoads) places.push({ distance, jumps: true });
  if (pointLoads.length > 0) places.sort((a, b) => a.distance - b.distance);
  const stations: Station[] = [];
  segments.forEach((ends, segment) => {
    const [from, to] = [Math.max(ends.from, faceI), Math.min(ends.to, faceJ)];
    const near = SAME_PLACE * (to - from);
    const inside: typeof places = [];
    for (const place of places) {
      if (place.distance <= from + near || place.distance >= to - near) continue;
      const last = inside.at(-1);
      if (!last || place.distance - last.distance > near) inside.push(place);
      else if (place.jumps) inside[inside.length - 1] = place;
    }
    stations.push({ distance: from, segment, side: "after" });
    for (const { distance, jumps } of inside) {
      if (jumps) stations.push({ distance, segment, side: "before" });
      stations.push({ distance, segment, side: "after" });
    }
    stations.push({ distance: to, segment, side: "before" });
  });
  if (stations.length !== previous.length || !stations.every(isAsBefore)) previous = stations;
  return previous;
}
