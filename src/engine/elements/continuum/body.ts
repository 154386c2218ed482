import {
  blend,
  BRICK_FACES,
  gaussSamples,
  LINE,
  QUADRILATERAL,
  type Sample,
} from "../../../numeric/isoparametric.js";
import { added, type Axes, cross, inAxes, scaled, type Vector3 } from "../../../numeric/vector3.js";

export interface BodyPoint extends Sample {
  position: Vector3;
  volume: number;
}

/** A Gauss point of a face: the shape functions, and the area that it stands for, pointing inward. */
export interface FacePoint {
  values: readonly number[];
  inward: Vector3;
}

/** A side of an area or a face of a brick by its number from 0, or one of an area's two surfaces. */
export type Face = number | "TOP" | "BOTTOM";

/** The space that an area element or a solid element fills. */
export class Body {
  /** The corners along the element's own axes, from the first. An area has two coordinates. */
  readonly local: (readonly number[])[];

  constructor(
    /** For an area, on its flat mid-surface. */
    readonly corners: readonly Vector3[],
    readonly axes: Axes,
    private readonly thickness: (at: Vector3) => number = () => 1,
  ) {
    this.local = corners.map((corner) =>
      inAxes(axes, added(corner, corners[0], -1)).slice(0, this.isSolid ? 3 : 2),
    );
  }

  get isSolid(): boolean {
    return this.corners.length === 8;
  }

  points(): BodyPoint[] {
    return gaussSamples(this.local).map(({ at, values, gradients, measure, gradientOf }) => {
      const position = blend(this.corners, values);
      const volume = measure * this.thickness(position);
      return { at, values, gradients, measure, gradientOf, position, volume };
    });
  }

  /** The corners that a face has. */
  cornersOf(face: Face): readonly number[] {
    if (typeof face !== "number") return [...this.corners.keys()];
    return this.isSolid ? BRICK_FACES[face] : [face, (face + 1) % this.corners.length];
  }

  facePoints(face: Face): FacePoint[] {
    const normal = this.axes[2];
    if (typeof face !== "number") {
      return this.points().map(({ values, measure }) => ({
        values,
        inward: scaled(normal, face === "TOP" ? -measure : measure),
      }));
    }
    const own = this.cornersOf(face);
    const corners = own.map((corner) => this.corners[corner]);
    const shape = this.isSolid ? QUADRILATERAL : LINE;
    return shape.points.map((at) => {
      const [shares, tangents] = [
        shape.values(at),
        shape.slopes(at).map((along) => blend(corners, along)),
      ];
      const across = tangents.at(1) ?? scaled(normal, this.thickness(blend(corners, shares)));
      return {
        values: this.corners.map((_, corner) => shares[own.indexOf(corner)] ?? 0),
        inward: cross(across, tangents[0]),
      };
    });
  }
}

/** ∫ Nᵢ·density for each corner, where `amount` is what a point stands for. */
export function cornerShares<P extends { values: readonly number[] }>(
  points: readonly P[],
  amount: (point: P) => number,
): readonly number[] {
  return blend(
    points.map(({ values }) => values),
    points.map(amount),
  );
}

/** Hinton, Rock and Zienkiewicz: the total mass, shared as the consistent matrix's diagonal is. */
export function lumpedMasses(
  points: readonly BodyPoint[],
  mass: (point: BodyPoint) => number,
): number[] {
  const diagonal = blend(
    points.map(({ values }) => values.map((value) => value ** 2)),
    points.map(mass),
  );
  const [total, trace] = [points.map(mass), diagonal].map((all) =>
    all.reduce((sum, one) => sum + one, 0),
  );
  return diagonal.map((value) => (trace > 0 ? (value * total) / trace : 0));
}
