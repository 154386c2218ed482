import { showValue } from "../../model/values.js";
import { CellError, isBlank, type Row, type Sheet } from "./sheet.js";

/** A cell's number; undefined for a blank, or for a column that the sheet lacks. */
export type NumberReader = (row: Row, column: number | undefined) => number | undefined;

function pattern(decimal: string, thousands: string): RegExp {
  const whole = `\\d+|[1-9]\\d{0,2}(?:[${thousands} '’]\\d{3})+`;
  return new RegExp(
    `^[+−-]?(?:(?:${whole})(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?$`,
    "i",
  );
}

const [WITH_POINT, WITH_COMMA] = [pattern(".", ","), pattern(",", ".")];

/** What a cell means if decimals follow a point, and if they follow a comma. NaN for nothing. */
function readings(cell: string): [point: number, comma: number] {
  const plain = cell.replace(/[ '’]/g, "").replace("−", "-");
  return [
    WITH_POINT.test(cell) ? Number(plain.replaceAll(",", "")) : NaN,
    WITH_COMMA.test(cell) ? Number(plain.replaceAll(".", "").replace(",", ".")) : NaN,
  ];
}

/** Whether 1,234 is about one or about a thousand is settled by the other numbers, or refused. */
export function numberReader(sheet: Sheet, columns: readonly number[]): NumberReader {
  const votes = [0, 0];
  for (const { cells } of sheet.rows) {
    for (const column of columns) {
      const [point, comma] = readings(cells.at(column) ?? "").map(Number.isFinite);
      if (point !== comma) votes[point ? 0 : 1]++;
    }
  }
  const mark = votes[1] > votes[0] ? 1 : 0;
  const settled = votes[1 - mark] === 0 && votes[mark] > 0;

  return ({ cells }, column) => {
    if (column === undefined || isBlank(cells[column])) return undefined;
    const cell = cells[column];
    const meanings = readings(cell);
    const [value, other] = [meanings[mark], meanings[1 - mark]];
    const refuse = (cause: string): never => {
      throw new CellError(column, `${showValue(cell)} ${cause}`);
    };
    if (!Number.isFinite(value)) {
      if (!Number.isFinite(other)) refuse("is not a number");
      refuse(`does not have the decimal ${mark ? "comma" : "point"} that other numbers have`);
    }
    const usual = sheet.delimiter === "," && mark === 0 && !cell.includes(",");
    if (settled || usual || !Number.isFinite(other) || other === value) return value;
    return refuse(`may be ${value} or ${other}; write it with four decimals, or with no separator`);
  };
}
