import type { Values } from "../../../model/fields.js";
import { groupBy } from "../../../model/model-index.js";
import type { FrameSection } from "../../../model/model.js";
import { inOrderOf, wordFor, writeColumns } from "../columns.js";
import type { Row } from "../row.js";
import { type Cells, type Reading, table, type TableSpec, type Writing } from "../table-spec.js";

const VARIATIONS = { Linear: "LINEAR", Parabolic: "PARABOLIC", Cubic: "CUBIC" };

function readSegment(row: Row): Values {
  const [startSection, end] = [row.text("StartSect"), row.optionalText("EndSect")];
  const isFixed = row.word(
    "LengthType",
    { Absolute: true, Variable: false },
    !row.isOrDefaults("AbsLength"),
  );
  return {
    startSection,
    endSection: end === startSection ? undefined : end,
    ...(isFixed ? { length: row.number("AbsLength") } : { share: row.number("VarLength") }),
    i33Variation: row.word("EI33Var", VARIATIONS, "PARABOLIC"),
    i22Variation: row.word("EI22Var", VARIATIONS, "LINEAR"),
  };
}

/** Y is axis 2 and X is axis 3. Bridge wizards repeat a corner where a chamfer has no size. */
function readPolygon(rows: Row[], section: Values, file: Reading): void {
  const ordered = inOrderOf(rows, "Point");
  const all = ordered.map((row) => [row.number("Y"), row.number("X")]);
  const corners = all.filter((corner, i) =>
    corner.some((value, k) => value !== all[(i + 1) % all.length][k]),
  );
  const head = ordered.find((row) => !row.isOrDefaults("Opening")) ?? ordered[0];
  const hole = head.yes("Opening");
  const material = hole ? undefined : head.optionalText("Material");
  const isOwn =
    material === undefined ||
    file.find("materials", material) === file.find("materials", String(section.material));
  const polygon = { section: section.name, points: corners.flat(), hole };
  file.add("sectionPolygons", { ...polygon, material: isOwn ? undefined : material }, head);
}

/** Stated properties of several materials hold for one ratio of their moduli only. */
function hasVaryingRatio({ name, material }: FrameSection, file: Writing): boolean {
  if (!file.having("sectionPolygons", "section", name).some((polygon) => polygon.material))
    return false;
  const segments = (["startSection", "endSection"] as const).flatMap((end) =>
    file.having("sectionSegments", end, name),
  );
  const frames = [name, ...segments.map(({ section }) => section)].flatMap((one) =>
    file.having("frames", "section", one),
  );
  return (
    file.having("materialStates", "material", material).length > 0 ||
    frames.some((frame) => (frame.material ?? material) !== material)
  );
}

/** SAP2000 takes a polygon section for a general one, and so needs its properties and size. */
export function polygonCells(
  section: FrameSection,
  properties: Readonly<Record<string, string>>,
  file: Writing,
): Cells {
  if (hasVaryingRatio(section, file)) {
    file.refuse(
      "frameSections",
      section,
      "it has several materials, and frames or temperature change its own",
    );
  }
  const resolved =
    file.resolvedSection(section.name) ??
    file.refuse("frameSections", section, "a polygon section needs a material");
  const [[t3, t2], [CGOffset2, CGOffset3]] = [resolved.size, resolved.centroid];
  return {
    Shape: "General",
    t3,
    t2,
    ...writeColumns(properties, { ...resolved }),
    CGOffset2,
    CGOffset3,
  };
}

export const SECTION_PART_TABLES: TableSpec[] = [
  table("frameSections", {
    name: "FRAME SECTION PROPERTIES 05 - NONPRISMATIC",
    assignsTo: "SectionName",
    unused: /^(NumSegments|(Abs|Var)Length)$/i,
    subject: "section",
    readAll(rows, section, file) {
      const segments = inOrderOf(rows, "SegmentNum").map((row) => ({
        row,
        values: readSegment(row),
      }));
      // A segment of no length is nowhere.
      const real = segments.filter(({ values }) => (values.length ?? values.share) !== 0);
      for (const [i, { row, values }] of real.entries()) {
        file.add("sectionSegments", { section: section.name, order: i + 1, ...values }, row);
      }
    },
    write: ({ name }, simple, file) =>
      file
        .having("sectionSegments", "section", name)
        .toSorted((a, b) => a.order - b.order)
        .map((segment, i) => ({
          ...simple,
          SegmentNum: i + 1,
          StartSect: segment.startSection,
          EndSect: segment.endSection ?? segment.startSection,
          ...(segment.length === undefined
            ? { LengthType: "Variable", VarLength: segment.share }
            : { LengthType: "Absolute", AbsLength: segment.length }),
          EI33Var: wordFor(VARIATIONS, segment.i33Variation),
          EI22Var: wordFor(VARIATIONS, segment.i22Variation),
        })),
  }),
  table("frameSections", {
    name: "FRAME SECTION PROPERTIES 06 - POLYGON DATA",
    assignsTo: "SectionName",
    unused: /^(RefPt[XY]|Opening|Material)$/i,
    descriptive: true,
    subject: "section",
    leaves(row, file) {
      const shape = file.find("frameSections", row.text("SectionName"))?.shape;
      return shape !== undefined && shape !== "GENERAL";
    },
    readAll(rows, section, file) {
      Object.assign(section, { shape: "POLYGON", depth: undefined, width: undefined });
      const polygons = groupBy(inOrderOf(rows, "Polygon"), (row) => row.optionalNumber("Polygon"));
      for (const own of polygons.values()) readPolygon(own, section, file);
    },
    write: ({ name, shape, material: usual }, simple, file) =>
      (shape === "POLYGON" ? file.having("sectionPolygons", "section", name) : []).flatMap(
        ({ points, hole, material }, polygon) =>
          Array.from({ length: points.length / 2 }, (_, i): Cells => ({
            ...simple,
            Polygon: polygon + 1,
            Point: i + 1,
            X: points[2 * i + 1],
            Y: points[2 * i],
            ...(i === 0 && { Opening: hole, Material: material ?? (hole ? undefined : usual) }),
          })),
      ),
  }),
];
