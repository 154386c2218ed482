import {
  columnField,
  type ObjectKind,
  objectKindOf,
  type ObjectLabel,
  RESULT_OBJECTS,
  type ResultLayout,
  rowPlace,
  type RowPlace,
  TABLE_NAMES,
  type TableName,
  TABLES,
} from "../../engine/results/results.js";
import type { Values } from "../../model/fields.js";
import { DEFINITIONS } from "../../model/model.js";
import { fromSI, type Units, unitSize } from "../../model/units.js";
import { Refusal } from "../../store/refusal.js";
import { blockKey } from "../../store/results.js";
import type { Context } from "../context.js";
import { chosen, groupMemberIds, objectView } from "../entity-views.js";
import type { ModelState } from "../model-states.js";
import { type Page, pageAt, pageOf, pageRange } from "../paging.js";
import type { RunParent } from "../parents.js";
import type {
  Resolvers,
  RunFrameForcesArgs,
  RunGeneratedJointsArgs,
} from "../resolver-types.generated.js";
import { type Extremes, numberedSteps, ranked, rowsOf, stepsOf } from "../result-rows.js";

/** Every table takes the arguments of the frames' forces, but names its own kind of object. */
type Arguments = Omit<RunFrameForcesArgs, "extremes" | "frames"> &
  Partial<Record<ObjectKind, string[] | null>> & { extremes?: Extremes | null };

/** The sets of ids that an object must be in, for the filters given. */
async function filters(
  table: TableName,
  layout: ResultLayout,
  args: Arguments,
  state: () => Promise<ModelState>,
): Promise<Set<string | undefined>[]> {
  const kind = objectKindOf(table);
  if (!kind) return [];
  const sets: Set<string | undefined>[] = [];
  const named = args[kind];
  if (named)
    sets.push(new Set(chosen(layout[kind], named, DEFINITIONS[kind].noun).map(({ id }) => id)));
  if (typeof args.group !== "string") return sets;
  const members = groupMemberIds((await state()).model, args.group, kind);
  return members ? [...sets, members] : sets;
}

/** Gives the fields that place a row. An object is looked up once, and only if it is asked for. */
function placeViews(
  table: TableName,
  state: () => Promise<ModelState>,
  units: Units,
): (place: RowPlace) => Values {
  const known = new Map<ObjectLabel, Promise<Values | null>>();
  const lookUp = (kind: ObjectKind, label: ObjectLabel): Promise<Values | null> => {
    const view = known.get(label) ?? state().then((one) => objectView(one, kind, label, units));
    known.set(label, view);
    return view;
  };
  const kinds = new Set([objectKindOf(table) ?? "joints", "joints"] as const);
  return (place) => {
    const { element, station } = place;
    const view: Values = { element, station: station && fromSI(station, "length", units) };
    for (const kind of kinds) {
      const label = place[RESULT_OBJECTS[kind]];
      if (label) view[RESULT_OBJECTS[kind]] = (): unknown => lookUp(kind, label);
    }
    return view;
  };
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
  const all = stepsOf(run, cases, names?.length === 0 ? undefined : names);
  const steps = args.steps?.length ? numberedSteps(cases, all, args.steps) : all;
  const layout = await results.layout(run.id);
  let loading: Promise<ModelState> | undefined;
  const state = (): Promise<ModelState> => (loading ??= states.at(run.modelId, run.revision));
  const rows = rowsOf(layout, table, await filters(table, layout, args, state));

  const blocks: Float64Array[] = [];
  const load = async (step: number): Promise<void> => {
    blocks[step] ??= await results.block(blockKey(run, cases, table, steps[step]));
  };
  let order: Uint32Array | undefined;
  if (args.extremes && rows.length > 0) {
    for (const step of steps.keys()) await load(step);
    order = ranked(layout, table, rows, blocks, args.extremes);
    if (order.length === 0) {
      const cause = `maxima and minima give no ${args.extremes.of}; rank over the cases that they combine`;
      throw new Refusal("NO_RESULTS", cause);
    }
  }
  const total = order?.length ?? steps.length * rows.length;
  const { skip, take } = pageRange(args);
  const units = await context.lookups.units(run.modelId, args.units);
  const { columns, dimensions } = TABLES[table];
  const sizes = dimensions.map((dimension) => unitSize(dimension, units));
  const fields = columns.map(columnField);
  const placeView = placeViews(table, state, units);
  const nodes: Values[] = [];
  for (let position = skip; position < Math.min(total, skip + take); position++) {
    const entry = order?.[position] ?? position;
    const [step, row] = [Math.floor(entry / rows.length), rows[entry % rows.length]];
    await load(step);
    const summary = cases[steps[step].caseIndex];
    const { type, number } = summary.steps[steps[step].step];
    const node = placeView(rowPlace(layout, table, row));
    Object.assign(node, { case: summary.name, stepType: type, stepNumber: number });
    fields.forEach((field, i) => {
      const value = blocks[step][row * fields.length + i];
      node[field] = Number.isNaN(value) ? null : value / sizes[i];
    });
    nodes.push(node);
  }
  return pageAt(nodes, skip, total);
}

async function listGeneratedJoints(
  run: RunParent,
  args: RunGeneratedJointsArgs,
  { services: { states, results }, lookups }: Context,
): Promise<Page<Values | null>> {
  stepsOf(run, (await results.report(run)).cases, undefined);
  const { joints } = await results.layout(run.id);
  const { nodes, ...rest } = pageOf(
    joints.filter(({ position }) => position),
    args,
  );
  const state = await states.at(run.modelId, run.revision);
  const units = await lookups.units(run.modelId, args.units);
  return { ...rest, nodes: nodes.map((joint) => objectView(state, "joints", joint, units)) };
}

export const resultResolvers: Resolvers = {
  Run: Object.fromEntries<unknown>([
    ...TABLE_NAMES.map((table) => [table, listResults.bind(undefined, table)] as const),
    ["generatedJoints", listGeneratedJoints],
  ]),
};
