import { sharedNumbers } from "../shared-arrays.js";
import { bufferOf, integersOf, type Kernel } from "./kernel.js";

/** The definition as a program. It is slow, and gives the same digits on every machine. */
export const PLAIN: Kernel = {
  name: "plain",
  capacity: 2 ** 35,
  allocate: (bytes) => sharedNumbers(Math.ceil(bytes / 8)).buffer,
  open(heap) {
    const [numbers, lists] = [new Float64Array(bufferOf(heap)), integersOf(heap)];
    return ({
      rows,
      columns,
      inner,
      a,
      aRow,
      aInner,
      d,
      b,
      bInner,
      bColumn,
      innerList,
      c,
      cRow,
      rowList,
      columnList,
    }) => {
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < columns; j++) {
          let sum = 0;
          for (let k = 0; k < inner; k++) {
            sum +=
              numbers[a + i * aRow + k * aInner] *
              numbers[d + k] *
              numbers[b + lists[innerList + k] * bInner + j * bColumn];
          }
          numbers[c + lists[rowList + i] * cRow + lists[columnList + j]] -= sum;
        }
      }
    };
  },
};
