import { areaAxes, inPlane } from "../../model/axes.js";
import { sortByName } from "../../model/model-index.js";
import type { Area, Entity } from "../../model/model.js";
import { blend, locate, QUADRILATERAL } from "../../numeric/isoparametric.js";
import { distanceToOutline, encloses, type Point2 } from "../../numeric/polygon.js";
import { added, type Axes, dot, separation, type Vector3 } from "../../numeric/vector3.js";
import type { SymmetryAxis } from "../elements/continuum/solid.js";
import { areaElement, symmetryAxis } from "./area-elements.js";
import { areaGrid } from "./area-grids.js";
import type { Context } from "./context.js";
import { type MeshedBody, placeGrid } from "./pieces.js";

export interface MeshedArea extends MeshedBody {
  area: Area;
  section?: Entity<"areaSections">;
  /** Of the area as a whole. */
  axes: Axes;
  axis?: SymmetryAxis;
}

const UNDIVIDED = { divisions1: 1, divisions2: 1, maxSize1: undefined, maxSize2: undefined };

/** The places, in the area's plane, of the nodes that lie in it or on its edges. */
function placesIn(
  corners: readonly Vector3[],
  axes: Axes,
  candidates: readonly Vector3[],
  tolerance: number,
): Point2[] {
  const outline = corners.map((corner) => inPlane(axes, corners[0], corner));
  return candidates.flatMap((position) => {
    const place = inPlane(axes, corners[0], position);
    if (!encloses(outline, place) && distanceToOutline(outline, place) > tolerance) return [];
    if (corners.some((corner) => separation(corner, position) <= tolerance)) return [];
    const surface =
      corners.length === 4
        ? blend(corners, QUADRILATERAL.values(locate(outline, place)))
        : corners[0];
    return Math.abs(dot(axes[2], added(position, surface, -1))) <= tolerance ? [place] : [];
  });
}

export function meshAreas(context: Context): MeshedArea[] {
  const { index, nodes } = context;
  const find = index.model.areas.some((area) => area.divideAtJoints) ? nodes.finder() : undefined;
  return sortByName(index.model.areas).map((area) => {
    const owner = {
      id: area.id,
      title: `area ${area.name}`,
      corners: area.joints.map((joint) => nodes.of(joint)),
    };
    const section = index.find("areaSections", area.section);
    const corners = nodes.positions(owner.corners);
    const axes = areaAxes(index, area, corners);
    const outline = corners.map((corner) => inPlane(axes, corners[0], corner));
    const near = section && area.divideAtJoints && find ? find(corners, nodes.tolerance) : [];
    const joints = placesIn(corners, axes, nodes.positions(near), nodes.tolerance);
    // Nothing would hold the inner nodes of an area that has no section.
    const grid = areaGrid(
      section ? area : { ...area, ...UNDIVIDED },
      outline,
      joints,
      nodes.tolerance,
    );
    const pieces = placeGrid(nodes, owner, grid, area, false).map((cell) => ({
      nodes: cell.nodes,
      weights: cell.weights,
      element: areaElement(context, area, owner, cell),
    }));
    return {
      area,
      section,
      owner,
      joints: area.joints,
      axes,
      axis: symmetryAxis(context, section),
      pieces,
    };
  });
}

/** A face of an area as `facesOn` takes it. */
export function areaFace(
  { joints }: MeshedBody,
  { face, edge }: Pick<Entity<"areaSprings">, "face" | "edge">,
): "TOP" | "BOTTOM" | number[] {
  return face === "EDGE" ? [edge - 1, edge % joints.length] : face;
}
