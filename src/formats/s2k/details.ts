import { ModelError } from "../../model/diagnostics.js";
import { groupBy } from "../../model/model-index.js";
import { cellOf } from "./columns.js";
import type { Cells } from "./table-spec.js";

/** A nonlinear detail means nothing without the row that it belongs to. */
export function refuseOrphan(table: string, detail: Cells): never {
  const row = Object.entries(detail).map(([column, value]) => `${column}=${String(value)}`);
  const cause = "no longer matches anything in the model; correct or remove the kept table";
  throw ModelError.of(
    "CANNOT_EXPORT",
    `the kept row ${row.join(" ")} of table "${table}" ${cause}`,
  );
}

/** Adds each detail to the row that has the same keys. Further ones, such as a curve's points, follow it. */
export function detailsBy(
  table: string,
  keys: string[],
): (own: Cells[], details: Cells[]) => Cells[] {
  const keyOf = (row: Cells): string => JSON.stringify(keys.map((key) => cellOf(row, key)));
  return (own, details) => {
    const waiting = groupBy(details, keyOf);
    const rows = own.flatMap((row) => {
      const [first, ...rest] = waiting.get(keyOf(row)) ?? [{}];
      waiting.delete(keyOf(row));
      return [{ ...row, ...first }, ...rest];
    });
    for (const [orphan] of waiting.values()) refuseOrphan(table, orphan);
    return rows;
  };
}
