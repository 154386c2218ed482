import { positionOf } from "../../model/axes.js";
import { frameLength } from "../../model/geometry.js";
import type { ModelIndex } from "../../model/model-index.js";
import { separation } from "../../numeric/vector3.js";

/** Bytes for each element: all told, and in JavaScript's heap. Measured on regular meshes, with one case. */
const BYTES = { frames: [7.5e3, 4e3], areas: [20e3, 7e3], solids: [40e3, 8e3] } as const;

export interface MeshSize {
  elements: number;
  bytes: number;
  heapBytes: number;
}

function partsAlong(length: number, divisions: number, maxSize: number | undefined): number {
  return maxSize === undefined ? divisions : Math.max(divisions, Math.ceil(length / maxSize));
}

/** Roughly what a model's mesh and its results will take, found without making it. */
export function meshSize(index: ModelIndex): MeshSize {
  const { frames, areas, solids } = index.model;
  const counts = { frames: 0, areas: 0, solids: 0 };
  const edge = (joints: readonly string[], to: number): number =>
    separation(
      positionOf(index.get("joints", joints[0])),
      positionOf(index.get("joints", joints.at(to))),
    );
  for (const frame of frames)
    counts.frames += partsAlong(
      frameLength(index, frame),
      frame.minSegments,
      frame.maxSegmentLength,
    );
  for (const { joints, section, ...mesh } of areas) {
    const parts =
      partsAlong(edge(joints, 1), mesh.divisions1, mesh.maxSize1) *
      partsAlong(edge(joints, -1), mesh.divisions2, mesh.maxSize2);
    counts.areas += section === undefined ? 1 : parts;
  }
  for (const solid of solids) {
    counts.solids += ([1, 2, 3] as const).reduce<number>(
      (parts, n) =>
        parts *
        partsAlong(edge(solid.joints, 2 ** (n - 1)), solid[`divisions${n}`], solid[`maxSize${n}`]),
      1,
    );
  }
  const total = (part: 0 | 1): number =>
    counts.frames * BYTES.frames[part] +
    counts.areas * BYTES.areas[part] +
    counts.solids * BYTES.solids[part];
  return {
    elements: counts.frames + counts.areas + counts.solids,
    bytes: total(0),
    heapBytes: total(1),
  };
}
