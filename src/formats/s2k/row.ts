import type { Diagnostic } from "../../model/diagnostics.js";
import { fileError, type Place } from "../drafts.js";
import type { Cell, RawRow } from "./syntax.js";

/** A fault in one row. Reading goes on, so that all of a file's faults are reported together. */
export class RowError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** The row is sound, but asks for something that Gusset cannot do. */
export class Unsupported extends Error {}

const NUMBER = /^[+-]?(\d+(?:[.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?$/i;

/** Follows the decimal marks of a file, which depend on its author's locale. */
export class DecimalMarks {
  private points = false;
  private commas = false;
  private readonly grouped: Diagnostic[] = [];

  parse(text: string, place: () => Place): number {
    if (!NUMBER.test(text)) return NaN;
    this.points ||= text.includes(".");
    this.commas ||= text.includes(",");
    if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
      const cause = `"${text}" is ambiguous, since other numbers in the file have decimal points`;
      this.grouped.push(fileError(place(), cause));
    }
    return Number(text.replace(",", ".").replace(/d/i, "e"));
  }

  /** Numbers such as 1,500 in a file that otherwise uses decimal points. */
  ambiguities(): Diagnostic[] {
    return this.points ? this.grouped : [];
  }

  withPoint(text: string): string {
    return this.commas && !this.points && NUMBER.test(text) ? text.replace(",", ".") : text;
  }
}

const YES_NO = { Yes: true, No: false, True: true, False: false };

/** Reads the fields of a row, and remembers which nobody has asked for. */
export class Row {
  private readonly asked = new Set<string>();

  constructor(
    readonly table: string,
    readonly raw: RawRow,
    private readonly marks: DecimalMarks,
  ) {}

  place(column?: string): Place {
    const line = this.raw.cells.get(column?.toUpperCase() ?? "")?.line ?? this.raw.line;
    return { line, label: `table "${this.table}"${column ? `, field ${column}` : ""}` };
  }

  refuse(column: string, cause: string): never {
    throw new RowError(fileError(this.place(column), cause));
  }

  /** Gives up on the row because of one field's value. */
  unsupported(column: string): never {
    throw new Unsupported(`${column}=${this.optionalText(column) ?? ""}`);
  }

  optionalText(column: string): string | undefined {
    const key = column.toUpperCase();
    this.asked.add(key);
    const value = this.raw.cells.get(key)?.value;
    return value === "" ? undefined : value;
  }

  text(column: string): string {
    return this.optionalText(column) ?? this.refuse(column, "is missing");
  }

  /** Whether the field has one of these values, in any letter case, or is left out. */
  isOrDefaults(column: string, ...words: string[]): boolean {
    const value = this.optionalText(column)?.toUpperCase();
    return value === undefined || words.some((word) => word.toUpperCase() === value);
  }

  optionalNumber(column: string): number | undefined {
    const text = this.optionalText(column)?.trim();
    if (text === undefined) {
      return this.raw.cells.has(column.toUpperCase())
        ? this.refuse(column, "has no value")
        : undefined;
    }
    const value = this.marks.parse(text, () => this.place(column));
    return Number.isFinite(value) ? value : this.refuse(column, `"${text}" is not a number`);
  }

  number(column: string): number {
    return this.optionalNumber(column) ?? this.refuse(column, "is missing");
  }

  /** What the field's word means, or undefined if it is left out or is not one of these. */
  lookUp<T>(column: string, meanings: Readonly<Record<string, T>>): T | undefined {
    const value = this.optionalText(column)?.toUpperCase();
    return Object.entries(meanings).find(([word]) => word.toUpperCase() === value)?.[1];
  }

  word<T>(column: string, meanings: Readonly<Record<string, T>>, byDefault?: T): T {
    if (byDefault !== undefined && !this.raw.cells.has(column.toUpperCase())) return byDefault;
    const cause = `must be one of ${Object.keys(meanings).join(", ")}, not "${this.text(column)}"`;
    return this.lookUp(column, meanings) ?? this.refuse(column, cause);
  }

  yes(column: string, byDefault = false): boolean {
    return this.word(column, YES_NO, byDefault);
  }

  /** The fields as the file has them, but for those that match. */
  cells(without?: RegExp): Record<string, string> {
    const cells = [...this.raw.cells.values()].filter(({ name }) => !without?.test(name));
    return Object.fromEntries(cells.map(({ name, value }) => [name, value]));
  }

  unasked(): Cell[] {
    return [...this.raw.cells].filter(([key]) => !this.asked.has(key)).map(([, cell]) => cell);
  }
}
