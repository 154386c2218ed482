import { addScaled } from "../../numeric/dense.js";
import { added, norm, scaled, type Vector3 } from "../../numeric/vector3.js";
import { StrainState } from "../elements/strain-element.js";
import type { MeshedTendon } from "../mesh/tendons.js";
import type { Applied } from "./applied.js";
import { prestress } from "./prestress.js";

/** The pieces of every tendon, with the tension that they have while their ends are held. */
export function tendonStates(applied: Applied): StrainState[] {
  const { tendons, index } = applied.mesh;
  const { model } = index;
  const tensions = new Map(
    tendons.all.map((tendon) => [tendon, new Float64Array(tendon.pieces.length)]),
  );
  const gravity = new Map<MeshedTendon, Vector3>();
  const add = (tendon: MeshedTendon, values: number[], scale: number): void =>
    void addScaled(tensions.get(tendon) ?? new Float64Array(0), values, scale);

  for (const [load, scale] of applied.of(model.prestressLoads))
    add(tendons.get(load.tendon), prestress(tendons.get(load.tendon), load), scale);
  for (const [load, scale] of applied.of(model.tendonStrainLoads)) {
    const meshed = tendons.get(load.tendon);
    const { tendon, pieces, path, expansion } = meshed;
    const [joints, length] = [
      [tendon.jointI, tendon.jointJ],
      path.stops[path.stops.length - 1].distance,
    ];
    const rise = applied.rise(load, scale, tendon, joints);
    const [atI, atJ] = applied
      .factors(load, scale, joints)
      .map(
        (factor, end) => expansion * rise[end] + factor * (load.strain + load.deformation / length),
      );
    add(
      meshed,
      pieces.map(
        ({ element, at }) =>
          element.heldStresses(Float64Array.of(atI + ((atJ - atI) * at) / length))[0],
      ),
      1,
    );
  }
  for (const [load, scale] of applied.of(model.tendonGravityLoads)) {
    const tendon = tendons.get(load.tendon);
    gravity.set(
      tendon,
      added(gravity.get(tendon) ?? applied.selfWeight, applied.gravity(load, scale)),
    );
  }
  return [...tensions].flatMap(([tendon, own]) => {
    const weight = scaled(gravity.get(tendon) ?? applied.selfWeight, tendon.weight);
    return tendon.pieces.map(
      ({ element, length, endsAlong }, n) =>
        new StrainState(
          element,
          own.slice(n, n + 1),
          norm(weight) > 0 ? endsAlong(scaled(weight, length / 2)) : undefined,
        ),
    );
  });
}
