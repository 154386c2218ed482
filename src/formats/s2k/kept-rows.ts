import type { Values } from "../../model/fields.js";
import { fieldsOf, type Kind } from "../../model/model.js";
import type { Draft } from "../drafts.js";
import type { DecimalMarks, Row } from "./row.js";
import { formatPair } from "./syntax.js";
import { type Cells, type Reading, SUBJECT_COLUMNS, type Treatment } from "./table-spec.js";

interface Bundle {
  values: Values;
  rows: { row: Row; cells?: Cells }[];
}

/** Gathers the rows that Gusset does not use: one entity for each table, effect and subject. */
export class KeptRows {
  private readonly bundles = new Map<string, Bundle>();

  constructor(private readonly file: Reading) {}

  add(row: Row, { effect, subject }: Treatment, reason = "", cells?: Cells): void {
    const name = subject && row.optionalText(SUBJECT_COLUMNS[subject]);
    // If the row names something that is not there, there is no telling what it concerns.
    const known = name && this.file.find(fieldsOf("keptTables")[subject].refersTo as Kind, name);
    const values = { table: row.table, effect, ...(known && { [subject]: known.name }) };
    const key = JSON.stringify(values);
    const bundle = this.bundles.get(key) ?? { values: { ...values, reason }, rows: [] };
    bundle.rows.push({ row, cells });
    this.bundles.set(key, bundle);
  }

  drafts(units: string, marks: DecimalMarks): Draft[] {
    const text = ({ row, cells = row.cells() }: Bundle["rows"][number]): string =>
      Object.entries(cells)
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => formatPair(name, marks.withPoint(String(value))))
        .join(" ");
    return Array.from(this.bundles.values(), ({ values, rows }) => {
      const place = {
        line: rows[0].row.raw.line,
        label: `${rows.length} ${rows.length === 1 ? "row" : "rows"}`,
      };
      return { values: { ...values, units, rows: rows.map(text).join("\n") }, place: () => place };
    });
  }
}
