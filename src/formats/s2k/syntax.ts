import { ModelError } from "../../model/diagnostics.js";

export interface Cell {
  /** As the file spells it. */
  name: string;
  value: string;
  line: number;
}

export interface RawRow {
  line: number;
  /** By the field's name in capitals. */
  cells: Map<string, Cell>;
}

export interface RawTable {
  /** In capitals. */
  name: string;
  rows: RawRow[];
}

export const END_OF_FILE = "END TABLE DATA";

/** A quoted value ends at a quote that is followed by a space, so it may hold an inch mark. */
const PAIR = /\s*([^\s=";]+)\s*=(?:\s*"(.*?)"(?=\s|;|$)|(?!")([^\s]*))/y;

function refuse(line: number, cause: string): never {
  throw ModelError.of("INVALID_FILE", `line ${line}: ${cause}`, { line });
}

/** Adds the pairs of one line to a row, and returns whether the row goes on in the next line. */
export function readPairs(text: string, line: number, row: RawRow): boolean {
  let at = 0;
  for (;;) {
    PAIR.lastIndex = at;
    const match = PAIR.exec(text);
    if (!match) break;
    const [name, value] = [match[1], match.at(2) ?? match[3]];
    if (row.cells.has(name.toUpperCase())) refuse(line, `the field ${name} is given twice`);
    row.cells.set(name.toUpperCase(), { name, value, line });
    at = PAIR.lastIndex;
  }
  const rest = text.slice(at).replace(/;.*/, "").trim();
  if (rest !== "" && rest !== "_") {
    const hint = rest.includes('"') ? "a quote is not closed" : "a value with spaces needs quotes";
    const last = [...row.cells.values()].at(-1);
    const after = last ? ` after ${last.name}=${last.value}` : "";
    refuse(
      line,
      `expected Field=Value${after}, but found ${JSON.stringify(rest.slice(0, 40))}; perhaps ${hint}`,
    );
  }
  return rest === "_";
}

function refuseWithoutTables(text: string): never {
  const cause = /^[ \t]*SYSTEM[ \t]*$/im.test(text)
    ? "this is the keyword format of SAP2000 7 and earlier, which Gusset does not read"
    : 'this is not a SAP2000 table file: it has no TABLE:  "…" line';
  return refuse(1, cause);
}

/** Splits a file into its tables. A table that is opened twice is read as one. */
export function parseTables(text: string): Map<string, RawTable> {
  const tables = new Map<string, RawTable>();
  const lines = text.split(/\r\n?|\n/);
  let table: RawTable | undefined;
  let unfinished: RawRow | undefined;
  let ended = false;
  if (!/^\uFEFF?[ \t]*TABLE[ \t]*:/im.test(text)) refuseWithoutTables(text);
  if (!/^[ \t]*END[ \t]+TABLE[ \t]+DATA/im.test(text)) {
    refuse(lines.length, `the file is cut short: it does not end with ${END_OF_FILE}`);
  }
  for (const [i, untrimmed] of lines.entries()) {
    // DOS editors leave a Ctrl-Z at the end.
    const content = untrimmed.replaceAll("\u001a", "").trim();
    if (content === "" || content.startsWith(";")) continue;
    if (ended) refuse(i + 1, `there is more after ${END_OF_FILE}`);
    const heading = /^TABLE\s*:(?:\s*"([^"]*)"\s*|([^";]*))(?:;.*)?$/i.exec(content);
    ended = /^END\s+TABLE\s+DATA\s*(?:;.*)?$/i.test(content);
    if (unfinished && (heading || ended)) refuse(i, 'the row ends in "_" but does not go on');
    if (heading) {
      const name = (heading.at(1) ?? heading[2]).trim().replace(/\s+/g, " ").toUpperCase();
      table = tables.get(name) ?? { name, rows: [] };
      tables.set(name, table);
    } else if (table && !ended) {
      const row = unfinished ?? { line: i + 1, cells: new Map<string, Cell>() };
      if (!unfinished) table.rows.push(row);
      unfinished = readPairs(content, i + 1, row) ? row : undefined;
    } else if (/^[^\s=]+=/.test(content)) {
      refuse(i + 1, "this row is not in a table");
    }
  }
  return tables;
}

export function formatPair(name: string, value: string): string {
  if (/"[\s;]|[\r\n]/.test(value)) {
    const cause = `cannot be written to a SAP2000 file, since ${/[\r\n]/.test(value) ? "it holds a line break" : "a space follows a quote in it"}`;
    throw ModelError.of("CANNOT_EXPORT", `${name} ${JSON.stringify(value)} ${cause}`);
  }
  return value === "" || /^"|[\s=;]/.test(value) ? `${name}="${value}"` : `${name}=${value}`;
}
