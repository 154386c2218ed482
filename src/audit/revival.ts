import { type Contents, keyOf, type Place, referencesIn } from "../history/contents.js";
import { groupBy } from "../model/model-index.js";
import { lastChanges } from "./entities.js";
import { changeIn, type Index } from "./index-rows.js";

/** Finds, as of one revision, what must come back with removed entities. */
export class Revival {
  /** For each revision: what it removed, by what that referred to. */
  private readonly removals = new Map<number, Map<string, { user: Place }[]>>();

  constructor(
    private readonly index: Index,
    private readonly revision: number,
  ) {}

  /**
   * Those of these that are removed, all that they need, and all that went with those in the same
   * revision, so that a frame does not return without its loads.
   */
  async of(places: readonly Place[]): Promise<Contents> {
    const back: Contents = new Map();
    const asked = new Set(places.map(keyOf));
    for (let round = [...places]; round.length > 0;) {
      const found = await lastChanges(
        this.index,
        round.map((one) => ({ ...one, revision: this.revision })),
      );
      round = [];
      for (const last of found) {
        if (!last?.before || last.after) continue;
        back.set(keyOf(last), { kind: last.kind, id: last.id, values: last.before });
        const users = (await this.removedIn(last.revision)).get(keyOf(last)) ?? [];
        for (const one of [
          ...referencesIn(last.kind, last.before),
          ...users.map(({ user }) => user),
        ]) {
          if (!asked.has(keyOf(one))) round.push(one);
          asked.add(keyOf(one));
        }
      }
    }
    return back;
  }

  private async removedIn(revision: number): Promise<Map<string, { user: Place }[]>> {
    const known = this.removals.get(revision);
    if (known) return known;
    const { db, modelId } = this.index;
    const rows = await db.indexedChange.findMany({
      where: { modelId, revision },
      select: { revision: true, body: true },
    });
    const uses = rows
      .map(changeIn)
      .flatMap((user) =>
        user.after ? [] : referencesIn(user.kind, user.before).map((target) => ({ user, target })),
      );
    const byTarget = groupBy(uses, ({ target }) => keyOf(target));
    this.removals.set(revision, byTarget);
    return byTarget;
  }
}
