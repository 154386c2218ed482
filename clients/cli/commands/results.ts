import { Argument, type Command, type Option } from "commander";
import {
  columnField,
  columnIndex,
  TABLE_NAMES,
  type TableName,
  TABLES,
} from "../../../src/engine/results/results.js";
import {
  csvLine,
  resultCells,
  resultHeader,
  type RowLabel,
  tableFileName,
} from "../../../src/formats/csv.js";
import { formatUnits, type Units } from "../../../src/model/units.js";
import type { Column, ResultQuery } from "../../sdk/results.js";
import {
  askedRank,
  rankOption,
  RANKS,
  repeated,
  stepArgument,
  UNITS_OPTION,
  wholeNumber,
} from "../arguments.js";
import { WrongCall } from "../exit.js";
import { findRun } from "../find.js";
import { connect } from "../login.js";
import { printTable, warn } from "../output.js";

interface Options {
  case?: string[];
  step?: number[];
  object?: string[];
  group?: string;
  units?: Units;
  largest?: string;
  max?: string;
  min?: string;
  limit?: number;
  csv?: boolean;
}

type AnyRow = RowLabel & Record<string, unknown>;

const RANKED_ROWS = 10;

function extremesOf(table: TableName, options: Options): ResultQuery<TableName>["extremes"] {
  const flag = askedRank(options);
  if (!flag) return undefined;
  const { columns } = TABLES[table];
  const of = columns[columnIndex(table, options[flag] ?? "")] as Column<TableName> | undefined;
  if (!of) throw new WrongCall(`--${flag} takes one of ${columns.join(", ")} for this table`);
  return { of, by: RANKS[flag], perObject: TABLES[table].rows !== "base" };
}

async function showResults(runOrModel: string, fileName: string, options: Options): Promise<void> {
  const table = TABLE_NAMES.find((name) => tableFileName(name) === fileName) ?? TABLE_NAMES[0];
  const extremes = extremesOf(table, options);
  const client = await connect();
  const run = await findRun(client, runOrModel);
  const { model } = await client.request<{ model: { revision: number; units: Units } }>(
    "query ($id: ID!) { model(id: $id) { revision units { force length temperature } } }",
    run.model,
  );
  const {
    case: cases,
    step: steps,
    object: objects,
    group,
    units = model.units,
    limit = extremes && RANKED_ROWS,
  } = options;
  const rows = (await client.results(run.id, table, {
    cases,
    steps,
    objects,
    group,
    units,
    extremes,
    limit,
  })) as AnyRow[];

  const age = model.revision === run.revision ? "" : ` (the model is now at ${model.revision})`;
  warn(`Run ${run.id} of revision ${run.revision}${age}, in ${formatUnits(units)}`);
  if (run.stale)
    warn(
      "warning: these results are out of date: the model has since changed in a way that matters",
    );
  for (const { name, failure } of cases ? [] : run.cases)
    if (failure) warn(`warning: ${name} failed, and is left out`);
  const fields = TABLES[table].columns.map(columnField);
  const cells = rows.map((row) =>
    resultCells(
      table,
      row,
      fields.map((field) => row[field] as number | null),
    ),
  );
  if (options.csv) process.stdout.write([resultHeader(table), ...cells].map(csvLine).join(""));
  else printTable(resultHeader(table), cells);
}

export function addResultsCommand(program: Command): void {
  const ranking = (flag: keyof typeof RANKS, what: string): Option =>
    rankOption(flag, `the ${RANKED_ROWS} objects with the ${what}`);
  program
    .command("results")
    .description("print a table of results")
    .argument("<run>", "a run's id, or a model's id or name for its latest finished run")
    .addArgument(
      new Argument("[table]")
        .choices(TABLE_NAMES.map(tableFileName))
        .default(tableFileName(TABLE_NAMES[0])),
    )
    .option("--case <name>", "only this case or combination; may be repeated", repeated)
    .option(
      "--step <n>",
      "only this step of multi-step cases; may be repeated",
      (text, earlier: number[] = []) => [...earlier, stepArgument(text)],
    )
    .option("--object <name>", "only this object; may be repeated", repeated)
    .option("--group <name>", "only the objects in this group")
    .option(...UNITS_OPTION)
    .addOption(ranking("largest", "largest magnitude of a component, such as M3"))
    .addOption(ranking("max", "greatest value"))
    .addOption(ranking("min", "least value"))
    .option("--limit <n>", "the most rows to print", wholeNumber(Number.MAX_SAFE_INTEGER))
    .option("--csv", "print CSV, with full precision")
    .action(showResults);
}
