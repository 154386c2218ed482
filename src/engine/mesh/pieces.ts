import { dotProduct } from "../../numeric/dense.js";
import { blend } from "../../numeric/isoparametric.js";
import { separation, type Vector3 } from "../../numeric/vector3.js";
import { AnalysisError } from "../analysis-error.js";
import type { Body, BodyPoint, Face } from "../elements/continuum/body.js";
import type { Continuum } from "../elements/continuum/continuum.js";
import type { Grid } from "./area-grids.js";
import type { Nodes, Owner } from "./nodes.js";

/** Where an element lies in an area or a solid. */
export interface Cell {
  nodes: number[];
  /** For each of its corners, the weights on the object's joints. */
  weights: number[][];
}

export interface Piece extends Cell {
  element: Continuum;
}

/** An area or a solid, as elements. */
export interface MeshedBody {
  owner: Owner;
  /** The ids of its joints. */
  joints: readonly string[];
  pieces: Piece[];
}

function shortestSide(corners: readonly Vector3[]): number {
  const sides: number[] = [];
  for (let i = 1; i < corners.length; i++)
    for (let j = 0; j < i; j++) sides.push(separation(corners[i], corners[j]));
  const longest = Math.max(...sides);
  return Math.min(...sides.filter((side) => side > 1e-9 * longest));
}

/** Gives a grid's points their nodes, and those on the object's edges and faces their supports. */
export function placeGrid(
  nodes: Nodes,
  owner: Owner,
  { points, cells }: Grid,
  options: { restrainEdges: boolean; restrainFaces: boolean },
  isSolid: boolean,
): Cell[] {
  const corners = nodes.positions(owner.corners);
  const places = points.map((weights) => blend(corners, weights));
  const size = cells.reduce(
    (least, cell) => Math.min(least, shortestSide(cell.map((point) => places[point]))),
    Infinity,
  );
  const numbers = points.map((weights) => {
    const node = nodes.share(owner, weights, size);
    const from = owner.corners.filter((_, corner) => weights[corner] !== 0);
    const inherits =
      new Set(from).size <= 2
        ? options.restrainEdges || options.restrainFaces
        : options.restrainFaces && (!isSolid || from.length <= 4);
    if (inherits) nodes.inherit(node, owner, [...new Set(from)]);
    return node;
  });
  return cells.map((cell) => ({
    nodes: cell.map((point) => numbers[point]),
    weights: cell.map((point) => points[point]),
  }));
}

/** Values at the object's joints, at a cell's corners. */
export function atCorners({ weights }: Cell, values: readonly number[]): number[] {
  return weights.map((own) => dotProduct(own, values));
}

/** An element's Gauss points. The model's own objects are checked before, but not their meshes. */
export function soundPoints(owner: Owner, body: Body): BodyPoint[] {
  const points = body.points();
  if (points.every(({ volume }) => volume > 0)) return points;
  throw new AnalysisError(
    "INVALID_MODEL",
    `${owner.title}: its mesh has an inverted or flat element; change its divisions`,
  );
}

/** The faces of an object's elements that make up the face between some of its joints. */
export function facesOn(
  { pieces }: MeshedBody,
  face: "TOP" | "BOTTOM" | readonly number[],
): { piece: Piece; face: Face }[] {
  if (typeof face === "string") return pieces.map((piece) => ({ piece, face }));
  return pieces.flatMap((piece) => {
    const { body } = piece.element;
    const isOn = piece.weights.map((weights) =>
      weights.every((weight, joint) => weight === 0 || face.includes(joint)),
    );
    const sides = Array.from({ length: body.isSolid ? 6 : piece.nodes.length }, (_, side) => side);
    return sides
      .filter((side) => body.cornersOf(side).every((corner) => isOn[corner]))
      .map((side) => ({ piece, face: side }));
  });
}
