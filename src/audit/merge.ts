import * as Y from "yjs";
import { replay } from "../document/document.js";
import { IncomingUpdate } from "../document/incoming-update.js";
import { changedFields, keyOf, same, valueIn } from "../history/contents.js";
import { type Credit, type Details, type EntityField, WHOLE } from "../history/details.js";
import { Recorder, type Recording } from "../history/recorder.js";
import { groupBy } from "../model/model-index.js";
import { definitionOf } from "../model/model.js";
import type { Head } from "../store/chain.js";
import { loadDocument, updatesOf } from "../store/snapshots.js";
import { type Attribution, blame } from "./blame.js";
import { listCollisions } from "./collisions.js";
import type { Index } from "./index-rows.js";

export interface MergeSource extends Head {
  index: Index;
  name: string;
}

export interface Merge {
  update: IncomingUpdate;
  details: Details;
  /** What it would do to the target as that was given. */
  recording: Recording;
}

function creditOf({ author, at, message, revision, merged }: Attribution, model: string): Credit {
  return {
    author,
    at,
    message,
    model: merged?.model ?? model,
    revision: merged?.revision ?? revision,
  };
}

/** The source's blame for all that a merge brings in. It goes in the log, which then needs no other. */
async function credits(
  source: MergeSource,
  { changes, clashes }: Recording,
): Promise<(Credit & { fields: EntityField[] })[]> {
  const brought = [
    ...changes.flatMap((change) => {
      const { kind, id, before, after } = change;
      const all = after ? Object.keys({ ...definitionOf(kind).fields, ...after }) : [];
      const fields = before && after ? changedFields(change) : [WHOLE, ...all];
      return fields.map((field) => ({ kind, id, field }));
    }),
    ...clashes
      .map(({ kept, lost }) => (kept.incoming ? kept : lost))
      .map(({ kind, id, field = WHOLE }) => ({ kind, id, field })),
  ];
  const who = await blame(source.index, brought, source.revision);
  const whole = new Map<string, string>();
  const named = brought.flatMap((place) => {
    const by = who(place, place.field);
    const credit = by && JSON.stringify(creditOf(by, source.name));
    if (!credit || whole.get(keyOf(place)) === credit) return [];
    if (place.field === WHOLE) whole.set(keyOf(place), credit);
    return [{ place, credit }];
  });
  return Array.from(
    groupBy(named, ({ credit }) => credit),
    ([credit, all]) => ({
      ...(JSON.parse(credit) as Credit),
      fields: all.map(({ place: { kind, id, field } }) => [kind, id, field]),
    }),
  );
}

/** To Yjs, an edit that lost in an earlier merge the other way has simply been replaced. */
async function contested(
  { index, revision }: MergeSource,
  { changes }: Recording,
): Promise<EntityField[]> {
  const { collisions } = await listCollisions(index, { upTo: revision, settled: false });
  const byKey = new Map(changes.map((change) => [keyOf(change), change]));
  return collisions.flatMap(({ type, lost: { kind, id, field, value } }): EntityField[] => {
    const before = byKey.get(keyOf({ kind, id }))?.before;
    return type !== "USED_AND_REMOVED" &&
      before &&
      same({ kind, field }, valueIn(before, field), value)
      ? [[kind, id, field]]
      : [];
  });
}

/** A merge is Yjs's own, so it gives one model in either direction, and can be repeated. */
export async function prepareMerge(source: MergeSource, targetState: Uint8Array): Promise<Merge> {
  const { index, name, revision, hash } = source;
  const from = replay(updatesOf(await loadDocument(index.db, index.modelId, source)));
  const target = replay([targetState]);
  const update = new IncomingUpdate(Y.encodeStateAsUpdate(from, Y.encodeStateVector(target)));
  const recording = new Recorder(target).apply(update);
  const details = {
    action: "MERGE" as const,
    source: { model: name, revision, hash },
    credits: await credits(source, recording),
    contested: await contested(source, recording),
  };
  return { update, details, recording };
}
