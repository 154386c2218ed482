import { ModelError } from "../../model/diagnostics.js";
import { Heading, RawRow } from "./raw-row.js";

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

/** Gathers the pairs of one row after another. */
export class RowBuilder {
  private heading = new Heading([]);
  private readonly names: string[] = [];
  private readonly values: string[] = [];
  private readonly lines: number[] = [];
  private above: readonly string[] = [];
  private firstLine?: number;

  get isUnfinished(): boolean {
    return this.firstLine !== undefined;
  }

  /** Adds the pairs of one line, and returns whether the row goes on in the next. */
  add(text: string, line: number): boolean {
    this.firstLine ??= line;
    let at = (PAIR.lastIndex = 0);
    for (let match; at < text.length && (match = PAIR.exec(text)); at = PAIR.lastIndex) {
      this.names.push(match[1]);
      // Rows repeat most of their values, and need not each keep a copy.
      const [value, above] = [match.at(2) ?? match[3], this.above[this.values.length]];
      this.values.push(value === above ? above : value);
      this.lines.push(line);
    }
    if (at === text.length) return false;
    const rest = text.slice(at).replace(/;.*/, "").trim();
    if (rest === "" || rest === "_") return rest === "_";
    const hint = rest.includes('"') ? "a quote is not closed" : "a value with spaces needs quotes";
    const after = this.names.length > 0 ? ` after ${this.names.at(-1)}=${this.values.at(-1)}` : "";
    return refuse(
      line,
      `expected Field=Value${after}, but found ${JSON.stringify(rest.slice(0, 40))}; perhaps ${hint}`,
    );
  }

  finish(): RawRow {
    const { names, values, lines, firstLine = 0 } = this;
    if (!this.heading.has(names)) this.heading = new Heading(names.slice());
    const { repeated } = this.heading;
    if (repeated !== undefined)
      refuse(lines[repeated], `the field ${names[repeated]} is given twice`);
    const ownLines = lines.at(-1) === firstLine ? undefined : lines.slice();
    this.above = values.slice();
    names.length = values.length = lines.length = 0;
    this.firstLine = undefined;
    return new RawRow(firstLine, this.heading, this.above, ownLines);
  }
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
  const row = new RowBuilder();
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
    if (row.isUnfinished && (heading || ended)) refuse(i, 'the row ends in "_" but does not go on');
    if (heading) {
      const name = (heading.at(1) ?? heading[2]).trim().replace(/\s+/g, " ").toUpperCase();
      table = tables.get(name) ?? { name, rows: [] };
      tables.set(name, table);
    } else if (table && !ended) {
      if (!row.add(content, i + 1)) table.rows.push(row.finish());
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
