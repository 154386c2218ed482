import { areaVector, axesAlong, freeAxes, inPlane } from "../../model/axes.js";
import { MEMBER_FIELDS } from "../../model/entities/outputs.js";
import { sortByName } from "../../model/model-index.js";
import type { Entity } from "../../model/model.js";
import { addScaled } from "../../numeric/dense.js";
import { blend, mean } from "../../numeric/isoparametric.js";
import { distanceToOutline, encloses } from "../../numeric/polygon.js";
import {
  added,
  type Axes,
  cross,
  dot,
  ORIGIN,
  toLocal,
  type Vector3,
  vectorAt,
} from "../../numeric/vector3.js";
import { atNode, type Element, NODE_DOFS } from "../elements/element.js";
import type { Loading } from "../loads/loading.js";
import type { Mesh } from "../mesh/mesh.js";
import type { Parts } from "./parts.js";

type Cut = Entity<"sectionCuts">;

/** The corners of elements whose forces a cut sums. */
export interface PlacedCut {
  cut: Cut;
  corners: { element: Element; corner: number }[];
  about: Vector3;
  axes: Axes;
}

/** Gives an element's nodes on the chosen side if a quadrilateral cuts it. One on the plane counts. */
function cutter(
  { nodes, index, size }: Mesh,
  corners: readonly Vector3[],
  side: number,
): (element: Element) => number[] | undefined {
  const axes = axesAlong(areaVector(corners), added(corners[2], corners[0], -1), 2, 0);
  const outline = corners.map((corner) => inPlane(axes, corners[0], corner));
  const tolerance = Math.max(index.model.settings.tolerance, 1e-9 * size);
  const height = (node: number): number =>
    side * dot(axes[2], added(nodes[node].position, corners[0], -1));
  return (element) => {
    const chosen = element.nodes.filter((node) => height(node) >= -tolerance);
    const crossings = chosen.flatMap((a) =>
      element.nodes
        .filter((b) => !chosen.includes(b))
        .map((b) => {
          const share = Math.max(0, height(a)) / (height(a) - height(b));
          return blend([nodes[a].position, nodes[b].position], [1 - share, share]);
        }),
    );
    if (crossings.length === 0) return undefined;
    const place = inPlane(axes, corners[0], mean(crossings));
    return encloses(outline, place) || distanceToOutline(outline, place) <= tolerance
      ? chosen
      : undefined;
  };
}

function placeCut(mesh: Mesh, parts: Parts, cut: Cut): PlacedCut {
  const { nodes, index } = mesh;
  const members = new Set(
    index.model.groupMembers.flatMap((member) =>
      member.group === cut.group ? MEMBER_FIELDS.map((field) => member[field]) : [],
    ),
  );
  const has = (id: string): boolean => cut.group === undefined || members.has(id);
  const isInGroup = (node: number): boolean =>
    [...(nodes[node].parents?.keys() ?? [node])].every((joint) => has(nodes[joint].label.id));
  const given = cut.quadrilaterals ?? [];
  const cutters = Array.from({ length: given.length / 12 }, (_, n) =>
    cutter(
      mesh,
      [0, 3, 6, 9].map((at) => vectorAt(given, 12 * n + at)),
      cut.positiveSide ? 1 : -1,
    ),
  );
  const corners = [
    ...parts.frames,
    ...parts.areas,
    ...parts.solids,
    ...parts.links,
    ...parts.tendons,
  ].flatMap(({ id, element }) => {
    if (!has(id)) return [];
    const chosen =
      cutters.length > 0
        ? (cutters.map((one) => one(element)).find(Boolean) ?? [])
        : element.nodes.filter(isInGroup);
    return element.nodes.flatMap((node, corner) =>
      chosen.includes(node) ? [{ element, corner }] : [],
    );
  });
  const positions = Array.from(
    new Set(corners.map(({ element, corner }) => element.nodes[corner])),
    (node) => nodes[node].position,
  );
  const about = cut.about
    ? vectorAt(cut.about, 0)
    : positions.length > 0
      ? mean(positions)
      : ORIGIN;
  return { cut, corners, about, axes: freeAxes(index, cut, about) };
}

export function placeCuts(mesh: Mesh, parts: Parts): PlacedCut[] {
  return sortByName(mesh.index.model.sectionCuts).map((cut) => placeCut(mesh, parts, cut));
}

export function cutForces(
  { nodes }: Mesh,
  loading: Loading,
  { corners, about, axes }: PlacedCut,
): Float64Array {
  const sum = new Float64Array(NODE_DOFS);
  for (const { element, corner } of corners) {
    const force = atNode(loading.stateOf(element).resistingForce(), corner);
    addScaled(sum, force);
    addScaled(
      sum.subarray(3),
      cross(added(nodes[element.nodes[corner]].position, about, -1), vectorAt(force, 0)),
    );
  }
  return toLocal(axes, sum);
}
