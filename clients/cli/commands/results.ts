import { Argument, type Command, type Option } from "commander";
import {
  columnField,
  columnIndex,
  objectKindOf,
  memberFieldOf,
  TABLE_NAMES,
  type TableName,
  TABLES,
} from "../../../src/engine/results/results.js";
import {
  csvLine,
  GENERATED_JOINTS,
  GENERATED_JOINTS_HEADER,
  resultCells,
  resultHeader,
  type RowLabel,
  tableFileName,
} from "../../../src/formats/csv.js";
import { formatUnits, type Units } from "../../../src/model/units.js";
import type { GussetClient } from "../../sdk/client.js";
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

type Lines = [header: string[], ...rows: (string | number)[][]];
type Fetch = (client: GussetClient, runId: string, units: Units) => Promise<Lines>;

function tableFetch(table: TableName, options: Options): Fetch {
  const extremes = extremesOf(table, options);
  const {
    case: cases,
    step: steps,
    object: objects,
    group,
    limit = extremes && RANKED_ROWS,
  } = options;
  const kind = objectKindOf(table);
  if (objects && !kind) throw new WrongCall("--object does not apply to this table");
  if (group !== undefined && !memberFieldOf(kind))
    throw new WrongCall("--group does not apply to this table");
  const fields = TABLES[table].columns.map(columnField);
  return async (client, runId, units) => {
    const query = { cases, steps, objects, group, units, extremes, limit };
    const rows = (await client.results(runId, table, query)) as AnyRow[];
    const valuesOf = (row: AnyRow): (number | null)[] =>
      fields.map((field) => row[field] as number | null);
    return [resultHeader(table), ...rows.map((row) => resultCells(table, row, valuesOf(row)))];
  };
}

function jointsFetch({ limit, ...options }: Options): Fetch {
  const stray = Object.keys(options).find((name) => name !== "units" && name !== "csv");
  if (stray) throw new WrongCall(`--${stray} does not apply to ${GENERATED_JOINTS}`);
  return async (client, runId, units) => {
    const joints = await client.generatedJoints(runId, { units, limit });
    return [
      GENERATED_JOINTS_HEADER,
      ...joints.map(({ name, position }) => [name, ...(position ?? [])]),
    ];
  };
}

async function showResults(runOrModel: string, fileName: string, options: Options): Promise<void> {
  const table = TABLE_NAMES.find((name) => tableFileName(name) === fileName);
  const fetch = table ? tableFetch(table, options) : jointsFetch(options);
  const client = await connect();
  const run = await findRun(client, runOrModel);
  const { model } = await client.request<{ model: { revision: number; units: Units } }>(
    "query ($id: ID!) { model(id: $id) { revision units { force length temperature } } }",
    run.model,
  );
  const { units = model.units } = options;
  const [header, ...rows] = await fetch(client, run.id, units);

  const age = model.revision === run.revision ? "" : ` (the model is now at ${model.revision})`;
  warn(`Run ${run.id} of revision ${run.revision}${age}, in ${formatUnits(units)}`);
  if (run.stale)
    warn(
      "warning: these results are out of date: the model has since changed in a way that matters",
    );
  for (const { name, failure } of options.case ? [] : run.cases)
    if (failure) warn(`warning: ${name} failed, and is left out`);
  if (options.csv) process.stdout.write([header, ...rows].map(csvLine).join(""));
  else printTable(header, rows);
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
        .choices([...TABLE_NAMES.map(tableFileName), GENERATED_JOINTS])
        .default(tableFileName(TABLE_NAMES[0])),
    )
    .option("--case <name>", "only this case or combination; may be repeated", repeated)
    .option(
      "--step <n>",
      "only this step of multi-step cases; may be repeated",
      (text, earlier?: number[]) => [...(earlier ?? []), stepArgument(text)],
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
