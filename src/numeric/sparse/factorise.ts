import { factorInOrder, factorTurned, type Panel, panelOf } from "./panel.js";
import type { Workspace } from "./storage.js";
import type { Progress } from "./progress.js";

/** The matrix to factorise, and what the threads find out about each panel. */
export interface Factorising {
  kind: "factorise";
  entries: Float64Array;
  scales: Float64Array;
  turned: Int32Array;
  growth: Float64Array;
}

/** Growth up to this costs at most four digits of the sixteen. */
export const HARMLESS_GROWTH = 1e4;

/** Puts the matrix's own entries, scaled, into a panel that holds zeros. */
function loadEntries(
  { symbolic, numbers }: Workspace,
  { entries, scales }: Factorising,
  index: number,
  { at, column, width }: Panel,
  rowOf: Int32Array,
): void {
  const { blocks, blockPlaces, firstBlock } = symbolic;
  const { start, neighbours, weights, firstEquation, ownAt, couplingAt } = symbolic.pattern;
  for (let k = firstBlock[index]; k < firstBlock[index + 1]; k++) {
    const block = blocks[k];
    for (let p = start[block] - 1; p < start[block + 1]; p++) {
      const other = p < start[block] ? block : neighbours[p];
      if (blockPlaces[other] < blockPlaces[block]) continue;
      const from = other === block ? ownAt[block] : couplingAt[p];
      const to = at + rowOf[blockPlaces[other]] * width + blockPlaces[block] - column;
      const down = other < block ? weights[block] : 1;
      const across = other < block ? 1 : weights[other];
      for (let i = 0; i < weights[other]; i++) {
        const scale = scales[firstEquation[other] + i];
        for (let j = 0; j < weights[block]; j++) {
          numbers[to + i * width + j] =
            entries[from + i * down + j * across] * scale * scales[firstEquation[block] + j];
        }
      }
    }
  }
}

/** Subtracts what the earlier panels contribute, waiting for each that another thread has in hand. */
function gatherUpdates(
  space: Workspace,
  progress: Progress,
  index: number,
  { at, column, width }: Panel,
  rowOf: Int32Array,
): void {
  const { symbolic, integers, list } = space;
  const { rows, firstRow, firstUpdate, sources, sourceRows } = symbolic;
  for (let update = firstUpdate[index]; update < firstUpdate[index + 1]; update++) {
    const source = panelOf(space, sources[update]);
    const first = firstRow[sources[update]] + sourceRows[update];
    const count = source.height - sourceRows[update];
    let columns = 0;
    for (let i = 0; i < count; i++) integers[list + i] = rowOf[rows[first + i]];
    while (columns < count && rows[first + columns] < column + width) columns++;
    const a = source.at + sourceRows[update] * source.width;
    progress.waitFor(sources[update]);
    space.subtract({
      rows: count,
      columns,
      inner: source.width,
      a,
      aRow: source.width,
      aInner: 1,
      d: space.pivots + source.column,
      b: a,
      bInner: 1,
      bColumn: source.width,
      innerList: space.counting,
      c: at,
      cRow: width,
      rowList: list,
      columnList: list,
      lower: true,
      scratch: space.scratch,
    });
  }
}

/**
 * One thread's part of a left-looking factorisation. A panel is made by one thread from start to
 * finish, in a fixed order, so its digits do not depend on how many threads there are.
 */
export function factorise(space: Workspace, job: Factorising, progress: Progress): void {
  const { rows, firstRow, taskStarts, taskEnds, equations } = space.symbolic;
  const rowOf = new Int32Array(equations.length);
  for (let task = progress.take(); task < taskStarts.length; task = progress.take()) {
    for (let index = taskStarts[task]; index < taskEnds[task]; index++) {
      const panel = panelOf(space, index);
      const gather = (): void => {
        space.numbers.fill(0, panel.at, panel.at + panel.width * panel.height);
        loadEntries(space, job, index, panel, rowOf);
        gatherUpdates(space, progress, index, panel, rowOf);
      };
      for (let i = 0; i < panel.height; i++) rowOf[rows[firstRow[index] + i]] = i;
      gather();
      if (factorInOrder(space, panel) > HARMLESS_GROWTH) {
        gather();
        job.turned[index] = 1;
        job.growth[index] = factorTurned(space, panel);
      }
      progress.finish(index);
    }
  }
}
