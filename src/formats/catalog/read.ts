import { ModelError, throwIfErrors } from "../../model/diagnostics.js";
import type { CatalogShape, LengthUnit } from "../../model/sections/catalog-shape.js";
import { decodeText } from "../text.js";
import { isAiscHeader, readAiscTable } from "./aisc-table.js";
import { encodingDoubts } from "./encoding.js";
import { isOwnHeader, readOwnTable } from "./own-table.js";
import type { Catalog } from "./shapes.js";
import { readSheet } from "./sheet.js";

export type { Catalog, CatalogShape };

export interface CatalogOptions {
  /** For the columns that name no unit. Of the AISC workbook, IN picks the US half and MM the SI. */
  lengthUnit?: LengthUnit;
}

/** The shapes of a CSV file, in metres. Throws a ModelError with every fault found. */
export function readCatalog(
  content: string | Uint8Array,
  { lengthUnit }: CatalogOptions = {},
): Catalog {
  const text = typeof content === "string" ? content : decodeText(content);
  if (/^(PK\p{Cc}{2}|ÐÏ\p{Cc}à)/u.test(text)) {
    throw ModelError.of("INVALID_FILE", "this is a workbook; save its sheet of shapes as CSV");
  }
  const sheet = readSheet(text, (cells) => isAiscHeader(cells) || isOwnHeader(cells));
  if (!sheet) {
    const wanted = `the columns "name" and "shape", or AISC's "Type" and "AISC_Manual_Label"`;
    throw ModelError.of("INVALID_FILE", `no line near the top is a header with ${wanted}`);
  }
  const read = isAiscHeader(sheet.header.cells) ? readAiscTable : readOwnTable;
  const catalog = read(sheet, lengthUnit);
  throwIfErrors(catalog.diagnostics);
  if (typeof content !== "string") catalog.diagnostics.push(...encodingDoubts(content, text));
  if (catalog.shapes.length > 0) return catalog;
  const { line } = sheet.header;
  throw ModelError.of("INVALID_FILE", `line ${line}: no shape follows this header`, { line });
}
