import { MOST_WIDTH } from "../kernels/kernel.js";
import { cheapestOrder, type Ordering } from "../ordering/order.js";
import { sharedCopy, sharedIntegers, sharedNumbers } from "../shared-arrays.js";
import type { Pattern } from "./matrix.js";
import { type Schedule, scheduleOf } from "./schedule.js";
import { rowsBelow, supernodeStarts } from "./supernodes.js";

/**
 * L as panels: runs of columns that share their rows, each kept as a dense matrix by rows. A wide
 * supernode is several panels. A "place" is an equation's number in the order of elimination.
 */
export interface Panels {
  /** The blocks in the order of elimination. */
  blocks: Int32Array;
  /** The place of each block's first equation. */
  blockPlaces: Int32Array;
  /** These three have one entry more than there are panels. */
  firstBlock: Int32Array;
  firstColumn: Int32Array;
  firstValue: Float64Array;
  /** A panel's rows, as places, start with its own columns. */
  rows: Int32Array;
  firstRow: Int32Array;
  heights: Int32Array;
}

/** All of a factorisation that follows from the pattern alone. It serves any matrix with that pattern. */
export interface Symbolic extends Panels, Schedule, Pick<Ordering, "method" | "flops"> {
  pattern: Pattern;
  /** The equation at each place. */
  equations: Int32Array;
}

function panelsOf(pattern: Pattern, ordering: Ordering): Panels {
  const [{ weights }, { order }] = [pattern, ordering];
  const starts = supernodeStarts(pattern, ordering);
  const below = rowsBelow(pattern, ordering, starts);
  const [places, blockPlaces] = [new Int32Array(order.length + 1), sharedIntegers(order.length)];
  order.forEach((block, k) => (places[k + 1] = (blockPlaces[block] = places[k]) + weights[block]));

  let size = places[order.length];
  for (let p = 0; p < below.items.length; p++) size += weights[order[below.items[p]]];
  const rows = sharedIntegers(size);
  const [firstBlock, firstRow, heights]: number[][] = [[], [], []];
  for (let own = 0, end = 0; own + 1 < starts.length; own++) {
    const [first, left, right] = [end, places[starts[own]], places[starts[own + 1]]];
    for (let place = left; place < right; place++) rows[end++] = place;
    for (let p = below.start[own]; p < below.start[own + 1]; p++) {
      for (let place = places[below.items[p]]; place < places[below.items[p] + 1]; place++)
        rows[end++] = place;
    }
    for (let k = starts[own], column = -Infinity; k < starts[own + 1]; k++) {
      if (places[k + 1] - column <= MOST_WIDTH) continue;
      column = places[k];
      firstBlock.push(k);
      firstRow.push(first + column - left);
      heights.push(end - (first + column - left));
    }
  }
  firstBlock.push(order.length);
  const firstColumn = sharedCopy(firstBlock.map((k) => places[k]));
  const firstValue = sharedNumbers(firstBlock.length);
  heights.forEach(
    (height, panel) =>
      (firstValue[panel + 1] =
        firstValue[panel] + height * (firstColumn[panel + 1] - firstColumn[panel])),
  );
  return {
    blocks: sharedCopy(order),
    blockPlaces,
    firstBlock: sharedCopy(firstBlock),
    firstColumn,
    firstValue,
    rows,
    firstRow: sharedCopy(firstRow),
    heights: sharedCopy(heights),
  };
}

export function analysePattern(pattern: Pattern): Symbolic {
  const ordering = cheapestOrder(pattern);
  const panels = panelsOf(pattern, ordering);
  const equations = sharedIntegers(pattern.blockOf.length);
  pattern.blockOf.forEach((block, equation) => {
    equations[panels.blockPlaces[block] + equation - pattern.firstEquation[block]] = equation;
  });
  return {
    ...panels,
    ...scheduleOf(panels),
    pattern,
    equations,
    method: ordering.method,
    flops: ordering.flops,
  };
}
