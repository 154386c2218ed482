import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulate } from "../../src/numeric/triangulate.js";
import { seeded } from "../support/seeded.js";

const areaOf = ([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
const hasEdge = (triangles, [a, b]) => triangles.some((one) => one.includes(a) && one.includes(b));

test("an edge that Delaunay's rule would not draw is kept", () => {
  const kite = [
    [-3, 0],
    [0, -1],
    [3, 0],
    [0, 1],
  ];
  expect(hasEdge(triangulate(kite, []), [0, 2])).toBe(false);
  expect(hasEdge(triangulate(kite, [[0, 2]]), [0, 2])).toBe(true);
});

test("a turned rectangle with divided sides is filled by anticlockwise triangles, none flat", () => {
  const turned = fc.property(
    fc.integer({ min: 0, max: 359 }),
    fc.integer({ min: 1, max: 12 }),
    (degrees, n) => {
      const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const corners = [
        [0, 0],
        [3, 0],
        [3, 1],
        [0, 1],
      ];
      const points = corners.flatMap(([x, y], k) => {
        const [toX, toY] = corners[(k + 1) % 4];
        return Array.from({ length: n }, (_, i) => {
          const [u, v] = [x + ((toX - x) * i) / n, y + ((toY - y) * i) / n];
          return [c * u - s * v, s * u + c * v];
        });
      });
      const edges = points.map((_, k) => [k, (k + 1) % points.length]);
      const triangles = triangulate(points, edges);
      const areas = triangles.map((one) => areaOf(one.map((k) => points[k])));
      expect(triangles).toHaveLength(4 * n - 2);
      expect(Math.min(...areas)).toBeGreaterThan(1e-3);
      expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(3, 10);
      expect(edges.every((edge) => hasEdge(triangles, edge))).toBe(true);
    },
  );
  fc.assert(turned, seeded(300));
});

test("points in line give no triangles, and a point given twice is refused", () => {
  expect(
    triangulate(
      [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
      [],
    ),
  ).toEqual([]);
  expect(() =>
    triangulate(
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 0],
      ],
      [],
    ),
  ).toThrow("coincides");
});
