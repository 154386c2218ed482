import { besideLine, distance, frameTolerance } from "../geometry.js";
import { groupBy, type ModelIndex } from "../model-index.js";
import type { Frame, Joint } from "../model.js";
import { PointTree } from "../point-tree.js";
import type { Findings, Rule } from "./findings.js";
import { partsAreSupported, tiedJoints } from "./loose-parts.js";

/** Where the joints and frames are in relation to each other. */
class Layout {
  readonly tree: PointTree<Joint>;
  /** For each frame that has a length, the joints that lie on it, its ends included. */
  readonly jointsOn = new Map<Frame, Joint[]>();

  constructor(private readonly index: ModelIndex) {
    this.tree = new PointTree(index.model.joints);
    for (const frame of index.model.frames) {
      const { start, end, length, tolerance } = this.lineOf(frame);
      if (length <= tolerance) continue;
      const near = this.tree.inBox(start, end, tolerance);
      this.jointsOn.set(
        frame,
        near.filter((joint) => besideLine(start, end, joint).off <= tolerance),
      );
    }
  }

  private lineOf(frame: Frame): { start: Joint; end: Joint; length: number; tolerance: number } {
    const [start, end] = [frame.jointI, frame.jointJ].map((id) => this.index.get("joints", id));
    const length = distance(start, end);
    const tolerance = frameTolerance(this.index, length);
    return { start, end, length, tolerance };
  }

  overlap(frame: Frame, other: Frame): boolean {
    const { start, end, length, tolerance } = this.lineOf(frame);
    const [a, b] = [other.jointI, other.jointJ].map((id) =>
      besideLine(start, end, this.index.get("joints", id)),
    );
    const from = Math.max(0, Math.min(a.along, b.along));
    const to = Math.min(length, Math.max(a.along, b.along));
    return Math.max(a.off, b.off) <= tolerance && to - from > tolerance;
  }

  /** The ids of the joints that a frame ties together. */
  tiedBy(frame: Frame): string[] {
    const { start, end, length, tolerance } = this.lineOf(frame);
    const between = (frame.divideAtJoints ? (this.jointsOn.get(frame) ?? []) : []).filter(
      (joint) => {
        const { along } = besideLine(start, end, joint);
        return along > tolerance && along < length - tolerance;
      },
    );
    return [start, end, ...between].map(({ id }) => id);
  }
}

function jointsStandApart(findings: Findings, { tree }: Layout): void {
  const { joints, settings } = findings.index.model;
  const reported = new Set<string>();
  const tied = groupBy(
    tiedJoints(findings.index).flatMap((set) => set.map((id) => ({ id, set }))),
    ({ id }) => id,
  );
  for (const joint of joints) {
    if (reported.has(joint.id)) continue;
    reported.add(joint.id);
    for (const other of tree.inBox(joint, joint, settings.tolerance)) {
      if (reported.has(other.id) || distance(joint, other) > settings.tolerance) continue;
      if (tied.get(joint.id)?.some(({ set }) => set.includes(other.id))) continue;
      reported.add(other.id);
      const cause = `is at the same place as joint ${joint.name}, and the two are not connected`;
      const found = findings.warning("COINCIDENT_JOINTS", "joints", other, "", cause);
      found.related = [{ kind: "joints", id: joint.id }];
    }
  }
}

/** Of two frames that overlap, one has an end on the other. Each frame is reported once. */
function framesDoNotOverlap(findings: Findings, layout: Layout): void {
  const frames = [...layout.jointsOn.keys()];
  const ending = [groupBy(frames, (one) => one.jointI), groupBy(frames, (one) => one.jointJ)];
  const covered = new Map<Frame, Frame>();
  for (const [frame, joints] of layout.jointsOn) {
    for (const other of joints.flatMap(({ id }) => ending.flatMap((at) => at.get(id) ?? []))) {
      if (other === frame || covered.has(other) || covered.get(frame) === other) continue;
      if (layout.overlap(frame, other)) covered.set(other, frame);
    }
  }
  for (const [frame, { id, name }] of covered) {
    const cause = `overlaps frame ${name}, so both add stiffness and weight there`;
    findings.warning("OVERLAPPING_FRAMES", "frames", frame, "", cause).related = [
      { kind: "frames", id },
    ];
  }
}

/** `whole` is false where entities with errors have been left out, which may loosen the rest. */
export function layoutRule(whole: boolean): Rule {
  return (findings) => {
    const layout = new Layout(findings.index);
    jointsStandApart(findings, layout);
    framesDoNotOverlap(findings, layout);
    if (whole) partsAreSupported(findings, layout.tree, (frame) => layout.tiedBy(frame));
  };
}
