import { type EntityChange, keyOf } from "../history/contents.js";
import { type Line, lineInWords, type LineInWords, linesOf } from "../history/words.js";
import type { Values } from "../model/fields.js";
import { groupBy, sortByName } from "../model/model-index.js";
import { SUBJECTS } from "../model/model.js";
import type { Units } from "../model/units.js";
import type { Lookups, ModelAt } from "./lookups.js";
import { Narrator } from "./narrator.js";
import { type Page, type PageArguments, pageOf } from "./paging.js";
import type { UnitsInput } from "./resolver-types.generated.js";

/** Changes, and the revisions that give names to what their two sides refer to. */
export interface ChangeList {
  changes: readonly EntityChange[];
  before: ModelAt;
  after: ModelAt;
}

export function listBetween(
  modelId: string,
  from: number,
  to: number,
  changes: readonly EntityChange[],
): ChangeList {
  return { changes, before: { modelId, revision: from }, after: { modelId, revision: to } };
}

export function narratorOf(
  lookups: Lookups,
  list: ChangeList,
  side: "before" | "after",
  units: Units,
): Narrator {
  const pending = new Map<string, Values>();
  for (const change of list.changes) if (change[side]) pending.set(keyOf(change), change[side]);
  return new Narrator(lookups, list[side], units, pending);
}

/** By kind, then by name, then by field. */
export function linesIn({ changes }: ChangeList): Line[] {
  const named = changes.map((change) => ({
    id: change.id,
    name: (change.after ?? change.before)?.name,
    change,
  }));
  const byKind = groupBy(named, ({ change }) => change.kind);
  return SUBJECTS.flatMap((kind) =>
    sortByName(byKind.get(kind) ?? []).flatMap(({ change }) => linesOf(change)),
  );
}

export async function inWords(
  lookups: Lookups,
  list: ChangeList,
  lines: readonly Line[],
  units: Units,
): Promise<LineInWords[]> {
  const [earlier, later] = await Promise.all(
    (["before", "after"] as const).map((side) =>
      narratorOf(lookups, list, side, units).words(
        lines.map(({ change }) => ({ ...change, values: change[side] ?? {} })),
      ),
    ),
  );
  return lines.map((line) => lineInWords(line, earlier, later));
}

export async function pageOfChanges(
  lookups: Lookups,
  list: ChangeList,
  { units, ...page }: PageArguments & { units?: UnitsInput | null },
): Promise<Page<LineInWords>> {
  const { nodes, ...rest } = pageOf(linesIn(list), page, list.after.revision, list.before.revision);
  return {
    ...rest,
    nodes: await inWords(lookups, list, nodes, await lookups.units(list.before.modelId, units)),
  };
}
