import type { Values } from "../../../model/fields.js";
import { nameUnless, requireZero, wordFor } from "../columns.js";
import type { Row } from "../row.js";
import { table, type TableSpec, type Writing } from "../table-spec.js";

const CASE_TYPES = { LinStatic: "LINEAR_STATIC", LinMSStat: "MULTISTEP_STATIC" };

const ACCELERATIONS = {
  "Accel UX": "x",
  "Accel UY": "y",
  "Accel UZ": "z",
  "Accel RX": "rx",
  "Accel RY": "ry",
  "Accel RZ": "rz",
} as const;

export const LOAD_CASE_DEFINITIONS = "LOAD CASE DEFINITIONS";

export const PATTERN_TABLES: TableSpec[] = [
  table("loadPatterns", {
    name: "LOAD PATTERN DEFINITIONS",
    columns: { LoadPat: "name", DesignType: "designType", SelfWtMult: "selfWeight" },
    unused: /^Not(BasePat|Dir)$/i,
    subject: "pattern",
    read(row) {
      if (!row.isOrDefaults("AutoLoad", "None")) row.unsupported("AutoLoad");
      requireZero(row, ["NotRatio"]);
    },
    write: ({ designType }, simple) => [{ ...simple, DesignType: designType || "Other" }],
  }),
];

function factorColumn(field: string): string {
  return field.startsWith("r") ? "RotAccSF" : "TransAccSF";
}

function readAcceleration(row: Row): Values {
  const field = row.lookUp("LoadName", ACCELERATIONS) ?? row.unsupported("LoadName");
  const size = (row.optionalNumber(factorColumn(field)) ?? 1) * (row.optionalNumber("LoadSF") ?? 1);
  return { loadCase: row.text("Case"), [field]: size };
}

/** Every pattern here has one step, which acts in all of a case's steps or in the one named. */
function readStep(row: Row): number | undefined {
  if (row.isOrDefaults("StepRange", "All")) return undefined;
  if (!row.isOrDefaults("StepRange", "User")) row.unsupported("StepRange");
  const other = ["FirstStep", "LastStep"].find((column) => (row.optionalNumber(column) ?? 1) !== 1);
  if (other) row.unsupported(other);
  if (!row.isOrDefaults("Extrapolate", "None")) row.unsupported("Extrapolate");
  return row.number("StartStep");
}

function caseLoadTables(name: string, multistep: boolean): TableSpec[] {
  const belongs = (loadCase: string, file: Writing): boolean =>
    (file.having("loadCases", "name", loadCase)[0].type === "MULTISTEP_STATIC") === multistep;
  return [
    table("caseLoads", {
      name,
      columns: { Case: "loadCase", LoadName: "pattern", LoadSF: "scale" },
      sources: { step: "StartStep" },
      unused: multistep ? /^((First|Last|Start)Step|Extrapolate)$/i : undefined,
      subject: "loadCase",
      read(row, values, file) {
        if (multistep) values.step = readStep(row);
        if (row.isOrDefaults("LoadType", "Load pattern")) return undefined;
        if (!row.isOrDefaults("LoadType", "Accel")) row.unsupported("LoadType");
        if (values.step !== undefined) row.unsupported("StepRange");
        file.add("caseAccelerations", readAcceleration(row), row);
        return false;
      },
      write(load, simple, file) {
        const { loadCase, step } = load;
        if (!belongs(loadCase, file)) return [];
        if (!multistep && step !== undefined)
          file.refuse("caseLoads", load, "only a multi-step case has steps");
        const range = {
          StepRange: "User",
          FirstStep: 1,
          LastStep: 1,
          StartStep: step,
          Extrapolate: "None",
        };
        return [{ ...simple, LoadType: "Load pattern", ...(step !== undefined && range) }];
      },
    }),
    table("caseAccelerations", {
      name,
      only: "write",
      columns: { Case: "loadCase" },
      write(load, simple, file) {
        if (!belongs(load.loadCase, file)) return [];
        if (load.coordinateSystem)
          file.refuse("caseAccelerations", load, "it must be in the global system");
        return Object.entries(ACCELERATIONS)
          .filter(([, field]) => load[field] !== 0)
          .map(([LoadName, field]) => ({
            ...simple,
            LoadType: "Accel",
            LoadName,
            [factorColumn(field)]: load[field],
          }));
      },
    }),
  ];
}

export const CASE_TABLES: TableSpec[] = [
  table("loadCases", {
    name: LOAD_CASE_DEFINITIONS,
    columns: { Case: "name", RunCase: "run" },
    unused: /^(Des\w+|AutoType|CaseStatus|ModalCase|BaseCase|MassSource|IncludeSSI|MLFact\w+)$/i,
    descriptive: true,
    subject: "loadCase",
    sources: { initialCase: "InitialCond" },
    read(row, values) {
      values.type = row.isOrDefaults("Type")
        ? "LINEAR_STATIC"
        : (row.lookUp("Type", CASE_TYPES) ?? "UNSUPPORTED");
      if (values.type === "UNSUPPORTED") row.unsupported("Type");
      values.initialCase = nameUnless(row, "InitialCond", "Zero");
    },
    write(loadCase, simple, file) {
      const { type, initialCase } = loadCase;
      if (initialCase?.toUpperCase() === "ZERO") {
        file.refuse(
          "loadCases",
          loadCase,
          'an initial case named "Zero" means none there; rename it',
        );
      }
      return [
        {
          ...simple,
          Type: wordFor(CASE_TYPES, type) ?? "Unsupported",
          InitialCond: initialCase ?? "Zero",
        },
      ];
    },
  }),
  ...caseLoadTables("CASE - STATIC 1 - LOAD ASSIGNMENTS", false),
  ...caseLoadTables("CASE - MULTISTEP STATIC 1 - LOAD ASSIGNMENTS", true),
];
