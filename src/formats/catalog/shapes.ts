import type { Diagnostic } from "../../model/diagnostics.js";
import { fieldsOf } from "../../model/model.js";
import {
  type CatalogShape,
  type LengthUnit,
  SHAPE_FIELDS,
  shapeKey,
} from "../../model/sections/catalog-shape.js";
import {
  sectionProperties,
  shapeProblem,
  shapeProperties,
} from "../../model/sections/properties.js";
import { SHAPE_RULES } from "../../model/sections/shapes.js";
import { unitSize } from "../../model/units.js";
import { nameProblem, showValue, valueProblem } from "../../model/values.js";
import { CellError, finding, isBlank, requireAllCells, type Row, type Sheet } from "./sheet.js";

export interface Catalog {
  /** The unit of the file's dimensions, for showing them. */
  lengthUnit: LengthUnit;
  shapes: CatalogShape[];
  diagnostics: Diagnostic[];
}

/** How one kind of table is read. */
export interface ShapeReader {
  /** Throws a CellError for a row that makes no shape. */
  shapeOf: (row: Row) => CatalogShape;
  columnOf: (field: string) => number | undefined;
}

/** How far, as a factor, fillets and tapered flanges can take a rolled shape from its plates. */
const MARGINS = { area: 1.2, i33: 1.25, i22: 1.4, torsionConstant: 3 } as const;

function faultOf(shape: CatalogShape): { field: string; cause: string } | undefined {
  const fields = fieldsOf("frameSections");
  const name = nameProblem(shape.name);
  if (name) return { field: "name", cause: name };
  for (const field of SHAPE_FIELDS) {
    const cause = valueProblem(fields[field], shape[field]);
    if (cause) return { field, cause };
  }
  if (shape.shape === "GENERAL" && shape.area === undefined) {
    return { field: "area", cause: "is required for the shape GENERAL" };
  }
  const { i22, i33, i23 } = sectionProperties(shape);
  const tooLarge = { field: "i23", cause: "must be smaller than the root of i22 times i33" };
  return shapeProblem(shape) ?? (i23 !== 0 && i23 ** 2 >= i22 * i33 ? tooLarge : undefined);
}

/** A wrong unit or swapped axes show as a property that the dimensions cannot give. */
function doubtsOf(shape: CatalogShape): [field: string, cause: string][] {
  const computed = shapeProperties(shape);
  return (Object.keys(MARGINS) as (keyof typeof MARGINS)[]).flatMap((field) => {
    const stated = shape[field];
    if (stated === undefined)
      return SHAPE_RULES[shape.shape] ? [] : [[field, "is not given, so it is zero"]];
    const ratio = computed ? stated / computed[field] : 1;
    if (Math.max(ratio, 1 / ratio) <= MARGINS[field]) return [];
    return [
      [
        field,
        `is ${Number(ratio.toPrecision(3))} times what the dimensions give; it is used as it is`,
      ],
    ];
  });
}

/** Every row's shape, and all that is wrong or doubtful in any row. */
export function readShapes(sheet: Sheet, reader: ShapeReader): Omit<Catalog, "lengthUnit"> {
  const shapes: CatalogShape[] = [];
  const diagnostics: Diagnostic[] = [];
  const lines = new Map<string, number>();
  const read = (row: Row): void => {
    const warn = (column: number | undefined, cause: string): void =>
      void diagnostics.push(finding("WARNING", sheet, row, column, cause));
    const filled = row.cells.filter((cell) => !isBlank(cell));
    if (filled.length === 1) {
      return warn(
        undefined,
        `${showValue(filled[0])} stands alone, so it is passed over as a note`,
      );
    }
    requireAllCells(sheet, row);
    const shape = reader.shapeOf(row);
    const fault = faultOf(shape);
    if (fault) throw new CellError(reader.columnOf(fault.field), `${fault.field} ${fault.cause}`);
    const earlier = lines.get(shapeKey(shape.name));
    if (earlier)
      throw new CellError(reader.columnOf("name"), `${shape.name} is on line ${earlier} too`);
    lines.set(shapeKey(shape.name), row.line);
    shapes.push(shape);
    for (const [field, cause] of doubtsOf(shape))
      warn(reader.columnOf(field), `${field} of ${shape.name} ${cause}`);
  };
  for (const row of sheet.rows) {
    try {
      read(row);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      diagnostics.push(finding("ERROR", sheet, row, error.column, error.message));
    }
  }
  return { shapes, diagnostics };
}

/** How many metres, to the given power, the unit is. */
export function lengthFactor(length: LengthUnit, power: number): number {
  return unitSize(power === 4 ? "length⁴" : power === 2 ? "length²" : "length", {
    force: "N",
    length,
    temperature: "C",
  });
}
