import { resultant } from "../analyses/equilibrium.js";
import { atNode, NODE_DOFS } from "../elements/element.js";
import type { Loading } from "../loads/loading.js";
import { alongElement } from "../mesh/frames.js";
import type { Mesh } from "../mesh/mesh.js";
import { emptyLayout, type ResultLayout, TABLE_NAMES, type Tables } from "./results.js";

function supportedNodes({ nodes, springs }: Mesh): number[] {
  const sprung = new Set(springs.map((spring) => spring.nodes[0]));
  return [...nodes.keys()].filter(
    (node) => sprung.has(node) || nodes[node].restrained.includes(true),
  );
}

export function resultLayout(mesh: Mesh): ResultLayout {
  const layout = emptyLayout();
  layout.joints = mesh.nodes.map(({ joint: { id, name } }) => ({ id, name }));
  layout.frames = mesh.frames.map(({ frame: { id, name } }) => ({ id, name }));
  layout.rows.joints.object = [...mesh.nodes.keys()];
  layout.rows.supports.object = supportedNodes(mesh);
  layout.rows.stations.object = mesh.frames.flatMap(({ stations }, frame) =>
    stations.map(() => frame),
  );
  layout.rows.stations.station = mesh.frames.flatMap(({ stations }) =>
    stations.map(({ distance }) => distance),
  );
  return layout;
}

/** Takes results from the elements back to the objects. The nodal vectors are in joint axes. */
export function recoverTables(
  mesh: Mesh,
  loading: Loading,
  displacements: Float64Array,
  reactions: Float64Array,
): Tables {
  const supports = supportedNodes(mesh);
  const jointReactions = new Float64Array(supports.length * NODE_DOFS);
  supports.forEach((node, row) => jointReactions.set(atNode(reactions, node), row * NODE_DOFS));

  const stationCount = mesh.frames.reduce((sum, { stations }) => sum + stations.length, 0);
  const frameForces = new Float64Array(stationCount * 6);
  const frameDisplacements = new Float64Array(stationCount * 6);
  let at = 0;
  mesh.frames.forEach(({ segments, stations }, frame) => {
    for (const { distance, segment, side } of stations) {
      const state = loading.frameStates[frame][segment];
      const x = alongElement(segments[segment], distance);
      frameForces.set(state.forcesAt(x, side), at);
      frameDisplacements.set(state.displacementsAt(x), at);
      at += 6;
    }
  });
  return {
    ...(Object.fromEntries(TABLE_NAMES.map((name) => [name, new Float64Array(0)])) as Tables),
    jointDisplacements: displacements,
    jointReactions,
    baseReactions: resultant(mesh, reactions, [0, 0, 0]),
    frameForces,
    frameDisplacements,
  };
}
