import type { Diagnostic } from "../model/diagnostics.js";
import { placeOf, type Position, positionProblem, systemProblem } from "../model/positions.js";
import { type Draft, type Drafts, fileError, NameIndex } from "./drafts.js";

/** Puts x, y and z in the place of each joint's `position`. Returns what is wrong with any. */
export function placeJoints({
  entities: { joints = [], coordinateSystems = [] },
}: Drafts): Diagnostic[] {
  const systems = new NameIndex<Draft>();
  for (const system of coordinateSystems)
    systems.add(system.key ?? String(system.values.name), system);
  return joints.flatMap((joint) => {
    const { position, ...values } = joint.values;
    if (position === undefined) return [];
    const refuse = (cause: string): Diagnostic => fileError(joint.place("position"), cause);
    const cause = positionProblem(joint.values);
    if (cause) return refuse(cause);
    const named = (position as Position).coordinateSystem ?? undefined;
    const system = named === undefined ? undefined : systems.find(named)?.values;
    if (named !== undefined && !system) return refuse(`there is no coordinate system "${named}"`);
    const fault = systemProblem(system);
    if (fault) return refuse(fault);
    joint.values = { ...values, ...placeOf(position as Position, system) };
    return [];
  });
}
