import { addScaled } from "../../numeric/dense.js";
import { toLocal } from "../../numeric/vector3.js";
import { AnalysisError } from "../analysis-error.js";
import { atNode, NODE_DOFS } from "../elements/element.js";
import type { Loading } from "../loads/loading.js";
import { inJointAxes } from "../system/assembly.js";
import { describeDofs, IDLE, leverArm, nodeAt, RESTRAINED, UNAVAILABLE } from "../system/dofs.js";
import { componentAlong, placesAlong } from "../system/null-directions.js";
import type { StiffnessSystem } from "../system/stiffness-system.js";
import { largestForce } from "./equilibrium.js";

/** A component below this share of the largest load is round-off. */
const ROUND_OFF = 1e-10;

/** The places where the ground moves and neither a restraint nor a spring passes it on. */
function idleGroundDisplacements({ mesh, equations }: StiffnessSystem, loading: Loading): number[] {
  const ground = inJointAxes(mesh, loading.groundDisplacements);
  const pull = new Float64Array(ground.length);
  const held = new Map(mesh.links.all.map(({ element, fixed }) => [element, fixed]));
  for (const spring of [...mesh.springs, ...held.keys()].filter(({ grounded }) => grounded)) {
    const [node] = spring.nodes;
    const strains = spring.strainsFrom(atNode(loading.groundDisplacements, node));
    const stresses = spring.stressesFrom(strains);
    for (const dof of held.get(spring) ?? []) stresses[dof] = strains[dof];
    addScaled(atNode(pull, node), toLocal(mesh.nodes[node].axes, spring.forcesFrom(stresses)));
  }
  return [...ground.keys()].filter((place) => {
    if (ground[place] === 0 || equations[place] === RESTRAINED || mesh.nodes[nodeAt(place)].parents)
      return false;
    const size = Math.hypot(...atNode(ground, nodeAt(place)));
    const sprung = equations[place] !== UNAVAILABLE && pull[place] !== 0;
    return !sprung && Math.abs(ground[place]) > ROUND_OFF * size;
  });
}

/**
 * Refuses a load that nothing can carry, and returns a warning for each kind of load that does not
 * reach the structure. `loads` are the equivalent joint loads, in joint axes.
 */
export function checkLoadPaths(
  system: StiffnessSystem,
  loading: Loading,
  loads: Float64Array,
): string[] {
  const { mesh, equations, nullDirections } = system;
  const least = ROUND_OFF * largestForce(mesh, loads);
  const matters = (force: number, place: number): boolean =>
    Math.abs(force) / leverArm(mesh, place) > least;

  const loaded = (mark: number): number[] =>
    [...loads.keys()].filter((place) => equations[place] === mark && matters(loads[place], place));
  const unheld = [
    ...nullDirections
      .filter((one) => matters(componentAlong(one, loads), one.places[0]))
      .flatMap(placesAlong),
    ...loaded(IDLE),
  ];
  if (unheld.length > 0) {
    const where = describeDofs(mesh, unheld);
    throw new AnalysisError(
      "UNSTABLE",
      `the structure is unstable: nothing resists the load on ${where}`,
    );
  }
  const slack = nullDirections.filter(
    ({ partial, places }) => partial && places[0] % NODE_DOFS < 3,
  );
  const findings: [string, number[]][] = [
    ["loads in directions that are not available have no effect", loaded(UNAVAILABLE)],
    [
      "ground displacements with no restraint or spring have no effect",
      idleGroundDisplacements(system, loading),
    ],
    ["translations with no stiffness and no load are taken as zero", slack.flatMap(placesAlong)],
  ];
  return findings
    .filter(([, places]) => places.length > 0)
    .map(([finding, places]) => `${finding}: ${describeDofs(mesh, places)}`);
}
