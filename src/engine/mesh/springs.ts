import { systemOf } from "../../model/axes.js";

import type { Entity } from "../../model/model.js";
import { BRICK_FACES } from "../../numeric/isoparametric.js";
import {
  added,
  type Axes,
  fromAxes,
  norm,
  ORIGIN,
  unit,
  type Vector3,
} from "../../numeric/vector3.js";
import { cornerShares } from "../elements/continuum/body.js";
import { groundSpring, lineSpring } from "../elements/link.js";
import type { StrainElement } from "../elements/strain-element.js";
import { areaFace } from "./areas.js";
import type { Context } from "./context.js";
import type { Objects } from "./mesh.js";
import { facesOn, type MeshedBody } from "./pieces.js";

type Spread = Entity<"frameSprings" | "areaSprings" | "solidSprings">;

/** The axes that an entity's components at a node refer to. */
export function componentAxes(
  { index, nodes }: Pick<Context, "index"> & { nodes: readonly { axes: Axes }[] },
  given: { axes: "GLOBAL" | "LOCAL"; coordinateSystem?: string },
  node: number,
): Axes {
  return given.axes === "LOCAL" ? nodes[node].axes : systemOf(index, given.coordinateSystem).axes;
}

export function groundSprings(
  { index, nodes, properties }: Context,
  objects: Objects,
): StrainElement[] {
  const { jointSprings, frameSprings, areaSprings, solidSprings } = index.model;
  const lumped = new Map<string, { node: number; direction: Vector3; stiffness: number }>();
  const lump = (spring: Spread, node: number, share: number, axes: Axes, normal: Vector3): void => {
    const stated = fromAxes(systemOf(index, spring.coordinateSystem).axes, spring.vector ?? ORIGIN);
    const direction = unit(
      { LOCAL_1: axes[0], LOCAL_2: axes[1], LOCAL_3: axes[2], NORMAL: normal, VECTOR: stated }[
        spring.direction
      ],
    );
    const key = [node, direction].join();
    lumped.set(key, {
      node,
      direction,
      stiffness: (lumped.get(key)?.stiffness ?? 0) + share * spring.stiffness,
    });
  };
  const lumpOver = (
    spring: Spread,
    object: MeshedBody,
    which: Parameters<typeof facesOn>[1],
  ): void => {
    for (const { piece, face } of facesOn(object, which)) {
      const { body } = piece.element;
      const points = body.facePoints(face);
      const normal = points.reduce((sum, { inward }) => added(sum, inward), ORIGIN);
      cornerShares(points, ({ inward }) => norm(inward)).forEach((share, corner) => {
        if (share > 0) lump(spring, piece.nodes[corner], share, body.axes, normal);
      });
    }
  };
  for (const spring of frameSprings) {
    const { segments, axes } = objects.frames.get(spring.frame);
    for (const { element } of segments)
      for (const node of element.nodes) lump(spring, node, element.beam.length / 2, axes, ORIGIN);
  }
  for (const spring of areaSprings) {
    const area = objects.areas.get(spring.area);
    lumpOver(spring, area, areaFace(area, spring));
  }
  for (const spring of solidSprings)
    lumpOver(spring, objects.solids.get(spring.solid), BRICK_FACES[spring.face - 1]);
  return [
    ...jointSprings.map((spring) => {
      const node = nodes.of(spring.joint);
      return groundSpring(
        node,
        componentAxes({ index, nodes: nodes.all }, spring, node),
        properties.stiffness("jointSprings", spring),
      );
    }),
    ...Array.from(lumped.values(), ({ node, direction, stiffness }) =>
      lineSpring(node, direction, stiffness),
    ),
  ];
}
