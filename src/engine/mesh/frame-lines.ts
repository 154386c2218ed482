import { frameLine } from "../../model/axes.js";
import { groupBy, sortByName } from "../../model/model-index.js";
import type { Frame } from "../../model/model.js";
import { type Axes, cross, dot, norm, separation, type Vector3 } from "../../numeric/vector3.js";
import type { Context } from "./context.js";
import { type Cut, endCuts, frameProfile, type Span } from "./frame-profile.js";
import type { Owner } from "./nodes.js";

/** A frame before it is divided. Distances run from end I, once joint offsets have moved it. */
export interface FrameLine {
  frame: Frame;
  owner: Owner;
  ends: Vector3[];
  axes: Axes;
  length: number;
  /** From each end to the face of its support. */
  offsets: readonly [number, number];
  profile: Span[];
}

/** End offsets leave at least this share of a length clear. */
export const LEAST_CLEAR = 0.01;

/** A frame nearer than this sine to another's line continues it, and is no support to it. */
const IN_LINE = 0.1;

export function frameLines(context: Context): FrameLine[] {
  const { index, nodes } = context;
  const sorted = index.model.sectionSegments.toSorted((a, b) => a.order - b.order);
  const segmentsOf = groupBy(sorted, ({ section }) => section);
  const lines = sortByName(index.model.frames).map((frame) => {
    const segments = segmentsOf.get(frame.section) ?? [];
    const { ends, axes } = frameLine(index, frame);
    return { frame, segments, cuts: endCuts(context, frame, segments), ends, axes };
  });
  const isAutomatic = index.model.frames.some((frame) => frame.autoEndOffsets);
  const meeting = groupBy(
    (isAutomatic ? lines : []).flatMap(({ frame, axes, cuts }) =>
      [frame.jointI, frame.jointJ].map((joint, end) => ({ joint, axes, cut: cuts[end] })),
    ),
    ({ joint }) => joint,
  );
  const reach = (along: Vector3, { axes, cut }: { axes: Axes; cut: Cut }): number =>
    norm(cross(along, axes[0])) < IN_LINE
      ? 0
      : (Math.abs(dot(along, axes[1])) * cut.size[0] +
          Math.abs(dot(along, axes[2])) * cut.size[1]) /
        2;

  return lines.map(({ frame, segments, cuts, ends: [start, end], axes }) => {
    const joints = [frame.jointI, frame.jointJ];
    const owner = {
      id: frame.id,
      title: `frame ${frame.name}`,
      corners: joints.map((joint) => nodes.of(joint)),
    };
    const length = separation(start, end);
    const [atI, atJ] = frame.autoEndOffsets
      ? joints.map((joint) =>
          Math.max(...(meeting.get(joint) ?? []).map((other) => reach(axes[0], other))),
        )
      : [frame.endOffsetI, frame.endOffsetJ];
    const scale = Math.min(1, ((1 - LEAST_CLEAR) * length) / (atI + atJ));
    if (scale < 1)
      nodes.warnings.add(`${owner.title}: its end offsets are cut to leave 1% of its length clear`);
    const offsets = [scale * atI, scale * atJ] as const;
    const profile = frameProfile(context, frame, segments, cuts, length, offsets);
    return { frame, owner, ends: [start, end], axes, length, offsets, profile };
  });
}
