import { freeAxes } from "../../model/axes.js";
import { sortByName } from "../../model/model-index.js";
import type { Solid } from "../../model/model.js";
import { BRICK, mean } from "../../numeric/isoparametric.js";
import { GLOBAL_AXES, separation, turnedThrice, type Vector3 } from "../../numeric/vector3.js";
import { Body, cornerShares, lumpedMasses } from "../elements/continuum/body.js";
import { Continuum } from "../elements/continuum/continuum.js";
import { brick } from "../elements/continuum/solid.js";
import { type Grid, stepFor } from "./area-grids.js";
import { type Context, stopsThrough } from "./context.js";
import type { Owner } from "./nodes.js";
import { atCorners, type Cell, type MeshedBody, placeGrid, soundPoints } from "./pieces.js";

export interface MeshedSolid extends MeshedBody {
  solid: Solid;
}

function solidGrid(solid: Solid, corners: readonly Vector3[]): Grid {
  const [along1, along2, along3] = ([1, 2, 3] as const).map((direction, k) => {
    const length = Math.max(
      ...corners.map((corner, n) => separation(corner, corners[n ^ (1 << k)])),
    );
    return stopsThrough(
      [],
      stepFor(length, solid[`divisions${direction}`], solid[`maxSize${direction}`]),
      0,
    ).map((share) => 2 * share - 1);
  });
  const [row, layer] = [along1.length, along1.length * along2.length];
  const steps = [0, 1, row, row + 1].concat([0, 1, row, row + 1].map((step) => step + layer));
  const starts = (stops: number[]): number[] => [...stops.keys()].slice(0, -1);
  return {
    points: along3.flatMap((t) =>
      along2.flatMap((s) => along1.map((r) => BRICK.values([r, s, t]))),
    ),
    cells: starts(along3).flatMap((k) =>
      starts(along2).flatMap((j) =>
        starts(along1).map((i) => steps.map((step) => k * layer + j * row + i + step)),
      ),
    ),
  };
}

function solidElement(
  { index, nodes, properties }: Context,
  solid: Solid,
  owner: Owner,
  cell: Cell,
): Continuum {
  const property = index.get("solidProperties", solid.property);
  const material = index.get("materials", property.material);
  const corners = nodes.positions(cell.nodes);
  const body = new Body(corners, freeAxes(index, solid, mean(corners)));
  const points = soundPoints(owner, body);
  const { moduli, expansion } = properties.elasticity(
    material,
    atCorners(cell, properties.temperatures(solid, solid.joints)),
    turnedThrice(
      GLOBAL_AXES,
      property.materialAngleA,
      property.materialAngleB,
      property.materialAngleC,
    ),
    "SOLID",
    owner.title,
  );
  // In a collapsed brick the modes would cancel the corners' own, and leave a mechanism.
  const withModes = property.incompatibleModes && new Set(cell.nodes).size === 8;
  const bulk = {
    nodes: cell.nodes,
    body,
    weights: cornerShares(points, ({ volume }) => volume * material.unitWeight),
    masses: lumpedMasses(points, ({ volume }) => volume * material.unitMass),
  };
  return new Continuum(brick(body, points, moduli, withModes), bulk, expansion);
}

export function meshSolids(context: Context): MeshedSolid[] {
  const { index, nodes } = context;
  return sortByName(index.model.solids).map((solid) => {
    const owner = {
      id: solid.id,
      title: `solid ${solid.name}`,
      corners: solid.joints.map((joint) => nodes.of(joint)),
    };
    const cells = placeGrid(
      nodes,
      owner,
      solidGrid(solid, nodes.positions(owner.corners)),
      solid,
      true,
    );
    const pieces = cells.map((cell) => ({
      nodes: cell.nodes,
      weights: cell.weights,
      element: solidElement(context, solid, owner, cell),
    }));
    return { solid, owner, joints: solid.joints, pieces };
  });
}
