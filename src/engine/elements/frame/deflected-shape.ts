import { type Beam, M2, M3, P, PLANES, type Six, T, V2, V3 } from "./beam.js";
import type { SpanLoads } from "./span-loads.js";

/** How a member lies between its faces, given the twelve local displacements `u` of its ends. */
export class DeflectedShape {
  /** What strain does not account for is a straight line: its value at end I, and its slope. */
  private readonly start = [0, 0, 0, 0, 0, 0];
  private readonly slope = [0, 0, 0, 0, 0, 0];

  constructor(
    private readonly beam: Beam,
    private readonly atI: Six,
    private readonly span: SpanLoads,
    u: Float64Array,
  ) {
    const { i, j, length } = beam;
    const whole = beam.deformation(atI, span);
    for (const dof of [P, T]) {
      // The gap is at a release, or spread along a slack member.
      const gap = u[6 + dof] - u[dof] - (dof === P ? whole.stretch : whole.twist);
      this.start[dof] = u[dof] + (i.released[dof] ? gap : 0);
      this.slope[dof] = i.released[dof] || j.released[dof] ? 0 : gap / length;
    }
    PLANES.forEach(({ shear, moment, sign }, plane) => {
      // Likewise these are taken up by kinks at the hinges, and by a slip where shear is released.
      const slopeAtI = sign * u[moment];
      const turn = sign * u[6 + moment] - slopeAtI - whole.slope[plane];
      const gap = u[6 + shear] - u[shear] - slopeAtI * length - whole.deflection[plane];
      const hingeI = i.released[moment] || !beam.resists(moment);
      const hingeJ = j.released[moment] || !beam.resists(moment);
      const bare = gap - (hingeJ ? turn * j.offset : 0);
      let kink = hingeI ? bare / (length - i.offset - (hingeJ ? j.offset : 0)) : 0;
      if (i.released[shear] || j.released[shear]) kink = i.released[moment] ? turn : 0;
      const slip = i.released[shear] ? bare - kink * (length - i.offset) : 0;
      this.start[shear] = u[shear] - kink * i.offset + slip;
      this.slope[shear] = slopeAtI + kink;
    });
  }

  /** The local translations and rotations of a section. */
  at(x: number): Six {
    const { start, slope } = this;
    const here = this.beam.deformation(this.atI, this.span, x);
    const result = [0, 0, 0, 0, 0, 0];
    result[P] = start[P] + slope[P] * x + here.stretch;
    result[T] = start[T] + slope[T] * x + here.twist;
    result[V2] = start[V2] + slope[V2] * x + here.deflection[0];
    result[V3] = start[V3] + slope[V3] * x + here.deflection[1];
    result[M3] = slope[V2] + here.slope[0];
    result[M2] = -(slope[V3] + here.slope[1]);
    return result;
  }
}
