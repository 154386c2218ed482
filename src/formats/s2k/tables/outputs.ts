import type { Values } from "../../../model/fields.js";
import { groupBy } from "../../../model/model-index.js";
import { anyOf, inOrderOf, nameUnless, writeTriple } from "../columns.js";
import type { Row } from "../row.js";
import { type Cells, type Reading, table, type TableSpec } from "../table-spec.js";
import { advancedAxesTable, requireAdvancedRow, THREE_ANGLES } from "./local-axes.js";
import { MOVEMENTS } from "./shared.js";

const CUTS = { name: "SECTION CUTS 1 - GENERAL", key: "CutName" };
const CUT_AXES = { name: "SECTION CUTS 2 - ADVANCED LOCAL AXES", key: "SectionCut" };
const QUADRILATERALS = "SECTION CUTS 3 - QUADRILATERAL DEFINITIONS";

function isForDesign(cut: Row | undefined): boolean {
  return cut?.isOrDefaults("ResultType", "Analysis") === false;
}

function belongsToDesignCut(row: Row, file: Reading): boolean {
  return isForDesign(file.rowFor(CUTS.name, CUTS.key, row.text("SectionCut")));
}

function isByQuadrilaterals(cut: Row | undefined): boolean {
  return cut?.word("DefinedBy", { Group: false, Quad: true }, false) ?? false;
}

/** The fields that take the factors of U1 to R3, by what the sum is. */
const FACTORS = {
  length: ["u1", "u2", "u3", "armR1", "armR2", "armR3"],
  angle: ["slopeU1", "slopeU2", "slopeU3", "r1", "r2", "r3"],
};

function displacementTable(title: string, rotational: boolean): TableSpec {
  const fields = FACTORS[rotational ? "angle" : "length"];
  return table("displacementTerms", {
    name: `GENERALIZED DISPLACEMENT DEFINITIONS ${title}`,
    columns: {
      GenDispl: "displacement",
      Joint: "joint",
      ...Object.fromEntries(MOVEMENTS.map((movement, i) => [`${movement}SF`, fields[i]])),
    },
    descriptive: true,
    read(row, _values, file) {
      const name = row.text("GenDispl");
      const known = file.find("generalizedDisplacements", name);
      if (!known) file.add("generalizedDisplacements", { name, rotational }, row);
      else if (known.rotational !== rotational)
        row.refuse("GenDispl", "is both translational and rotational");
    },
    write(term, simple, file) {
      if (
        file.having("generalizedDisplacements", "name", term.displacement)[0].rotational !==
        rotational
      )
        return [];
      const stray = FACTORS[rotational ? "length" : "angle"].find(
        (field) => (term as Values)[field] !== 0,
      );
      if (stray) file.refuse("displacementTerms", term, `${stray} is for the other kind of sum`);
      return [simple];
    },
  });
}

export const OUTPUT_TABLES: TableSpec[] = [
  table("sectionCuts", {
    name: CUTS.name,
    columns: { CutName: "name", ...THREE_ANGLES },
    sources: { group: "Group", about: "GlobalX" },
    unused: anyOf("ResultType", "Global[XYZ]", "NumQuads"),
    descriptive: true,
    leaves(row, file) {
      if (!isForDesign(row)) return false;
      file.warn(row, "ResultType", "section cuts for design are kept, but give no results");
      return true;
    },
    read(row, values, file) {
      const name = row.text("CutName");
      values.group = nameUnless(row, "Group", "ALL");
      values.positiveSide = row.word("ElemSide", { Positive: true, Negative: false }, true);
      if (!row.yes("DefaultLoc", true))
        values.about = ["X", "Y", "Z"].map((axis) => row.number(`Global${axis}`));
      requireAdvancedRow(row, name, CUT_AXES, file);
      if (isByQuadrilaterals(row) && !file.rowFor(QUADRILATERALS, "SectionCut", name)) {
        row.refuse("DefinedBy", `is Quad, but "${name}" has no row in table "${QUADRILATERALS}"`);
      }
    },
    write: ({ name, group, quadrilaterals, positiveSide, about, orientation }, simple) => [
      {
        CutName: name,
        DefinedBy: quadrilaterals ? "Quad" : "Group",
        Group: group ?? "ALL",
        ResultType: "Analysis",
        DefaultLoc: about === undefined,
        ...writeTriple(about, "Global"),
        ...simple,
        AdvanceAxes: orientation !== undefined,
        ElemSide: positiveSide ? "Positive" : "Negative",
      },
    ],
  }),
  {
    ...advancedAxesTable("sectionCuts", CUT_AXES, CUTS),
    leaves: belongsToDesignCut,
    descriptive: true,
  },
  table("sectionCuts", {
    name: QUADRILATERALS,
    assignsTo: "SectionCut",
    sources: { quadrilaterals: "X" },
    descriptive: true,
    leaves: belongsToDesignCut,
    readAll(rows, values, file) {
      const quadrilaterals = groupBy(inOrderOf(rows, "QuadNum"), (row) =>
        row.optionalNumber("QuadNum"),
      );
      const corners = [...quadrilaterals.values()].flatMap((own) => {
        if (own.length % 4 !== 0) own[0].refuse("QuadNum", `has ${own.length} points, not 4`);
        return inOrderOf(own, "PointNum").flatMap((row) =>
          ["X", "Y", "Z"].map((axis) => row.number(axis)),
        );
      });
      if (isByQuadrilaterals(file.rowFor(CUTS.name, CUTS.key, rows[0].text("SectionCut"))))
        values.quadrilaterals = corners;
    },
    write: ({ quadrilaterals = [] }, simple) =>
      Array.from({ length: quadrilaterals.length / 3 }, (_, i): Cells => ({
        ...simple,
        QuadNum: Math.floor(i / 4) + 1,
        PointNum: (i % 4) + 1,
        ...writeTriple(quadrilaterals.slice(3 * i), ""),
      })),
  }),
  displacementTable("1 - TRANSLATIONAL", false),
  displacementTable("2 - ROTATIONAL", true),
  table("generalizedDisplacements", {
    name: "GENERALIZED DISPLACEMENT DEFINITIONS 1 - TRANSLATIONAL",
    only: "write",
    write: (sum, _simple, file) =>
      file.having("displacementTerms", "displacement", sum.name).length > 0
        ? []
        : file.refuse("generalizedDisplacements", sum, "it has no terms"),
  }),
];
