import { groupBy, listSome } from "../../model/model-index.js";
import { blend, locate, shapeWith } from "../../numeric/isoparametric.js";
import {
  added,
  type Axes,
  cross,
  ORIGIN,
  scaled,
  separation,
  type Vector3,
} from "../../numeric/vector3.js";
import type { MeshedArea } from "./areas.js";
import type { Context } from "./context.js";
import { describeNode } from "./nodes.js";
import type { MeshedBody } from "./pieces.js";
import type { MeshedSolid } from "./solids.js";
import { tie, type Tie } from "./ties.js";

/** An edge of an area element, or an outer face of a solid element. */
interface Facet {
  object: MeshedBody;
  nodes: number[];
  axes: Axes;
  /** The local directions in which the element holds its nodes. */
  dofs: readonly number[];
  size: number;
}

interface Follower {
  node: number;
  facet: Facet;
  weights: number[];
}

function heldDirections({ section }: MeshedArea): number[] {
  const membrane = section?.drilling ? [0, 1, 5] : [0, 1];
  if (section?.type === "SHELL") return [...membrane, 2, 3, 4];
  if (section?.type === "MEMBRANE") return membrane;
  return section?.type === "PLATE"
    ? [2, 3, 4]
    : section?.type === "PLANE_STRESS"
      ? [0, 1]
      : [0, 1, 2];
}

function facetsOf(
  object: MeshedBody,
  dofs: readonly number[],
  positions: (nodes: number[]) => Vector3[],
): Facet[] {
  const facets: Facet[] = [];
  for (const {
    nodes,
    element: { body },
  } of object.pieces) {
    for (let side = 0; side < (body.isSolid ? 6 : nodes.length); side++) {
      const own = body
        .cornersOf(side)
        .map((corner) => nodes[corner])
        .filter((node, n, all) => all.indexOf(node) === n);
      const corners = positions(own);
      let size = 0;
      for (let i = 1; i < own.length; i++)
        for (let j = 0; j < i; j++) size = Math.max(size, separation(corners[i], corners[j]));
      facets.push({ object, nodes: own, axes: body.axes, dofs, size });
    }
  }
  return facets;
}

function keyOf({ nodes }: Facet): string {
  return nodes.toSorted((a, b) => a - b).join();
}

/** Each edge once, and the faces that only one of an object's elements has. */
function distinct(facets: readonly Facet[]): Facet[] {
  return [...groupBy(facets, keyOf).values()].flatMap((alike) =>
    alike.length === 1 || alike[0].nodes.length === 2 ? [alike[0]] : [],
  );
}

function followersOf({ nodes }: Context, facets: readonly Facet[]): Follower[] {
  if (facets.length === 0) return [];
  const find = nodes.finder();
  const own = new Map<MeshedBody, Set<number>>();
  const done = new Set<string>();
  return facets.flatMap((facet) => {
    const { object } = facet;
    if (facet.nodes.length < 2) return [];
    if (!own.has(object)) own.set(object, new Set(object.pieces.flatMap((piece) => piece.nodes)));
    const [corners, tolerance] = [
      nodes.positions(facet.nodes),
      Math.min(nodes.tolerance, facet.size / 100),
    ];
    const shape = shapeWith(corners.length);
    return find(corners, tolerance).flatMap((node) => {
      const { position } = nodes.all[node];
      const key = `${object.owner.id} ${node}`;
      if (
        own.get(object)?.has(node) ||
        done.has(key) ||
        corners.some((corner) => separation(corner, position) <= tolerance)
      )
        return [];
      const at = locate(corners, position);
      const weights = shape.values(at);
      if (!(
        shape.excess(at) <= (2 * tolerance) / facet.size &&
        separation(blend(corners, weights), position) <= tolerance
      ))
        return [];
      done.add(key);
      return [{ node, facet, weights }];
    });
  });
}

