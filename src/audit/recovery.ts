import {
  type Contents,
  keyOf,
  referencesIn,
  same,
  valueIn,
  withMissing,
  withValue,
} from "../history/contents.js";
import { Refusal } from "../store/refusal.js";
import type { Collision } from "./collisions.js";
import { lastChanges } from "./entities.js";
import type { CurrentIndex } from "./indexer.js";
import { Revival } from "./revival.js";

/** How to get back what lost in a collision. The plan refuses to overwrite a later edit. */
export async function planRecovery(
  index: CurrentIndex,
  { type, kept, lost, revision }: Collision,
  inWords: string,
): Promise<(present: Contents) => { next: Contents }> {
  const needed = [kept, ...referencesIn(lost.kind, { [lost.field]: lost.value })];
  const back = await new Revival(index, index.revision).of(needed);
  const [then] = await lastChanges(index, [{ ...lost, revision }]);
  const expected = [lost.value, valueIn(then?.after ?? then?.before, lost.field)];
  return (present) => {
    const next = withMissing(present, back);
    if (type === "USED_AND_REMOVED") return { next };
    const entry = (type === "OVERWRITTEN" ? present : next).get(keyOf(lost));
    if (entry && expected.some((value) => same(lost, value, valueIn(entry.values, lost.field)))) {
      return { next: next.set(keyOf(lost), withValue(entry, lost.field, lost.value)) };
    }
    const cause = "it has been changed again since, so set it by hand";
    throw new Refusal("CONFLICT", `${inWords}; but ${cause}`);
  };
}
