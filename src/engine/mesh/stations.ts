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

/**
 * The even stations between the faces, and one on each side of every point load and node, where
 * forces jump. They are the same for every case, so that results can be combined.
 */
export function placeStations(
  frame: Frame,
  [faceI, faceJ]: readonly number[],
  segments: readonly { from: number; to: number }[],
  pointLoads: readonly number[],
): Station[] {
  const stations = frame.minStations ?? (frame.maxStationSpacing ? 2 : USUAL_STATIONS);
  const places = [
    ...pointLoads.map((distance) => ({ distance, jumps: true })),
    ...evenPlaces(faceJ - faceI, stations - 1, frame.maxStationSpacing).map((distance) => ({
      distance: faceI + distance,
      jumps: false,
    })),
  ].sort((a, b) => a.distance - b.distance);
  return segments.flatMap((ends, segment) => {
    const [from, to] = [Math.max(ends.from, faceI), Math.min(ends.to, faceJ)];
    const near = SAME_PLACE * (to - from);
    const inside: typeof places = [];
    for (const place of places) {
      if (place.distance <= from + near || place.distance >= to - near) continue;
      const last = inside.at(-1);
      if (!last || place.distance - last.distance > near) inside.push(place);
      else if (place.jumps) inside[inside.length - 1] = place;
    }
    const station = (distance: number, side: Side): Station => ({ distance, segment, side });
    return [
      station(from, "after"),
      ...inside.flatMap(({ distance, jumps }) =>
        jumps
          ? [station(distance, "before"), station(distance, "after")]
          : station(distance, "after"),
      ),
      station(to, "before"),
    ];
  });
}