/** Where two meshes would each follow the other, and so lock, only the finer one follows. */
function oneWay(followers: readonly Follower[], facets: readonly Facet[]): Follower[] {
  const [byNode, rank] = [
    groupBy(followers, ({ node }) => node),
    new Map(facets.map((facet, n) => [facet, n])),
  ];
  const leads = (a: Facet, b: Facet): boolean =>
    Math.abs(a.size - b.size) > 1e-6 * a.size
      ? a.size > b.size
      : (rank.get(a) ?? 0) < (rank.get(b) ?? 0);
  return followers.filter(({ node, facet }) =>
    facet.nodes.every((corner) =>
      (byNode.get(corner) ?? []).every(
        (back) => !back.facet.nodes.includes(node) || leads(facet, back.facet),
      ),
    ),
  );
}

function tiesOf({ nodes }: Context, { node, facet, weights }: Follower): Tie[] {
  const corners = nodes.positions(facet.nodes);
  const bends = facet.dofs.includes(3);
  const gap = added(nodes.all[node].position, blend(corners, weights), -1);
  return facet.dofs.map((dof) => {
    const axis = facet.axes[dof % 3];
    const row = (weight: number, lever: Vector3): number[] =>
      dof < 3 ? [...scaled(axis, weight), ...lever] : [...ORIGIN, ...scaled(axis, weight)];
    const leaders = facet.nodes.map((leader, n): [number, number[]] => {
      // A plate's edge sags by ½·s·(1 − s)·(θi − θj) × edge, which is exact for a uniform curvature.
      const sag =
        bends && dof === 2
          ? scaled(added(corners[1 - n], corners[n], -1), (weights[0] * weights[1]) / 2)
          : ORIGIN;
      return [
        leader,
        row(-weights[n], cross(axis, added(sag, gap, facet.dofs.length === 6 ? weights[n] : 0))),
      ];
    });
    return tie(nodes.all, `the edge constraint of ${facet.object.owner.title}`, [
      [node, row(1, ORIGIN)],
      ...leaders,
    ]);
  });
}

/** Warns of nodes that lie on a free edge or face and are not held to it, as where meshes differ. */
function warnOfGaps(
  context: Context,
  facets: readonly Facet[],
  isTied: (node: number) => boolean,
): void {
  const free = [...groupBy(facets, keyOf).values()].filter(({ length }) => length === 1).flat();
  const { nodes } = context;
  const gaps = followersOf(context, free).filter(
    ({ node, facet }) => ![node, ...facet.nodes].some(isTied),
  );
  if (gaps.length === 0) return;
  const places = gaps.map(
    ({ node, facet }) => `${describeNode(nodes.all[node])} on ${facet.object.owner.title}`,
  );
  nodes.warnings.add(
    `joints lie on the side of an element and are not connected to it, for want of a matching mesh or edge constraints: ${listSome(places, 5)}`,
  );
}

/** Makes the nodes that lie on the edges and faces of objects that ask for it follow those. */
export function edgeTies(
  context: Context,
  areas: readonly MeshedArea[],
  solids: readonly MeshedSolid[],
): Tie[] {
  const positions = (nodes: number[]): Vector3[] => context.nodes.positions(nodes);
  const objects = [
    ...areas.flatMap((one) =>
      one.section
        ? [
            {
              asks: one.area.edgeConstraints,
              facets: facetsOf(one, heldDirections(one), positions),
            },
          ]
        : [],
    ),
    ...solids.map((one) => ({
      asks: one.solid.edgeConstraints,
      facets: facetsOf(one, [0, 1, 2], positions),
    })),
  ];
  const asking = objects.flatMap(({ asks, facets }) => (asks ? distinct(facets) : []));
  const followers = oneWay(followersOf(context, asking), asking);
  const tied = new Set(followers.flatMap(({ node, facet }) => [node, ...facet.nodes]));
  warnOfGaps(
    context,
    objects.flatMap(({ facets }) => facets),
    (node) => tied.has(node),
  );
  return followers.flatMap((follower) => tiesOf(context, follower));
}
