import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { type Diagnostic, ModelError } from "../../model/diagnostics.js";

export interface Row {
  line: number;
  cells: string[];
}

/** A table as a spreadsheet saves it, less its titles and blank lines. */
export interface Sheet {
  delimiter: string;
  header: Row;
  rows: Row[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_TITLE_ROWS = 50;

/** A fault in one cell, or without a column in one row. */
export class CellError extends Error {
  constructor(
    readonly column: number | undefined,
    cause: string,
  ) {
    super(cause);
  }
}

export function finding(
  severity: Diagnostic["severity"],
  { header }: Sheet,
  { line }: Row,
  column: number | undefined,
  cause: string,
): Diagnostic {
  const cell = column === undefined ? "" : `, column ${column + 1} (${header.cells[column]})`;
  const code = severity === "ERROR" ? "INVALID_FILE" : "DOUBTFUL_FILE";
  return { severity, code, line, message: `line ${line}${cell}: ${cause}` };
}

/** Tables print a dash where a value does not apply. */
export function isBlank(cell: string): boolean {
  return /^[-‐‑‒–—−]*$/.test(cell);
}

/** The rows up to the end, or up to a line that is not CSV. */
function rowsOf(text: string, delimiter: string, most?: number): { rows: Row[]; broken?: number } {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      to: most,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: (cells, { lines }) => {
        rows.push({ line, cells: cells.map((cell) => cell.replace(/\s+/g, " ").trim()) });
        line = lines + 1;
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, broken: line };
  }
}

/** Undefined if no row near the top is a header, with any delimiter. */
export function readSheet(
  content: string,
  isHeader: (cells: string[]) => boolean,
): Sheet | undefined {
  const text = content
    .replace(/[\uFEFF\u200B]/g, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
  for (const delimiter of DELIMITERS) {
    const top = rowsOf(text, delimiter, MOST_TITLE_ROWS).rows;
    const start = top.findIndex(({ cells }) => isHeader(cells));
    if (start < 0) continue;
    const { rows, broken: line } = rowsOf(text, delimiter);
    if (line) {
      throw ModelError.of("INVALID_FILE", `line ${line}: a quotation mark is never closed`, {
        line,
      });
    }
    const header = rows[start];
    const repeatsHeader = ({ cells }: Row): boolean => cells.join() === header.cells.join();
    const body = rows.slice(start + 1).filter((row) => !row.cells.every(isBlank));
    return { delimiter, header, rows: body.filter((row) => !repeatsHeader(row)) };
  }
  return undefined;
}

/** A cell too many or too few would put values under the wrong headings. */
export function requireAllCells({ header, delimiter }: Sheet, { cells }: Row): void {
  const named = header.cells.findLastIndex((cell) => cell !== "") + 1;
  const fits = cells.length === header.cells.length || cells.slice(named).every(isBlank);
  if (cells.length >= named && fits) return;
  const hint =
    cells.length > named && delimiter === ","
      ? "; with decimal commas, separate the cells by semicolons"
      : "";
  throw new CellError(undefined, `has ${cells.length} cells, and the header ${named}${hint}`);
}
