import {
  type Constants,
  constantsAt,
  stiffnessMatrix,
  stiffnessProblem,
} from "../../model/elasticity.js";
import { groupBy, type ModelIndex } from "../../model/model-index.js";
import type { Entity, Material } from "../../model/model.js";
import { type Axes, GLOBAL_AXES } from "../../numeric/vector3.js";
import { AnalysisError } from "../analysis-error.js";
import { elasticity, type Elasticity, type StressState } from "../materials/elastic.js";

export type Heated = Pick<
  Entity<"frames">,
  | "materialTemperature"
  | "materialTemperaturePattern"
  | "referenceTemperature"
  | "referenceTemperaturePattern"
>;

type Sprung = "jointSprings" | "linkProperties";

/** Looks up springs, joint patterns, and materials at an object's temperature. */
export class Properties {
  private readonly values: Map<string, Entity<"jointPatternValues">[]>;
  private readonly states: Map<string, Entity<"materialStates">[]>;
  private readonly known = new Map<string, Elasticity>();

  constructor(private readonly index: ModelIndex) {
    const { model } = index;
    this.values = groupBy(model.jointPatternValues, (one) => `${one.jointPattern} ${one.joint}`);
    this.states = groupBy(model.materialStates, ({ material }) => material);
  }

  /** An amount at each of some joints, scaled by a joint pattern if there is one. */
  field(amount: number, jointPattern: string | undefined, joints: readonly string[]): number[] {
    return joints.map((joint) => {
      if (jointPattern === undefined) return amount;
      return (this.values.get(`${jointPattern} ${joint}`) ?? []).reduce(
        (sum, { value }) => sum + amount * value,
        0,
      );
    });
  }

  /** The material temperature at each of an object's joints. */
  temperatures(object: Heated, joints: readonly string[]): number[] {
    return this.field(object.materialTemperature, object.materialTemperaturePattern, joints);
  }

  constants(material: Material, temperatures: readonly number[]): Constants {
    const mean = temperatures.reduce((sum, one) => sum + one, 0) / temperatures.length;
    return constantsAt(material, this.states.get(material.id) ?? [], mean);
  }

  stiffness(kind: Sprung, terms: Entity<Sprung>): Float64Array {
    const cause = stiffnessProblem(terms);
    if (cause)
      throw new AnalysisError("INVALID_MODEL", `${this.index.describe(kind, terms)} ${cause}`);
    return stiffnessMatrix(terms);
  }

  /** `user` is the object that needs it, for the error if the material is not stable. */
  elasticity(
    material: Material,
    temperatures: readonly number[],
    axes: Axes,
    state: StressState,
    user: string,
  ): Elasticity {
    const key = [
      material.id,
      state,
      axes === GLOBAL_AXES ? "" : axes,
      this.states.has(material.id) ? temperatures : "",
    ].join();
    const found =
      this.known.get(key) ?? elasticity(this.constants(material, temperatures), axes, state);
    if (!found) {
      const cause =
        "its Poisson's ratios are too large for its moduli, so some strain would take no energy or infinite stress";
      throw new AnalysisError(
        "INVALID_MODEL",
        `${user} cannot use material ${material.name}: ${cause}`,
      );
    }
    this.known.set(key, found);
    return found;
  }
}
