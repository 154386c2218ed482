import {
  changedFields,
  type Contents,
  type EntityChange,
  type Entry,
  hasEffect,
  holds,
  keyOf,
  type Place,
  type Reference,
  referencesIn,
  same,
  valueIn,
  withValue,
} from "./contents.js";

/** A part of a revert that later work stands in the way of. */
export interface Obstacle extends Entry {
  reason: "CHANGED_SINCE" | "REMOVED_SINCE" | "USED_SINCE" | "TARGET_REMOVED";
  field?: string;
  /** What uses the entity, or what it would refer to. */
  other?: Entry;
}

/** What is to be done to a model, and what is not. */
export interface Outcome {
  next: Contents;
  obstacles: Obstacle[];
}

function undo(change: EntityChange, { next, obstacles }: Outcome): void {
  const { kind, id, before, after } = change;
  const key = keyOf(change);
  let entry = next.get(key);
  if (!entry) {
    if (before && after) obstacles.push({ kind, id, values: after, reason: "REMOVED_SINCE" });
    else if (before) next.set(key, { kind, id, values: before });
  } else if (before && after) {
    for (const field of changedFields(change)) {
      const [was, became, is] = [before, after, entry.values].map((one) => valueIn(one, field));
      if (same({ kind, field }, is, became)) entry = withValue(entry, field, was);
      else if (!same({ kind, field }, is, was))
        obstacles.push({ ...entry, field, reason: "CHANGED_SINCE" });
    }
    next.set(key, entry);
  } else {
    const since = { kind, id, before: before ?? after, after: entry.values };
    for (const field of changedFields(since))
      obstacles.push({ ...entry, field, reason: "CHANGED_SINCE" });
    if (after && !hasEffect(since)) next.delete(key);
  }
}

function dangles(contents: Contents, user: Place, target: Reference): boolean {
  return holds(contents.get(keyOf(user))?.values, target) && !contents.has(keyOf(target));
}

/** Takes back the parts of an outcome that would break a reference. Returns false if none would. */
function spareReferences(
  present: Contents,
  earlier: Contents,
  { next, obstacles }: Outcome,
): boolean {
  const known = obstacles.length;
  for (const [key, user] of next) {
    const target = referencesIn(user.kind, user.values).find((one) => {
      return (
        dangles(next, user, one) && !dangles(present, user, one) && !dangles(earlier, user, one)
      );
    });
    if (!target) continue;
    const [used, asItIs] = [present.get(keyOf(target)), present.get(key)];
    if (used) {
      next.set(keyOf(target), used);
      obstacles.push({ ...used, reason: "USED_SINCE", other: user });
      continue;
    }
    const { field, kind, id } = target;
    if (asItIs) next.set(key, withValue(user, field, valueIn(asItIs.values, field)));
    else next.delete(key);
    obstacles.push({ ...user, field, reason: "TARGET_REMOVED", other: { kind, id, values: {} } });
  }
  return obstacles.length > known;
}

/**
 * Undoes changes, given oldest first, and leaves alone what has been done since. `earlier` is the
 * model before them: a reference that was broken then may be broken again.
 */
export function revert(
  present: Contents,
  earlier: Contents,
  changes: readonly EntityChange[],
): Outcome {
  const outcome: Outcome = { next: new Map(present), obstacles: [] };
  for (const change of changes.toReversed()) undo(change, outcome);
  while (spareReferences(present, earlier, outcome));
  const once = new Map(outcome.obstacles.map((one) => [`${one.field}@${keyOf(one)}`, one]));
  return { next: outcome.next, obstacles: [...once.values()] };
}
