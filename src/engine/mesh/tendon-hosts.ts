import { MEMBER_FIELDS } from "../../model/entities/outputs.js";
import type { Entity } from "../../model/model.js";
import { PointTree } from "../../model/point-tree.js";
import { blend, locate, shapeWith } from "../../numeric/isoparametric.js";
import { added, dot, inAxes, unit, type Vector3 } from "../../numeric/vector3.js";
import { thicknessesOf } from "./area-elements.js";
import type { MeshedArea } from "./areas.js";
import type { Context } from "./context.js";
import type { FrameLine } from "./frame-lines.js";
import { type Cut, cutAt } from "./frame-profile.js";
import type { Piece } from "./pieces.js";
import type { MeshedSolid } from "./solids.js";

/** The nodes that carry a point of a tendon. If they rotate, a rigid arm reaches from them to it. */
export interface Anchor {
  nodes: readonly number[];
  weights: readonly number[];
  rotates: boolean;
}

/** A frame's nodes are not known until the tendons have said where they need some. */
export type Host = Anchor | { line: FrameLine; at: number };

export interface Probe {
  tendon: Entity<"tendons">;
  position: Vector3;
  /** A little way along the tendon, which tells apart the objects that meet at its end. */
  inward: Vector3;
  host?: Host;
  /** How well the host suits the point; a better one takes its place. */
  fit?: number;
}

/** A frame's merit as a host is a cosine. One that the tendon runs on in beats one that it leaves. */
const [IN_AREA, IN_SOLID, RUNS_ON] = [2, 3, 4];

/** A section with no stated size is taken as the rectangle with its radii of gyration. */
function halfSizes({ size, rigidity }: Cut): number[] {
  return size.map(
    (side, k) => (side || Math.sqrt((12 * rigidity.bending[k]) / rigidity.axial) || 0) / 2,
  );
}

function inFrame(line: FrameLine, point: Vector3, tolerance: number): Host | undefined {
  const [at, ...across] = inAxes(line.axes, added(point, line.ends[0], -1));
  if (at < -tolerance || at > line.length + tolerance) return undefined;
  const cut = cutAt(line.profile, at);
  return halfSizes(cut).every((half, k) => Math.abs(across[k] - cut.middle[k]) <= half + tolerance)
    ? { line, at }
    : undefined;
}

function inPiece(
  { nodes, element }: Piece,
  point: Vector3,
  reach: number,
  tolerance: number,
  rotates: boolean,
): Host | undefined {
  const { corners, axes, isSolid } = element.body;
  const shape = shapeWith(nodes.length);
  const at = locate(corners, point);
  const weights = shape.values(at);
  const nearest = blend(
    corners,
    shape.values(at.map((x) => Math.min(1, Math.max(nodes.length === 3 ? 0 : -1, x)))),
  );
  const miss = added(point, nearest, -1);
  const height = isSolid ? 0 : dot(axes[2], miss);
  const isInside =
    Math.hypot(...added(miss, axes[2], -height)) <= tolerance &&
    (nodes.length > 3 || shape.excess(at) < 1e-6);
  return isInside && Math.abs(height) <= reach + tolerance
    ? { nodes, weights, rotates }
    : undefined;
}

/** Finds what each point lies in: a solid before an area, an area before a frame, and of
 * frames the one most nearly along the tendon. */
export function findHosts(
  { index, nodes }: Context,
  probes: readonly Probe[],
  lines: readonly FrameLine[],
  areas: readonly MeshedArea[],
  solids: readonly MeshedSolid[],
): void {
  if (probes.length === 0) return;
  const { tolerance } = nodes;
  const tree = new PointTree(
    probes.map((probe) => ({
      x: probe.position[0],
      y: probe.position[1],
      z: probe.position[2],
      probe,
    })),
  );
  const members = new Set(
    index.model.groupMembers.flatMap((member) =>
      MEMBER_FIELDS.map((field) => `${member.group} ${member[field]}`),
    ),
  );
  const offer = (
    id: string,
    around: readonly Vector3[],
    reach: number,
    host: (point: Vector3) => Host | undefined,
    merit: (probe: Probe) => number,
  ): void => {
    for (const { probe } of tree.around(around, reach + tolerance)) {
      const { group } = probe.tendon;
      if (group !== undefined && !members.has(`${group} ${id}`)) continue;
      const found = host(probe.position);
      if (!found) continue;
      const fit = merit(probe) + (host(probe.inward) ? RUNS_ON : 0);
      if (fit > (probe.fit ?? -1) + 1e-9) [probe.host, probe.fit] = [found, fit];
    }
  };
  for (const { owner, pieces } of solids) {
    for (const piece of pieces)
      offer(
        owner.id,
        piece.element.body.corners,
        0,
        (point) => inPiece(piece, point, 0, tolerance, false),
        () => IN_SOLID,
      );
  }
  for (const { owner, pieces, area, section } of areas) {
    if (!section) continue;
    for (const piece of pieces) {
      const reach =
        section.type === "ASOLID" ? 0 : Math.max(...thicknessesOf(area, section, piece)) / 2;
      const rotates = section.type === "SHELL" || section.type === "PLATE";
      offer(
        owner.id,
        piece.element.body.corners,
        reach,
        (point) => inPiece(piece, point, reach, tolerance, rotates),
        () => IN_AREA,
      );
    }
  }
  for (const line of lines) {
    const reach = Math.max(
      ...line.profile.flatMap(({ start, end }) =>
        [start, end].map((cut) => Math.hypot(...halfSizes(cut)) + Math.hypot(...cut.middle)),
      ),
    );
    offer(
      line.owner.id,
      line.ends,
      reach,
      (point) => inFrame(line, point, tolerance),
      ({ position, inward }) => Math.abs(dot(line.axes[0], unit(added(inward, position, -1)))),
    );
  }
}
