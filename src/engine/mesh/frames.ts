import { choiceList, FRAME_FORCE } from "../../model/entities/choices.js";
import { frameTolerance, pointLoadPlace } from "../../model/geometry.js";
import { compareText, type ModelIndex } from "../../model/model-index.js";
import type { Entity, Frame, Joint } from "../../model/model.js";
import type { PointTree } from "../../model/point-tree.js";
import { added, type Axes, inAxes, norm } from "../../numeric/vector3.js";
import { FrameElement } from "../elements/frame/frame-element.js";
import { axesAlong, frameAxes, positionOf } from "./axes.js";
import { frameProperties, type FrameProperties } from "./frame-properties.js";
import { placeStations, type Station } from "./stations.js";

/** One element of a frame, and the distances from the frame's end I that it spans. */
export interface Segment {
  element: FrameElement;
  from: number;
  to: number;
}

export interface MeshedFrame extends FrameProperties {
  frame: Frame;
  axes: Axes;
  length: number;
  segments: Segment[];
  stations: Station[];
}

interface Context {
  index: ModelIndex;
  nodeOf: (jointId: string) => number;
  joints: PointTree<Joint>;
  pointLoads: Map<string, Entity<"framePointLoads">[]>;
}

interface Stop {
  joint: Joint;
  at: number;
}

const FORCES = choiceList(FRAME_FORCE);
const NONE_RELEASED = FORCES.map(() => false);

/** The joints between a frame's ends that lie on it. Of several at one place, one is taken. */
function jointsBetween(start: Stop, end: Stop, axes: Axes, { index, joints }: Context): Stop[] {
  const tolerance = frameTolerance(index, end.at);
  const onLine = joints.inBox(start.joint, end.joint, tolerance).flatMap((joint) => {
    const [at, ...off] = inAxes(axes, added(positionOf(joint), positionOf(start.joint), -1));
    return Math.hypot(...off) <= tolerance && at < end.at - tolerance ? [{ joint, at }] : [];
  });
  onLine.sort((a, b) => a.at - b.at || compareText(a.joint.id, b.joint.id));
  const stops: Stop[] = [];
  for (const stop of onLine) if (stop.at > (stops.at(-1)?.at ?? 0) + tolerance) stops.push(stop);
  return stops;
}

export function meshFrame(frame: Frame, context: Context): MeshedFrame {
  const { index, nodeOf } = context;
  const [jointI, jointJ] = [frame.jointI, frame.jointJ].map((id) => index.get("joints", id));
  const direction = added(positionOf(jointJ), positionOf(jointI), -1);
  const [length, axes] = [norm(direction), frameAxes(direction, frame.angle)];
  const [start, end] = [
    { joint: jointI, at: 0 },
    { joint: jointJ, at: length },
  ];
  const between = frame.divideAtJoints ? jointsBetween(start, end, axes, context) : [];
  const stops = [start, ...between, end];
  const properties = frameProperties(index, frame);
  const segments = stops.slice(1).map((to, number): Segment => {
    const from = stops[number];
    // A joint may be a little off the line, so each element has its own axes and length.
    const chord = added(positionOf(to.joint), positionOf(from.joint), -1);
    const element = new FrameElement(
      [nodeOf(from.joint.id), nodeOf(to.joint.id)],
      between.length === 0 ? axes : axesAlong(chord, axes[1]),
      norm(chord),
      properties.rigidity,
      {
        i: from === start ? FORCES.map((force) => frame.releasesI.includes(force)) : NONE_RELEASED,
        j: to === end ? FORCES.map((force) => frame.releasesJ.includes(force)) : NONE_RELEASED,
      },
    );
    return { element, from: from.at, to: to.at };
  });
  const loaded = (context.pointLoads.get(frame.id) ?? []).map((load) =>
    pointLoadPlace(load, length),
  );
  const stations = placeStations(frame, length, segments, loaded);
  return { frame, axes, length, segments, stations, ...properties };
}

/** A distance along the frame as a distance along one of its elements. */
export function alongElement({ element, from, to }: Segment, distance: number): number {
  const share = Math.min(1, Math.max(0, (distance - from) / (to - from)));
  return share * element.beam.length;
}
