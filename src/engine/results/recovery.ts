import { groupBy, sortByName } from "../../model/model-index.js";
import { addScaled, dotProduct } from "../../numeric/dense.js";
import { mean } from "../../numeric/isoparametric.js";
import { ORIGIN, toLocal } from "../../numeric/vector3.js";
import { resultant } from "../analyses/equilibrium.js";
import { atNode, NODE_DOFS } from "../elements/element.js";
import type { Loading } from "../loads/loading.js";
import { thicknessesOf } from "../mesh/area-elements.js";
import { alongElement } from "../mesh/frames.js";
import type { MeshedLink } from "../mesh/links.js";
import type { Mesh } from "../mesh/mesh.js";
import type { Tie } from "../mesh/ties.js";
import { derive } from "./derived.js";
import { supportedNodes } from "./mesh-layout.js";
import { distinctNodes, type Part, type Parts, resultParts } from "./parts.js";
import { TABLE_NAMES, type TableName, TABLES, type Tables } from "./results.js";
import { cutForces, type PlacedCut, placeCuts } from "./section-cuts.js";

type Row = ArrayLike<number>;

/** A solved state. The nodal vectors are in joint axes. */
export interface Solved {
  loading: Loading;
  displacements: Float64Array;
  reactions: Float64Array;
  /** What each tie applies to its nodes is this times its terms. */
  multipliers: ReadonlyMap<Tie, number>;
}

/** M′ = −V, and the bending springs are at the shear springs. */
function linkForces({ length, property }: MeshedLink, [p, v2, v3, t, m2, m3]: Float64Array): Row {
  const moments = (fromJ: number): number[] => [
    m2 + (fromJ - property.shearDistance3) * v3,
    m3 + (fromJ - property.shearDistance2) * v2,
  ];
  return [p, v2, v3, t, ...moments(length), ...moments(0)];
}

/** Takes results from the elements back to the objects, in the rows of `resultLayout`. */
export class Recovery {
  readonly warnings: string[];
  private readonly parts: Parts;
  private readonly supports: number[];
  private readonly cuts: PlacedCut[];

  constructor(private readonly mesh: Mesh) {
    this.parts = resultParts(mesh);
    this.supports = supportedNodes(mesh);
    this.cuts = placeCuts(mesh, this.parts);
    this.warnings = this.cuts.flatMap(({ cut, corners }) =>
      corners.length > 0 ? [] : [`section cut ${cut.name} cuts no element, so its forces are zero`],
    );
  }

  tables(solved: Solved): Tables {
    const rows = this.rows(solved);
    const tables = TABLE_NAMES.map((table) => {
      const [own, width] = [rows[table](), TABLES[table].columns.length];
      const values = new Float64Array(own.length * width);
      own.forEach((row, n) => values.set(row, n * width));
      return [table, derive(table, values, true)];
    });
    return Object.fromEntries(tables) as Tables;
  }

  private rows(solved: Solved): Record<TableName, () => Row[]> {
    const { mesh, parts } = this;
    const { loading, displacements, reactions } = solved;
    const atStations = (part: "forcesAt" | "displacementsAt"): Row[] =>
      mesh.frames.all.flatMap(({ segments, stations }) =>
        stations.map(({ distance, segment, side }) => {
          const state = loading.stateOf(segments[segment].element);
          return state[part](alongElement(segments[segment], distance), side);
        }),
      );
    const shells = this.stresses(loading, parts.shells);
    const only6 = (own: Parts["areas"]): Row[] =>
      this.stresses(loading, own).flatMap((rows) => rows.map((row) => row.slice(0, 6)));
    return {
      jointDisplacements: () => mesh.nodes.map((_, node) => atNode(displacements, node)),
      jointReactions: () => this.supports.map((node) => atNode(reactions, node)),
      baseReactions: () => [resultant(mesh, reactions, ORIGIN)],
      frameForces: () => atStations("forcesAt"),
      frameDisplacements: () => atStations("displacementsAt"),
      shellForces: () => shells.flat(),
      shellStresses: () =>
        parts.shells.flatMap((part, n) =>
          shells[n].map((forces) => this.shellStresses(part, forces)),
        ),
      planeStresses: () => only6(parts.planes),
      solidStresses: () => only6(parts.solids),
      linkForces: () =>
        mesh.links.all.map((link) =>
          linkForces(link, loading.stateOf(link.element).stresses.trial),
        ),
      linkDeformations: () => mesh.links.all.map((link) => this.linkDeformations(loading, link)),
      tendonForces: () =>
        mesh.tendons.all.flatMap(({ pieces }) =>
          pieces.map(({ element }) => loading.stateOf(element).stresses.trial),
        ),
      frameJointForces: () => this.jointForces(loading, parts.frames),
      areaJointForces: () => this.jointForces(loading, parts.areas),
      solidJointForces: () =>
        this.jointForces(loading, parts.solids).map((row) => row.subarray(0, 3)),
      linkJointForces: () => this.jointForces(loading, parts.links),
      constraintForces: () => this.constraintForces(solved),
      sectionCutForces: () => this.cuts.map((cut) => cutForces(mesh, loading, cut)),
      generalizedMovements: () => this.generalizedMovements(displacements),
    };
  }

