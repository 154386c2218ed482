import { sortByName } from "../../model/model-index.js";
import { edgesOf } from "../../numeric/polygon.js";
import { added, cross, dot, norm, type Vector3 } from "../../numeric/vector3.js";
import type { Context } from "./context.js";
import type { FrameLine } from "./frame-lines.js";

/** The share of the way along the first line at which two cross, away from the first's ends. */
function crossingShare(
  [a, b]: readonly Vector3[],
  [c, d]: readonly Vector3[],
  tolerance: number,
): number | undefined {
  const [first, second, gap] = [added(b, a, -1), added(d, c, -1), added(c, a, -1)];
  const normal = cross(first, second);
  const size = dot(normal, normal);
  if (
    size <= 1e-12 * dot(first, first) * dot(second, second) ||
    dot(gap, normal) ** 2 > tolerance ** 2 * size
  )
    return undefined;
  const [own, other] = [second, first].map((line) => dot(cross(gap, line), normal) / size);
  const within = (share: number, line: Vector3, margin: number): boolean =>
    Math.min(share, 1 - share) * norm(line) > margin;
  return within(own, first, tolerance) && within(other, second, -tolerance) ? own : undefined;
}

function apart([a, b]: readonly Vector3[], [c, d]: readonly Vector3[], tolerance: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (Math.min(a[axis], b[axis]) - Math.max(c[axis], d[axis]) > tolerance) return true;
    if (Math.min(c[axis], d[axis]) - Math.max(a[axis], b[axis]) > tolerance) return true;
  }
  return false;
}

/** Puts a node wherever a frame that asks for it is crossed. Returns each such frame's nodes. */
export function crossingNodes(
  { index, nodes }: Context,
  lines: readonly FrameLine[],
): Map<FrameLine, number[]> {
  const asking = lines.filter(({ frame }) => frame.divideAtCrossings);
  if (asking.length === 0) return new Map();
  const others = [
    ...lines.map(({ owner }) => nodes.positions(owner.corners)),
    ...sortByName(index.model.areas).flatMap(({ joints }) =>
      edgesOf(nodes.positions(joints.map((joint) => nodes.of(joint)))),
    ),
  ];
  return new Map(
    asking.map((line) => {
      const own = nodes.positions(line.owner.corners);
      const shares = others.flatMap((other) =>
        apart(own, other, nodes.tolerance)
          ? []
          : (crossingShare(own, other, nodes.tolerance) ?? []),
      );
      return [
        line,
        shares
          .sort((a, b) => a - b)
          .map((share) => nodes.share(line.owner, [1 - share, share], line.length)),
      ];
    }),
  );
}
