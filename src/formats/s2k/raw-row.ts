export interface Cell {
  /** As the file spells it. */
  name: string;
  value: string;
}

/** The names of a row's fields. Rows that have the same ones share this. */
export class Heading {
  /** By the name in capitals, and by every spelling that has been asked for. */
  private readonly places = new Map<string, number>();
  /** The place of the first field that is there twice. */
  readonly repeated?: number;

  constructor(readonly names: readonly string[]) {
    for (const [place, name] of names.entries()) {
      if (this.places.has(name.toUpperCase())) this.repeated ??= place;
      else this.places.set(name.toUpperCase(), place);
    }
  }

  /** In any letter case; −1 if there is no such field. */
  placeOf(column: string): number {
    let place = this.places.get(column);
    if (place === undefined) {
      place = this.places.get(column.toUpperCase()) ?? -1;
      this.places.set(column, place);
    }
    return place;
  }

  has(names: readonly string[]): boolean {
    return names.length === this.names.length && names.every((name, n) => name === this.names[n]);
  }
}

export class RawRow {
  constructor(
    readonly line: number,
    readonly heading: Heading,
    readonly values: readonly string[],
    /** The line of each field, if the row has several lines. */
    private readonly lines?: readonly number[],
  ) {}

  textOf(column: string): string | undefined {
    const place = this.heading.placeOf(column);
    return place < 0 ? undefined : this.values[place];
  }

  lineOf(column: string): number {
    return this.lines?.[this.heading.placeOf(column)] ?? this.line;
  }

  cells(): Cell[] {
    return this.heading.names.map((name, place) => ({ name, value: this.values[place] }));
  }
}
