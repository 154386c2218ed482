/** Plane geometry. A polygon is its corners in order. */

export type Point2 = readonly [number, number];

export function minus(a: Point2, b: Point2): Point2 {
  return [a[0] - b[0], a[1] - b[1]];
}

export function between(a: Point2, b: Point2, share: number): Point2 {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

export function span(a: Point2, b: Point2): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** Twice the area of the triangle; positive if it runs anticlockwise. */
export function turn(a: Point2, b: Point2, c: Point2): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function edgesOf<T>(corners: readonly T[]): [T, T][] {
  return corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
}

export function signedArea(polygon: readonly Point2[]): number {
  return edgesOf(polygon).reduce((sum, [a, b]) => sum + turn(polygon[0], a, b), 0) / 2;
}

/** The inside angle at each corner of an anticlockwise polygon, in degrees. */
export function insideAngles(polygon: readonly Point2[]): number[] {
  return edgesOf(polygon).map(([corner, next], i) => {
    const previous = polygon[(i + polygon.length - 1) % polygon.length];
    const [a, b] = [minus(next, corner), minus(previous, corner)];
    const angle = Math.atan2(turn(corner, next, previous), a[0] * b[0] + a[1] * b[1]);
    return ((angle * 180) / Math.PI + 360) % 360;
  });
}

/** How far along the line from a to b a point lies, as a share of the way. */
export function shareAlong(a: Point2, b: Point2, point: Point2): number {
  const [line, to] = [minus(b, a), minus(point, a)];
  return (line[0] * to[0] + line[1] * to[1]) / (line[0] ** 2 + line[1] ** 2);
}

export function distanceToSegment(a: Point2, b: Point2, point: Point2): number {
  return span(point, between(a, b, Math.min(1, Math.max(0, shareAlong(a, b, point)))));
}

export function distanceToOutline(polygon: readonly Point2[], point: Point2): number {
  return Math.min(...edgesOf(polygon).map(([a, b]) => distanceToSegment(a, b, point)));
}

export function encloses(polygon: readonly Point2[], point: Point2): boolean {
  let inside = false;
  for (const [a, b] of edgesOf(polygon)) {
    if (a[1] > point[1] !== b[1] > point[1] && turn(a, b, point) > 0 === b[1] > a[1])
      inside = !inside;
  }
  return inside;
}

/** Where two segments cross, as a share of the way from a to b; undefined if they only touch. */
export function crossing(a: Point2, b: Point2, c: Point2, d: Point2): number | undefined {
  const [atA, atB] = [turn(c, d, a), turn(c, d, b)];
  return atA * atB < 0 && turn(a, b, c) * turn(a, b, d) < 0 ? atA / (atA - atB) : undefined;
}

/** The part of a convex polygon in which a linear function is not negative. */
export function clip(polygon: readonly Point2[], level: (point: Point2) => number): Point2[] {
  return edgesOf(polygon).flatMap(([a, b]) => {
    const [atA, atB] = [level(a), level(b)];
    return [...(atA >= 0 ? [a] : []), ...(atA * atB < 0 ? [between(a, b, atA / (atA - atB))] : [])];
  });
}

/** Floater's mean value coordinates of an inner point. They reproduce any linear field. */
export function meanValueWeights(polygon: readonly Point2[], point: Point2): number[] {
  const halfTangents = edgesOf(polygon).map(([a, b]) => {
    const [u, v] = [minus(a, point), minus(b, point)];
    return Math.tan(Math.atan2(turn(point, a, b), u[0] * v[0] + u[1] * v[1]) / 2);
  });
  const weights = polygon.map(
    (corner, i) =>
      (halfTangents[i] + halfTangents[(i + polygon.length - 1) % polygon.length]) /
      span(corner, point),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}
