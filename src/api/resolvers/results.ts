import {
  type ResultLayout,
  rowPlace,
  TABLE_NAMES,
  type TableName,
  TABLES,
} from "../../engine/results/results.js";
import type { Values } from "../../model/fields.js";
import { fromSI, unitSize } from "../../model/units.js";
import { blockKey } from "../../store/results.js";
import type { Context } from "../context.js";
import { chosen, entityView, groupMemberIds } from "../entity-views.js";
import type { ModelState } from "../model-states.js";
import { type Page, pageAt, pageRange } from "../paging.js";
import type { RunParent } from "../parents.js";
import type {
  Resolvers,
  RunFrameForcesArgs,
  RunJointReactionsArgs,
} from "../resolver-types.generated.js";
import { type Extremes, ranked, rowsOf, stepsOf } from "../result-rows.js";

type Arguments = Omit<RunFrameForcesArgs & RunJointReactionsArgs, "extremes"> & {
  extremes?: Extremes | null;
};

/** The sets of ids that an object must be in, for the filters given. */
async function filters(
  table: TableName,
  layout: ResultLayout,
  args: Arguments,
  state: () => Promise<ModelState>,
): Promise<Set<string | undefined>[]> {
  const object = TABLES[table].rows === "stations" ? "frame" : "joint";
  const sets: Set<string | undefined>[] = [];
  const named = args[`${object}s`];
  if (named) sets.push(new Set(chosen(layout[`${object}s`], named, object).map(({ id }) => id)));
  if (typeof args.group !== "string") return sets;
  const members = groupMemberIds((await state()).model, args.group, object);
  return members ? [...sets, members] : sets;
}

async function listResults(
  table: TableName,
  run: RunParent,
  args: Arguments,
  context: Context,
): Promise<Page<Values>> {
  const { states, results } = context.services;
  const { cases } = await results.report(run);
  const names =
    typeof args.case === "string" ? [args.case, ...(args.cases ?? [])] : (args.cases ?? undefined);
  const steps = stepsOf(run, cases, names?.length === 0 ? undefined : names);
  const layout = await results.layout(run.id);
  let loading: Promise<ModelState> | undefined;
  const state = (): Promise<ModelState> => (loading ??= states.at(run.modelId, run.revision));
  const rows = rowsOf(layout, table, await filters(table, layout, args, state));

  const blocks: Float64Array[] = [];
  const load = async (step: number): Promise<void> => {
    blocks[step] ??= await results.block(blockKey(run, cases, table, steps[step]));
  };
  let order: Uint32Array | undefined;
  if (args.extremes) {
    for (const step of steps.keys()) await load(step);
    order = ranked(layout, table, rows, blocks, args.extremes);
  }
  const total = order?.length ?? steps.length * rows.length;
  const { skip, take } = pageRange(args);
  const units = await context.lookups.units(run.modelId, args.units);
  const { columns, dimensions } = TABLES[table];
  const sizes = dimensions.map((dimension) => unitSize(dimension, units));
  const nodes: Values[] = [];
  for (let position = skip; position < Math.min(total, skip + take); position++) {
    const entry = order?.[position] ?? position;
    const [step, row] = [Math.floor(entry / rows.length), rows[entry % rows.length]];
    await load(step);
    const summary = cases[steps[step].caseIndex];
    const { joint, frame, station } = rowPlace(layout, table, row);
    const node: Values = {
      case: summary.name,
      stepType: summary.steps[steps[step].step].type,
      joint: async () => entityView(await state(), "joints", joint?.id, units),
      frame: async () => entityView(await state(), "frames", frame?.id, units),
      station: station && fromSI(station, "length", units),
    };
    columns.forEach((column, i) => {
      node[column.toLowerCase()] = blocks[step][row * columns.length + i] / sizes[i];
    });
    nodes.push(node);
  }
  return pageAt(nodes, skip, total);
}

export const resultResolvers: Resolvers = {
  Run: Object.fromEntries(TABLE_NAMES.map((table) => [table, listResults.bind(undefined, table)])),
};