  private stresses(loading: Loading, parts: Parts["areas"]): number[][][] {
    return parts.map(({ element }) => {
      const all = element.stressesAtCorners(
        loading.stateOf(element),
        loading.bodyLoads.get(element),
      );
      return distinctNodes(element).map(({ corners }) =>
        mean(corners.map((corner) => all[corner])),
      );
    });
  }

  /** σ = F/t ∓ 6M/tb², and the mean shear V/tb. */
  private shellStresses(part: Parts["shells"][number], forces: readonly number[]): Row {
    const { area, section } = this.mesh.areas.all[part.object];
    const [thickness, bending] = thicknessesOf(area, section, part);
    const onFace = (sign: number): number[] =>
      [0, 1, 2].map((k) => forces[k] / thickness + (sign * 6 * forces[3 + k]) / bending ** 2);
    return [...onFace(-1), ...onFace(1), forces[6] / bending, forces[7] / bending];
  }

  private linkDeformations(loading: Loading, { element }: MeshedLink): Row {
    const movement = loading.stateOf(element).movement.trial.slice();
    if (element.grounded)
      addScaled(movement, atNode(loading.groundDisplacements, element.nodes[0]), -1);
    return element.strainsFrom(movement);
  }

  private jointForces(loading: Loading, parts: readonly Part[]): Float64Array[] {
    return parts.flatMap(({ element }) => {
      const forces = loading.stateOf(element).resistingForce();
      return distinctNodes(element).map(({ node, corners }) =>
        toLocal(
          this.mesh.nodes[node].axes,
          corners.reduce<Float64Array>(
            (sum, corner) => addScaled(sum, atNode(forces, corner)),
            new Float64Array(NODE_DOFS),
          ),
        ),
      );
    });
  }

  private constraintForces({ multipliers }: Solved): Row[] {
    return this.mesh.constraints.flatMap(({ nodes, ties }) => {
      const rows = new Map(nodes.map((node) => [node, new Float64Array(NODE_DOFS)]));
      for (const tie of ties) {
        for (const [place, term] of tie.terms) {
          const row = rows.get(Math.floor(place / NODE_DOFS));
          if (row) row[place % NODE_DOFS] += term * (multipliers.get(tie) ?? 0);
        }
      }
      return [...rows.values()];
    });
  }

  private generalizedMovements(displacements: Float64Array): Row[] {
    const { model } = this.mesh.index;
    const terms = groupBy(model.displacementTerms, ({ displacement }) => displacement);
    return sortByName(model.generalizedDisplacements).map(({ id }) => {
      const sums = [0, 0];
      for (const term of terms.get(id) ?? []) {
        const moved = atNode(displacements, this.mesh.nodeOf(term.joint));
        sums[0] += dotProduct(
          [term.u1, term.u2, term.u3, term.armR1, term.armR2, term.armR3],
          moved,
        );
        sums[1] += dotProduct(
          [term.slopeU1, term.slopeU2, term.slopeU3, term.r1, term.r2, term.r3],
          moved,
        );
      }
      return sums;
    });
  }
}
