import { besideLine, distance, frameTolerance } from "../geometry.js";
import { groupBy, type ModelIndex } from "../model-index.js";
import type { Frame, Joint } from "../model.js";
import { PointTree } from "../point-tree.js";
import type { Findings, Rule } from "./findings.js";
import { partsAreSupported, tiedJoints } from "./loose-parts.js";

/** A frame between its joints. */
interface Line {
  frame: Frame;
  start: Joint;
  end: Joint;
  length: number;
  tolerance: number;
  /** The joints that lie on it, its ends included; none if it has no length. */
  joints: Joint[];
}

function lineOf(index: ModelIndex, tree: PointTree<Joint>, frame: Frame): Line {
  const [start, end] = [index.get("joints", frame.jointI), index.get("joints", frame.jointJ)];
  const length = distance(start, end);
  const tolerance = frameTolerance(index, length);
  const joints = (length > tolerance ? tree.inBox(start, end, tolerance) : []).filter(
    (joint) => joint === start || joint === end || besideLine(start, end, joint).off <= tolerance,
  );
  return { frame, start, end, length, tolerance, joints };
}

function overlap({ start, end, length, tolerance }: Line, other: Line): boolean {
  const a = besideLine(start, end, other.start);
  if (a.off > tolerance) return false;
  const b = besideLine(start, end, other.end);
  const from = Math.max(0, Math.min(a.along, b.along));
  const to = Math.min(length, Math.max(a.along, b.along));
  return b.off <= tolerance && to - from > tolerance;
}

/** The ids of the joints that a frame ties together. */
function tiedBy({ frame, start, end, length, tolerance, joints }: Line): string[] {
  const tied = [start.id, end.id];
  for (const joint of frame.divideAtJoints && joints.length > 2 ? joints : []) {
    const { along } = besideLine(start, end, joint);
    if (along > tolerance && along < length - tolerance) tied.push(joint.id);
  }
  return tied;
}

function jointsStandApart(findings: Findings, tree: PointTree<Joint>): void {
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
function framesDoNotOverlap(findings: Findings, all: readonly Line[]): void {
  const lines = all.filter(({ joints }) => joints.length > 0);
  const ending = [groupBy(lines, ({ start }) => start), groupBy(lines, ({ end }) => end)];
  const covered = new Map<Frame, Frame>();
  for (const line of lines) {
    for (const joint of line.joints) {
      for (const at of ending) {
        for (const other of at.get(joint) ?? []) {
          if (other === line || !overlap(line, other)) continue;
          if (!covered.has(other.frame) && covered.get(line.frame) !== other.frame)
            covered.set(other.frame, line.frame);
        }
      }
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
    const { index } = findings;
    const tree = new PointTree(index.model.joints);
    const lines = index.model.frames.map((frame) => lineOf(index, tree, frame));
    jointsStandApart(findings, tree);
    framesDoNotOverlap(findings, lines);
    if (whole) partsAreSupported(findings, tree, lines.map(tiedBy));
  };
}
