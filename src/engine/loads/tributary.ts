import { mean } from "../../numeric/isoparametric.js";
import {
  between,
  clip,
  crossing,
  distanceToOutline,
  distanceToSegment,
  edgesOf,
  encloses,
  type Point2,
  shareAlong,
  signedArea,
  span,
  turn,
} from "../../numeric/polygon.js";

export type Line = readonly [Point2, Point2];

/** A length of a frame within an area, or of the area's edge where no frame is. */
export interface Support {
  line: Line;
  /** An index into the frames given. */
  frame?: number;
}

/** Area that goes to a support: per length between two points of it, or all at one. */
export type Share =
  | { support: Support; at: Point2; area: number }
  | { support: Support; line: Line; widths: readonly number[] };

/** How far a point is to the left of a line. */
function offLine([a, b]: Line, point: Point2): number {
  return turn(a, b, point) / span(a, b);
}

function sorted(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

function intervals(stops: readonly number[]): [number, number][] {
  return edgesOf(stops).slice(0, -1);
}

/** The supports of an anticlockwise outline. No two overlap. */
export function supportsOf(
  outline: readonly Point2[],
  frames: readonly Line[],
  tolerance: number,
): Support[] {
  const supports: Support[] = [];
  [...frames, ...edgesOf(outline)].forEach(([a, b], n) => {
    const touching = [...outline, ...supports.flatMap(({ line }) => line)].filter(
      (point) => distanceToSegment(a, b, point) <= tolerance,
    );
    const cuts = [
      ...touching.map((point) => shareAlong(a, b, point)),
      ...edgesOf(outline).flatMap(([c, d]) => crossing(a, b, c, d) ?? []),
    ];
    for (const [from, to] of intervals(
      sorted([0, 1, ...cuts.filter((share) => share > 0 && share < 1)]),
    )) {
      const [line, middle] = [
        [between(a, b, from), between(a, b, to)] as const,
        between(a, b, (from + to) / 2),
      ];
      if (
        span(...line) <= tolerance ||
        !(encloses(outline, middle) || distanceToOutline(outline, middle) <= tolerance)
      )
        continue;
      if (
        supports.some((other) =>
          line.every((point) => distanceToSegment(...other.line, point) <= tolerance),
        )
      )
        continue;
      supports.push({ line, frame: n < frames.length ? n : undefined });
    }
  });
  return supports;
}

/** Each strip along the first coordinate spans simply between the supports that it meets. */
export function oneWayShares(outline: readonly Point2[], supports: readonly Support[]): Share[] {
  const lines = supports.map(({ line }) => line);
  const meetings = lines.flatMap(([a, b]) =>
    lines.flatMap(([c, d]) => crossing(a, b, c, d) ?? []).map((share) => between(a, b, share)),
  );
  const levels = sorted([...lines.flat(), ...meetings].map((point) => point[1]));
  const at = ({ line: [a, b] }: Support, y: number): Point2 =>
    between(a, b, (y - a[1]) / (b[1] - a[1]));
  return intervals(levels).flatMap(([low, high]) => {
    const y = (low + high) / 2;
    const met = supports
      .filter(({ line: [a, b] }) => Math.min(a[1], b[1]) <= low && Math.max(a[1], b[1]) >= high)
      .sort((a, b) => at(a, y)[0] - at(b, y)[0]);
    return edgesOf(met)
      .slice(0, -1)
      .flatMap((pair) => {
        if (!encloses(outline, between(at(pair[0], y), at(pair[1], y), 0.5))) return [];
        const halves = [low, high].map(
          (level) => (at(pair[1], level)[0] - at(pair[0], level)[0]) / 2,
        );
        return pair.flatMap((support): Share[] => {
          const line = [at(support, low), at(support, high)] as const;
          return span(...line) > 0
            ? [
                {
                  support,
                  line,
                  widths: halves.map((half) => (half * (high - low)) / span(...line)),
                },
              ]
            : [];
        });
      });
  });
}

/** The length of a line that lies well inside a convex cell. */
function lengthIn(cell: readonly Point2[], [a, b]: Line, tolerance: number): number {
  let [from, to] = [0, 1];
  for (const edge of edgesOf(cell).filter((one) => span(...one) > tolerance)) {
    const [atA, atB] = [a, b].map((point) => offLine(edge, point) - tolerance);
    if (atA <= 0 && atB <= 0) return 0;
    if (atA < 0) from = Math.max(from, atA / (atA - atB));
    if (atB < 0) to = Math.min(to, atA / (atA - atB));
  }
  return Math.max(0, to - from) * span(a, b);
}

/** Cuts a convex cell along supports until none crosses it, first along those that cross it whole. */
function cellsOf(
  cell: readonly Point2[],
  lines: readonly Line[],
  tolerance: number,
): (readonly Point2[])[] {
  const inside = lines.filter((line) => lengthIn(cell, line, tolerance) > tolerance);
  if (inside.length === 0) return [cell];
  const reach = edgesOf(cell).reduce((sum, edge) => sum + span(...edge), 0);
  const along = (line: Line): Line[] =>
    inside.filter((other) => other.every((point) => Math.abs(offLine(line, point)) <= tolerance));
  const coverage = inside.map((line) => {
    const whole = [-1, 1].map((sense) =>
      between(...line, 0.5 + sense * (1 + reach / span(...line))),
    );
    return (
      along(line).reduce((sum, other) => sum + lengthIn(cell, other, tolerance), 0) /
      lengthIn(cell, [whole[0], whole[1]], tolerance)
    );
  });
  const cut = inside[coverage.indexOf(Math.max(...coverage))];
  const rest = inside.filter((line) => !along(cut).includes(line));
  return [1, -1].flatMap((side) =>
    cellsOf(
      clip(cell, (point) => side * offLine(cut, point)),
      rest,
      tolerance,
    ),
  );
}

/** Takes a convex region squarely to an edge. What faces no support goes to the nearest. */
function sharesOnEdge(
  region: readonly Point2[],
  edge: Line,
  supports: readonly Support[],
): Share[] {
  const along = (point: Point2): number => shareAlong(...edge, point);
  const corners = region.map((point): Point2 => [along(point), offLine(edge, point)]);
  const width = (s: number): number => {
    const heights = edgesOf(corners).flatMap(([a, b]) =>
      (a[0] - s) * (b[0] - s) < 0 ? [between(a, b, (s - a[0]) / (b[0] - a[0]))[1]] : [],
    );
    return heights.length > 0 ? Math.max(...heights) - Math.min(...heights) : 0;
  };
  const stops = sorted([
    ...corners.map(([s]) => s),
    ...supports.flatMap(({ line }) => line.map(along)),
  ]);
  return intervals(stops).flatMap(([from, to]): Share[] => {
    const [near, far] = [width(0.75 * from + 0.25 * to), width(0.25 * from + 0.75 * to)];
    if (to - from < 1e-12 || near + far === 0) return [];
    const line = [between(...edge, from), between(...edge, to)] as const;
    const middle = between(...line, 0.5);
    const support = nearest(supports, middle);
    const share = shareAlong(...support.line, middle);
    if (share > 0 && share < 1)
      return [{ support, line, widths: [1.5 * near - far / 2, 1.5 * far - near / 2] }];
    return [
      { support, at: support.line[share <= 0 ? 0 : 1], area: (span(...line) * (near + far)) / 2 },
    ];
  });
}

function nearest(supports: readonly Support[], point: Point2): Support {
  const distances = supports.map(({ line }) => distanceToSegment(...line, point));
  return supports[distances.indexOf(Math.min(...distances))];
}

/** In each bay between supports, a point's load goes to the nearest side. */
export function twoWayShares(
  outline: readonly Point2[],
  supports: readonly Support[],
  tolerance: number,
): Share[] {
  const [xs, ys] = [0, 1].map((axis) => sorted(outline.map((corner) => corner[axis])));
  const [x0, x1, y0, y1] = [xs[0], xs[xs.length - 1], ys[0], ys[ys.length - 1]];
  const hull = edgesOf(outline)
    .filter((edge) => outline.every((corner) => offLine(edge, corner) >= -tolerance))
    .reduce<Point2[]>(
      (cell, edge) => clip(cell, (point) => offLine(edge, point)),
      [
        [x0, y0],
        [x1, y0],
        [x1, y1],
        [x0, y1],
      ],
    );
  const cells = cellsOf(
    hull,
    supports.map(({ line }) => line),
    tolerance,
  ).filter((cell) => cell.length > 2 && encloses(outline, mean(cell)));
  return cells.flatMap((cell) => {
    const sides = edgesOf(cell)
      .filter((edge) => span(...edge) > tolerance)
      .flatMap((edge) => {
        const own = supports.filter(({ line }) => {
          const [from, to] = line.map((point) => shareAlong(...edge, point)).sort((a, b) => a - b);
          return (
            line.every((point) => Math.abs(offLine(edge, point)) <= 2 * tolerance) &&
            (Math.min(1, to) - Math.max(0, from)) * span(...edge) > tolerance
          );
        });
        return own.length > 0 ? [{ edge, own }] : [];
      });
    // Round-off can leave one side in two parts.
    const distinct = sides.filter(({ edge }, n) =>
      sides
        .slice(0, n)
        .every((other) => edge.some((point) => Math.abs(offLine(other.edge, point)) > tolerance)),
    );
    if (distinct.length === 0) {
      const support = nearest(supports, mean(cell));
      return [
        {
          support,
          at: between(
            ...support.line,
            Math.min(1, Math.max(0, shareAlong(...support.line, mean(cell)))),
          ),
          area: signedArea(cell),
        },
      ];
    }
    return distinct.flatMap(({ edge }) => {
      const inLine = sides.filter((other) =>
        other.edge.every((point) => Math.abs(offLine(edge, point)) <= tolerance),
      );
      const region = distinct.reduce<readonly Point2[]>(
        (part, other) =>
          other.edge === edge
            ? part
            : clip(part, (point) => offLine(other.edge, point) - offLine(edge, point)),
        cell,
      );
      return sharesOnEdge(
        region,
        edge,
        inLine.flatMap(({ own }) => own),
      );
    });
  });
}
