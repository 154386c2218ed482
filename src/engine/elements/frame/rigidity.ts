/** Section stiffnesses. A zero shear stiffness stands for no shear deformation. */
export interface Rigidity {
  axial: number;
  torsion: number;
  /** For the 1-2 plane (EI33) and the 1-3 plane (EI22). */
  bending: readonly [number, number];
  /** EI23, which couples the planes. */
  coupling: number;
  shear: readonly [number, number];
}

/** Stiffness that is linear from start to end, but in bending a power of a linear function. */
export interface Taper {
  start: Rigidity;
  /** The same object as `start` where the section does not change. */
  end: Rigidity;
  powers: readonly [number, number];
}

export function rigidityAt({ start, end, powers }: Taper, share: number): Rigidity {
  if (start === end || share === 0) return start;
  const mixed = (a: number, b: number, power = 1): number =>
    ((1 - share) * a ** (1 / power) + share * b ** (1 / power)) ** power;
  const bending = (plane: number): number =>
    mixed(start.bending[plane], end.bending[plane], powers[plane]);
  const shear = (plane: number): number =>
    start.shear[plane] * end.shear[plane] > 0 ? mixed(start.shear[plane], end.shear[plane]) : 0;
  // The coupling varies as a share of its limit, so that it stays within that.
  const coupled = (one: Rigidity): number =>
    one.coupling && one.coupling / Math.sqrt(one.bending[0] * one.bending[1]);
  return {
    axial: mixed(start.axial, end.axial),
    torsion: mixed(start.torsion, end.torsion),
    bending: [bending(0), bending(1)],
    coupling: mixed(coupled(start), coupled(end)) * Math.sqrt(bending(0) * bending(1)),
    shear: [shear(0), shear(1)],
  };
}

/** How many times the larger end of any of a taper's linear functions is the smaller. */
export function steepness({ start, end, powers }: Taper): number {
  const ratio = (a: number, b: number, power = 1): number =>
    a * b > 0 ? Math.max(a / b, b / a) ** (1 / power) : 1;
  return Math.max(
    ratio(start.axial, end.axial),
    ratio(start.torsion, end.torsion),
    ...powers.flatMap((power, plane) => [
      ratio(start.bending[plane], end.bending[plane], power),
      ratio(start.shear[plane], end.shear[plane]),
    ]),
  );
}

/** Strain per section force. It is zero where there is no stiffness, and in a rigid plane. */
export interface Compliance {
  axial: number;
  torsion: number;
  /** Curvature in one plane per moment in another. */
  bending: readonly (readonly number[])[];
  shear: readonly number[];
}

function inverse(stiffness: number): number {
  return stiffness > 0 ? 1 / stiffness : 0;
}

export function complianceOf(
  { axial, torsion, bending, coupling, shear }: Rigidity,
  rigid: readonly boolean[],
): Compliance {
  const determinant = bending[0] * bending[1] - coupling ** 2;
  const term = (plane: number, other: number): number => {
    if (rigid[plane] || rigid[other]) return 0;
    if (coupling === 0) return plane === other ? inverse(bending[plane]) : 0;
    return (plane === other ? bending[1 - plane] : -coupling) / determinant;
  };
  return {
    axial: inverse(axial),
    torsion: inverse(torsion),
    bending: [
      [term(0, 0), term(0, 1)],
      [term(1, 0), term(1, 1)],
    ],
    shear: shear.map((value, plane) => (bending[plane] > 0 && !rigid[plane] ? inverse(value) : 0)),
  };
}
