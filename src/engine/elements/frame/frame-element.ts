import { addScaled, multiply } from "../../../numeric/dense.js";
import {
  type Axes,
  cross,
  toGlobal,
  toLocal,
  type Vector3,
  vectorAt,
} from "../../../numeric/vector3.js";
import { type Element, type ElementState, NODE_DOFS, StateVector } from "../element.js";
import { BasicSystem } from "./basic-system.js";
import { type Beam, M2, P, PLANES, T } from "./beam.js";
import { NO_LOADS, type Side, type SpanLoads } from "./span-loads.js";

/** A straight, two-node Timoshenko member. It is exact for its span loads. */
export class FrameElement implements Element {
  readonly grounded = false;
  readonly rotates = true;
  readonly slice = false;
  readonly basic: BasicSystem;

  constructor(
    readonly nodes: readonly [number, number],
    readonly axes: Axes,
    readonly beam: Beam,
    readonly masses: readonly number[],
    /** Rigid arms from the nodes to the member's ends; none if it runs through them. */
    private readonly arms: readonly Vector3[],
  ) {
    this.basic = new BasicSystem(beam);
  }

  stiffness(): Float64Array {
    const matrix = new Float64Array(144);
    for (let dof = 0; dof < 12; dof++) {
      const unitMove = new Float64Array(12);
      unitMove[dof] = 1;
      matrix.set(this.nodeForces(this.forcesFrom(this.toEnds(unitMove)), NO_LOADS), dof * 12);
    }
    return matrix;
  }

  unloaded(): FrameState {
    return new FrameState(this, NO_LOADS, new Float64Array(6));
  }

  loaded(span: SpanLoads): FrameState {
    return new FrameState(this, span, this.basic.fixedEndForces(span));
  }

  /** Turns movements of the nodes into local movements of the ends, in place. */
  toEnds(movements: Float64Array): Float64Array {
    this.arms.forEach((arm, end) => {
      const at = end * NODE_DOFS;
      addScaled(movements.subarray(at, at + 3), cross(vectorAt(movements, at + 3), arm));
    });
    return toLocal(this.axes, movements);
  }

  /** Turns local forces at the ends into global forces at the nodes, in place. */
  toNodes(forces: Float64Array): Float64Array {
    toGlobal(this.axes, forces);
    this.arms.forEach((arm, end) => {
      const at = end * NODE_DOFS;
      addScaled(forces.subarray(at + 3, at + 6), cross(arm, vectorAt(forces, at)));
    });
    return forces;
  }

  /** The section forces at end I that local displacements of the ends cause. */
  forcesFrom(displacements: Float64Array): Float64Array {
    const { basic } = this;
    return basic.forcesAtI(multiply(basic.stiffness, basic.deformations(displacements)));
  }

  /** What the nodes apply to the element, in global axes. */
  nodeForces(atI: Float64Array, span: SpanLoads): Float64Array {
    const { beam } = this;
    const atJ = beam.forces(atI, span, beam.length, "after");
    const forces = new Float64Array(12);
    for (let force = 0; force < 6; force++) {
      // M2 alone is signed against its axis.
      const sign = force === M2 ? -1 : 1;
      forces[force] = -sign * atI[force];
      forces[6 + force] = beam.j.released[force] && beam.j.offset === 0 ? 0 : sign * atJ[force];
    }
    return this.toNodes(forces);
  }
}

export class FrameState implements ElementState {
  private readonly atI: StateVector;
  private readonly displacements = new StateVector(new Float64Array(12));

  constructor(
    readonly element: FrameElement,
    private readonly span: SpanLoads,
    fixedEndForces: Float64Array,
  ) {
    this.atI = new StateVector(fixedEndForces);
  }

  move(increment: Float64Array): void {
    const local = this.element.toEnds(increment);
    addScaled(this.displacements.trial, local);
    addScaled(this.atI.trial, this.element.forcesFrom(local));
  }

  resistingForce(): Float64Array {
    return this.element.nodeForces(this.atI.trial, this.span);
  }

  appliedLoads(): Float64Array | undefined {
    if (this.span === NO_LOADS) return undefined;
    const { beam } = this.element;
    const loads = beam.integrals(this.span, beam.length, "after");
    const resultant = new Float64Array(12).map((_, component) =>
      component < 6 ? loads.of(component, 0) : 0,
    );
    for (const { shear, moment, sign } of PLANES) {
      // ∫ w·ξ dξ = L·∫ w dξ − ∫ w·(L − ξ) dξ
      resultant[moment] += sign * (beam.length * loads.of(shear, 0) - loads.of(shear, 1));
    }
    return this.element.toNodes(resultant);
  }

  commit(): void {
    this.atI.commit();
    this.displacements.commit();
  }

  revert(): void {
    this.atI.revert();
    this.displacements.revert();
  }

  /** P, V2, V3, T, M2 and M3 at a distance from end I. */
  forcesAt(x: number, side: Side): Float64Array {
    return this.element.beam.forces(this.atI.trial, this.span, x, side);
  }

  /** The local translations and rotations of a section between the faces. */
  displacementsAt(x: number): Float64Array {
    const { beam } = this.element;
    const { i, j, length } = beam;
    const u = this.displacements.trial;
    const [here, whole] = [x, undefined].map((to) =>
      beam.deformation(this.atI.trial, this.span, to),
    );
    const result = new Float64Array(6);
    for (const [dof, part] of [
      [P, "stretch"],
      [T, "twist"],
    ] as const) {
      // What the strain does not account for is at a release, or spread along a slack member.
      const gap = u[6 + dof] - u[dof] - whole[part];
      const share = i.released[dof] ? 1 : j.released[dof] ? 0 : x / length;
      result[dof] = u[dof] + here[part] + share * gap;
    }
    PLANES.forEach(({ shear, moment, sign }, plane) => {
      // Likewise these are taken up by kinks at the hinges, and by a slip where shear is released.
      const slopeAtI = sign * u[moment];
      const turn = sign * u[6 + moment] - slopeAtI - whole.slope[plane];
      const gap = u[6 + shear] - u[shear] - slopeAtI * length - whole.deflection[plane];
      const [hingeI, hingeJ] = [i, j].map((end) => end.released[moment] || !beam.resists(moment));
      const bare = gap - (hingeJ ? turn * j.offset : 0);
      let kink = hingeI ? bare / (length - i.offset - (hingeJ ? j.offset : 0)) : 0;
      if (i.released[shear] || j.released[shear]) kink = i.released[moment] ? turn : 0;
      const slip = i.released[shear] ? bare - kink * (length - i.offset) : 0;
      result[shear] =
        u[shear] + slopeAtI * x + here.deflection[plane] + kink * (x - i.offset) + slip;
      result[moment] = sign * (slopeAtI + here.slope[plane] + kink);
    });
    return result;
  }
}
