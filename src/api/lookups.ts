import DataLoader from "dataloader";
import { revisionsBehind } from "../audit/causes.js";
import { changesIn } from "../audit/changes.js";
import { lastChanges } from "../audit/entities.js";
import type { IndexedChange } from "../audit/index-rows.js";
import type { Scope } from "../audit/revisions.js";
import { Revival } from "../audit/revival.js";
import { type Contents, keyOf, type Place } from "../history/contents.js";
import type { Diagnostic } from "../model/diagnostics.js";
import type { Values } from "../model/fields.js";
import { groupBy } from "../model/model-index.js";
import { displayUnits, type Settings } from "../model/model.js";
import type { Units } from "../model/units.js";
import type { User } from "../store/database.js";
import { type RevisionRow, revisionRows } from "../store/log.js";
import type { Services } from "./context.js";
import { type ModelState, namedUnits } from "./model-states.js";
import type { UnitsInput } from "./resolver-types.generated.js";

export interface ModelAt {
  modelId: string;
  revision: number;
}

/**
 * Answers together the questions that are asked at one moment and belong to one group. Nothing is
 * remembered, since a subscription keeps its context for as long as it lasts.
 */
function batched<K, V>(
  groupOf: (key: K) => unknown,
  answer: (keys: K[]) => Promise<V[]>,
): (key: K) => Promise<V> {
  const load = async (keys: readonly K[]): Promise<V[]> => {
    const answers: V[] = [];
    for (const group of groupBy(keys.keys(), (i) => groupOf(keys[i])).values()) {
      const values = await answer(group.map((i) => keys[i]));
      group.forEach((i, j) => (answers[i] = values[j]));
    }
    return answers;
  };
  const loader = new DataLoader(load, { cache: false });
  return (key) => loader.load(key);
}

function momentOf({ modelId, revision }: ModelAt): string {
  return `${modelId}@${revision}`;
}

/** The small questions that each item of a page asks, as one query for the page. */
export class Lookups {
  constructor(private readonly services: Services) {}

  readonly userNamed = batched<string, User>(
    () => "all",
    async (names) => {
      const users = await this.services.database.prisma.user.findMany({
        where: { name: { in: [...new Set(names)] } },
      });
      const byName = new Map(users.map((user) => [user.name, user]));
      return names.map((name) => byName.get(name) as User);
    },
  );

  private readonly settings = batched<string, Settings>(
    (modelId) => modelId,
    async (ids) => Array<Settings>(ids.length).fill(await this.services.states.settings(ids[0])),
  );

  /** The units asked for, filled in from the model's present display units. */
  async units(modelId: string, asked?: UnitsInput | null): Promise<Units> {
    return { ...displayUnits(await this.settings(modelId)), ...namedUnits(asked) };
  }

  /** An entity's fields as they were at a revision, or last were before it. */
  readonly lastValues = batched<ModelAt & Place, Values | undefined>(
    ({ modelId }) => modelId,
    async (places) => {
      const key = (place: ModelAt & Place): string => `${place.revision} ${keyOf(place)}`;
      const distinct = [...new Map(places.map((place) => [key(place), place])).values()];
      const found = await lastChanges(
        await this.services.indexer.current(places[0].modelId),
        distinct,
      );
      const values = new Map(
        distinct.map((place, i) => [key(place), found[i]?.after ?? found[i]?.before]),
      );
      return places.map((place) => values.get(key(place)));
    },
  );

  readonly state = batched<ModelAt, ModelState>(momentOf, async (asked) => {
    const state = await this.services.states.at(asked[0].modelId, asked[0].revision);
    return asked.map(() => state);
  });

  readonly revisionsBehind = batched<ModelAt & { diagnostic: Diagnostic }, RevisionRow[]>(
    momentOf,
    async (asked) => {
      const [{ modelId, revision }] = asked;
      const [index, state] = [
        await this.services.indexer.current(modelId),
        await this.state(asked[0]),
      ];
      const numbers = await revisionsBehind(
        index,
        state.index,
        revision,
        asked.map(({ diagnostic }) => diagnostic),
      );
      const rows = await revisionRows(index.db, modelId, { in: [...new Set(numbers.flat())] });
      const byNumber = groupBy(rows, ({ number }) => number);
      return numbers.map((own) => own.flatMap((number) => byNumber.get(number) ?? []));
    },
  );

  /** What would come back with a removed entity. */
  readonly revival = batched<ModelAt & Place, Contents | undefined>(momentOf, async (places) => {
    const revival = new Revival(
      await this.services.indexer.current(places[0].modelId),
      places[0].revision,
    );
    const found = new Map<string, Contents>();
    for (const place of places)
      if (!found.has(keyOf(place))) found.set(keyOf(place), await revival.of([place]));
    return places.map((place) => found.get(keyOf(place)));
  });

  /** What some revisions changed, oldest first. Those who share a scope are of one model. */
  readonly changes = batched<
    { modelId: string; revisions: number[]; scope?: Scope },
    IndexedChange[]
  >(
    ({ modelId, scope }) => scope ?? modelId,
    async (asked) => {
      const index = await this.services.indexer.current(asked[0].modelId);
      const all = await changesIn(
        index,
        asked.flatMap(({ revisions }) => revisions),
        asked[0].scope,
      );
      const byRevision = groupBy(all, ({ revision }) => revision);
      return asked.map(({ revisions }) => revisions.flatMap((one) => byRevision.get(one) ?? []));
    },
  );
}
