import type { Collision } from "../audit/collisions.js";
import type { Claim } from "../history/clashes.js";
import { type Entry, keyOf, type Place, referencesIn, valueIn } from "../history/contents.js";
import type { Obstacle } from "../history/revert.js";
import { Words } from "../history/words.js";
import type { Values } from "../model/fields.js";
import type { Units } from "../model/units.js";
import type { Lookups, ModelAt } from "./lookups.js";
import type { CollidingEditParent } from "./parents.js";

export interface CollisionInWords extends Pick<Collision, "id" | "type" | "revision"> {
  kept: CollidingEditParent;
  lost: CollidingEditParent;
  text: string;
}

/** Finds the words for a model's entities at one revision, removed ones included. */
export class Narrator {
  /** `pending` holds what a dry run has changed, which the index knows nothing of. */
  constructor(
    private readonly lookups: Lookups,
    private readonly at: ModelAt,
    private readonly units: Units,
    private readonly pending: ReadonlyMap<string, Values> = new Map(),
  ) {}

  async entry({ kind, id }: Place): Promise<Entry> {
    const values =
      this.pending.get(keyOf({ kind, id })) ??
      (await this.lookups.lastValues({ ...this.at, kind, id }));
    return { kind, id, values: values ?? {} };
  }

  /** Words that know the names of all that these entities refer to. */
  async words(entries: readonly Entry[]): Promise<Words> {
    const targets = new Map(
      entries
        .flatMap(({ kind, values }) => referencesIn(kind, values))
        .map((one) => [keyOf(one), one]),
    );
    const found = await Promise.all(Array.from(targets.values(), (target) => this.entry(target)));
    const names = new Map(found.map((entry) => [keyOf(entry), entry.values.name]));
    return new Words(this.units, (kind, id) =>
      typeof id === "string" ? names.get(keyOf({ kind, id })) : undefined,
    );
  }

  async label(place: Place): Promise<string> {
    const entry = await this.entry(place);
    return (await this.words([entry])).label(entry);
  }

  async obstacle(obstacle: Obstacle): Promise<string> {
    const { kind, reason, field = "", values, other } = obstacle;
    const [words, otherLabel] = await Promise.all([
      this.words([obstacle]),
      other && this.label(other),
    ]);
    const now = words.text(kind, field, valueIn(values, field));
    const causes = {
      CHANGED_SINCE: `${field} has since been set to ${now}, which stays`,
      REMOVED_SINCE: "has since been removed",
      USED_SINCE: `stays, since ${otherLabel} uses it`,
      TARGET_REMOVED: `${field} cannot go back to ${otherLabel}, which has since been removed`,
    };
    return `${words.label(obstacle)}: ${causes[reason]}`;
  }

  async collision({
    id,
    type,
    revision,
    keptBy,
    lostBy,
    ...claims
  }: Collision): Promise<CollisionInWords> {
    const [kept, lost] = await Promise.all([this.claim(claims.kept), this.claim(claims.lost)]);
    const [winner, loser] = [keptBy.author, lostBy.author];
    const removal = `${kept.label}: removed by ${winner}`;
    const loss = `${lost.text} by ${loser} is lost`;
    const texts = {
      OVERWRITTEN: `${lost.label}: ${lost.field} is ${kept.text} by ${winner}; ${loss}`,
      CHANGED_AND_REMOVED: `${removal}; ${lost.field} ${loss}`,
      USED_AND_REMOVED: `${removal}, but ${lost.label} by ${loser} uses it`,
    };
    return {
      id,
      type,
      revision,
      kept: { ...kept, ...keptBy },
      lost: { ...lost, ...lostBy },
      text: texts[type],
    };
  }

  private async claim({
    kind,
    id,
    field,
    value,
  }: Claim): Promise<
    Pick<CollidingEditParent, "kind" | "entityId" | "label" | "field" | "value"> & { text: string }
  > {
    const entry = await this.entry({ kind, id });
    const words = await this.words([entry, { kind, id, values: { [field ?? ""]: value } }]);
    const about = { kind, entityId: id, label: words.label(entry), field };
    if (field === undefined) return { ...about, value: null, text: "" };
    return {
      ...about,
      value: words.value(kind, field, value),
      text: words.text(kind, field, value),
    };
  }
}
