import { axesAlong } from "../../model/axes.js";
import { choiceList, FRAME_FORCE } from "../../model/entities/choices.js";
import { pointLoadPlace } from "../../model/geometry.js";
import type { Entity, Frame } from "../../model/model.js";
import { added, fromAxes, norm, type Vector3 } from "../../numeric/vector3.js";
import { Beam, type Connection, PLANES, type Stretch } from "../elements/frame/beam.js";
import { FrameElement } from "../elements/frame/frame-element.js";
import type { Context } from "./context.js";
import { type FrameLine, LEAST_CLEAR } from "./frame-lines.js";
import { type Cut, sliceOf, type Span, taperOf } from "./frame-profile.js";
import type { Stop } from "./frame-stops.js";
import { placeStations, type Station } from "./stations.js";

/** One element of a frame, and the distances from the frame's end I that it spans. */
export interface Segment {
  element: FrameElement;
  from: number;
  to: number;
  spans: Span[];
}

export interface MeshedFrame extends FrameLine {
  segments: Segment[];
  stations: Station[];
}

const FORCES = choiceList(FRAME_FORCE);
const CONTINUOUS: Connection = {
  offset: 0,
  released: FORCES.map(() => false),
  compliance: FORCES.map(() => 0),
};

function connection(frame: Frame, end: "I" | "J", offset: number): Connection {
  const releases = frame[`releases${end}`];
  if (releases.length === 0 && offset === 0) return CONTINUOUS;
  const springs = FORCES.map((force) => frame[`fixity${force}${end}`]);
  return {
    offset,
    released: FORCES.map((force, k) => releases.includes(force) && springs[k] === 0),
    compliance: springs.map((spring) => (spring > 0 ? 1 / spring : 0)),
  };
}

/** By plane, how much of an end offset is rigid: all of it where that plane has a release. */
function rigidLengths(frame: Frame, end: "I" | "J", offset: number): number[] {
  const isReleased = (force: number): boolean => frame[`releases${end}`].includes(FORCES[force]);
  return PLANES.map(
    ({ shear, moment }) =>
      offset * (isReleased(shear) || isReleased(moment) ? 1 : frame.rigidFactor),
  );
}

/** As the reactions of a simple span. */
function endMasses(spans: readonly Span[], from: number, to: number, scale: number): number[] {
  let [total, atJ] = [0, 0];
  for (const span of spans) {
    const run = span.to - span.from;
    [span.start, span.end].forEach(({ mass }, end) => {
      total += (scale * mass * run) / 2;
      atJ +=
        (((scale * mass * run) / 2) * (span.from + ((1 + end) * run) / 3 - from)) / (to - from);
    });
  }
  return [total - atJ, atJ];
}

function meshSegment(
  { nodes }: Context,
  line: FrameLine,
  first: Stop,
  last: Stop,
  offsets: readonly number[],
): Segment {
  const { frame, profile } = line;
  const [from, to] = [first.at, last.at];
  const spans = sliceOf(profile, from, to);
  const positions = nodes.positions([first.node, last.node]);
  const cuts: Cut[] = [spans[0].start, spans[spans.length - 1].end];
  const isMoved = frame.offsetsAct && (frame.jointOffsetI ?? frame.jointOffsetJ) !== undefined;
  // A joint may be a little off the line, so each element has its own axes and length.
  const ends = [from, to].map((at, end): Vector3 =>
    added(
      isMoved ? added(line.ends[0], line.axes[0], at) : positions[end],
      fromAxes(line.axes, [0, ...cuts[end].centroid]),
    ),
  );
  const arms = ends.map((end, n) => added(end, positions[n], -1));
  const chord = added(ends[1], ends[0], -1);
  const [length, isOffset] = [norm(chord), arms.some((arm) => norm(arm) > 0)];
  const scale = length / (to - from);
  const [isFirst, isLast] = [from === 0, to === line.length];
  const rigidTo = isFirst ? rigidLengths(frame, "I", offsets[0]) : [];
  const rigidFrom = isLast ? rigidLengths(frame, "J", offsets[1]).map((run) => to - run) : [];
  const bounds = [...new Set([from, ...rigidTo, ...rigidFrom, to])].sort((a, b) => a - b);
  const stretches = bounds.slice(1).flatMap((end, k) => {
    const rigid = PLANES.map((_, plane) => end <= rigidTo[plane] || bounds[k] >= rigidFrom[plane]);
    return sliceOf(profile, bounds[k], end).map((span): Stretch => ({
      ...taperOf(span),
      from: (span.from - from) * scale,
      to: span.to === to ? length : (span.to - from) * scale,
      rigid,
    }));
  });
  const beam = new Beam(
    length,
    stretches,
    isFirst ? connection(frame, "I", offsets[0] * scale) : CONTINUOUS,
    isLast ? connection(frame, "J", offsets[1] * scale) : CONTINUOUS,
  );
  const axes = isFirst && isLast && !isOffset ? line.axes : axesAlong(chord, line.axes[1]);
  const element = new FrameElement(
    [first.node, last.node],
    axes,
    beam,
    endMasses(spans, from, to, scale),
    isOffset ? arms : [],
  );
  return { element, from, to, spans };
}

export function meshFrame(
  context: Context,
  line: FrameLine,
  stops: readonly Stop[],
  pointLoads: readonly Entity<"framePointLoads">[],
): MeshedFrame {
  const { frame, length } = line;
  const room = [stops[1].at, length - stops[stops.length - 2].at];
  const [atI, atJ] = line.offsets.map((offset, end) =>
    Math.min(offset, (1 - LEAST_CLEAR) * room[end]),
  );
  if (stops.length > 2 && atI + atJ < line.offsets[0] + line.offsets[1]) {
    context.nodes.warnings.add(
      `${line.owner.title}: an end offset is cut short at a joint that lies within it`,
    );
  }
  const segments = stops
    .slice(1)
    .map((stop, n) => meshSegment(context, line, stops[n], stop, [atI, atJ]));
  const loaded = pointLoads.map((load) => pointLoadPlace(load, length));
  return {
    ...line,
    segments,
    stations: placeStations(frame, [atI, length - atJ], segments, loaded),
  };
}

/** A distance along the frame as a distance along one of its elements. */
export function alongElement({ element, from, to }: Segment, distance: number): number {
  const share = Math.min(1, Math.max(0, (distance - from) / (to - from)));
  return share * element.beam.length;
}
