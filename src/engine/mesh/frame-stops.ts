import { frameTolerance } from "../../model/geometry.js";
import { compareText } from "../../model/model-index.js";
import { added, cross, dot, norm, unit } from "../../numeric/vector3.js";
import { type Context, evenPlaces } from "./context.js";
import type { FrameLine } from "./frame-lines.js";

/** A node of a frame, and its distance from end I. */
export interface Stop {
  node: number;
  at: number;
}

/** A place that should have a node, unless the frame has one within `slack` of it. */
export interface Wanted {
  at: number;
  slack: number;
}

/** An even division this near another node, as a share of its spacing, is not made. */
const SLIVER = 0.05;

/** Of several nodes at one place on a frame, one is taken. */
function nodesOn(
  { index, nodes }: Context,
  line: FrameLine,
  candidates: readonly number[],
): Stop[] {
  if (candidates.every((node) => line.owner.corners.includes(node))) return [];
  const tolerance = frameTolerance(index, line.length);
  const [start, end] = nodes.positions(line.owner.corners);
  const along = unit(added(end, start, -1));
  const onLine = candidates.flatMap((node) => {
    const { position } = nodes.all[node];
    const at = dot(line.axes[0], added(position, line.ends[0], -1));
    const isOn =
      norm(cross(along, added(position, start, -1))) <= tolerance &&
      !line.owner.corners.includes(node);
    return isOn && at < line.length - tolerance ? [{ node, at }] : [];
  });
  const idOf = ({ node }: Stop): string => nodes.all[node].label.id;
  onLine.sort((a, b) => a.at - b.at || compareText(idOf(a), idOf(b)));
  const stops: Stop[] = [];
  for (const stop of onLine) if (stop.at > (stops.at(-1)?.at ?? 0) + tolerance) stops.push(stop);
  return stops;
}

/**
 * The nodes at which a frame is divided, its ends included. `near` are the nodes that may lie on it,
 * and `crossings` those that it must take.
 */
export function frameStops(
  context: Context,
  line: FrameLine,
  near: readonly number[],
  crossings: readonly number[],
  wanted: readonly Wanted[],
): Stop[] {
  const { frame, owner, length, offsets } = line;
  const { nodes } = context;
  const even = evenPlaces(length, frame.minSegments, frame.maxSegmentLength);
  // Even so, a division that falls on a node of an area's mesh uses that node.
  const isDivision = (at: number): boolean =>
    even.some((place) => Math.abs(place - at) <= nodes.tolerance);
  const taken = frame.divideAtJoints
    ? nodesOn(context, line, near)
    : nodesOn(
        context,
        line,
        near.filter((node) => crossings.includes(node) || nodes.all[node].parents),
      ).filter(({ node, at }) => crossings.includes(node) || isDivision(at));
  const stops = [
    { node: owner.corners[0], at: 0 },
    ...taken,
    { node: owner.corners[1], at: length },
  ];
  for (const { at, slack } of [
    ...even.map((place) => ({ at: place, slack: SLIVER * even[0] })),
    ...wanted,
  ]) {
    if (at < offsets[0] + slack || at > length - offsets[1] - slack) continue;
    const next = stops.findIndex((stop) => stop.at > at);
    if (Math.min(stops[next].at - at, at - stops[next - 1].at) < slack) continue;
    stops.splice(next, 0, { node: nodes.add(owner, [1 - at / length, at / length]), at });
  }
  return stops;
}
