import { transposedLists, upTo } from "../ordering/graph.js";
import { sharedCopy, sharedIntegers } from "../shared-arrays.js";
import type { Panels } from "./symbolic.js";

/** What each panel takes from earlier ones, and how the panels are handed out to threads. */
export interface Schedule {
  /** A panel's updates run from its entry here up to the next panel's, always in the same order. */
  firstUpdate: Int32Array;
  /** For each update: the earlier panel, and the first of its rows that is in the later one's columns. */
  sources: Int32Array;
  sourceRows: Int32Array;
  /** Each task is a run of panels, and needs only tasks before it. */
  taskStarts: Int32Array;
  taskEnds: Int32Array;
}

/** A subtree with less than this share of the work is one task. */
const TASK_SHARE = 1 / 256;

function tasksOf(
  parents: Int32Array,
  work: Float64Array,
): Pick<Schedule, "taskStarts" | "taskEnds"> {
  const [firsts, levels] = [upTo(parents.length), new Int32Array(parents.length)];
  const small = TASK_SHARE * work.reduce((sum, one) => sum + one, 0);
  const roots: number[] = [];
  parents.forEach((parent, panel) => {
    if (parent < 0) return;
    work[parent] += work[panel];
    firsts[parent] = Math.min(firsts[parent], firsts[panel]);
    levels[parent] = Math.max(levels[parent], work[panel] > small ? levels[panel] + 1 : 1);
  });
  parents.forEach((parent, panel) => {
    if (work[panel] <= small) levels[panel] = 0;
    else firsts[panel] = panel;
    if (work[panel] > small || parent < 0 || work[parent] > small) roots.push(panel);
  });
  // Level by level, so that neighbours in the queue are seldom waiting for each other.
  roots.sort((a, b) => levels[a] - levels[b]);
  return {
    taskStarts: sharedCopy(roots.map((root) => firsts[root])),
    taskEnds: sharedCopy(roots.map((root) => root + 1)),
  };
}

export function scheduleOf({ firstColumn, firstRow, heights, rows }: Panels): Schedule {
  const count = heights.length;
  const panelAt = new Int32Array(firstColumn[count]);
  for (let panel = 0; panel < count; panel++)
    panelAt.fill(panel, firstColumn[panel], firstColumn[panel + 1]);
  const [parents, work] = [new Int32Array(count).fill(-1), new Float64Array(count)];
  const [targets, from, offsets]: number[][] = [[], [], []];
  for (let panel = 0; panel < count; panel++) {
    const width = firstColumn[panel + 1] - firstColumn[panel];
    work[panel] += width * width * heights[panel];
    for (let row = width, last = -1; row < heights[panel]; row++) {
      const target = panelAt[rows[firstRow[panel] + row]];
      work[target] += 2 * width * (heights[panel] - row);
      if (target === last) continue;
      if (last < 0) parents[panel] = target;
      targets.push((last = target));
      from.push(panel);
      offsets.push(row);
    }
  }
  const byTarget = transposedLists(
    { start: upTo(targets.length + 1), items: Int32Array.from(targets) },
    count,
  );
  const [sources, sourceRows] = [sharedIntegers(targets.length), sharedIntegers(targets.length)];
  byTarget.items.forEach((update, k) => {
    sources[k] = from[update];
    sourceRows[k] = offsets[update];
  });
  return {
    firstUpdate: sharedCopy(byTarget.start),
    sources,
    sourceRows,
    ...tasksOf(parents, work),
  };
}
