import type * as Y from "yjs";
import {
  contentsOfDocument,
  type EntityChange,
  holds,
  keyOf,
  type Place,
  referencesIn,
  same,
  valueIn,
} from "./contents.js";
import { wasRemoved } from "./items.js";

/** One person's part in a clash: setting a field, or with no field removing the entity. */
export interface Claim extends Place {
  field?: string;
  /** Undefined for the field's default. */
  value?: unknown;
  /** Whether it came with the revision, or was there before. */
  incoming: boolean;
}

/** Two edits that cannot both stand. */
export interface Clash {
  type: "OVERWRITTEN" | "CHANGED_AND_REMOVED" | "USED_AND_REMOVED";
  kept: Claim;
  lost: Claim & { field: string };
}

/** The clash, if a value that was deleted unseen is not there now. */
export function clashOver(lost: Claim & { field: string }, { after }: EntityChange): Clash[] {
  const { kind, id, field, incoming } = lost;
  if (!after) {
    return [{ type: "CHANGED_AND_REMOVED", lost, kept: { kind, id, incoming: !incoming } }];
  }
  const value = valueIn(after, field);
  if (same(lost, value, lost.value)) return [];
  return [{ type: "OVERWRITTEN", lost, kept: { kind, id, field, incoming: !incoming, value } }];
}

type Use = Place & { field: string };

function usedAndRemoved(target: Place, { kind, id, field }: Use, useIsIncoming: boolean): Clash {
  return {
    type: "USED_AND_REMOVED",
    kept: { kind: target.kind, id: target.id, incoming: !useIsIncoming },
    lost: { kind, id, field, value: target.id, incoming: useIsIncoming },
  };
}

/** Finds references that one edit makes and another breaks. */
export class ReferenceWatch {
  /** What refers to each entity. Built at the first removal, so that later ones need no search. */
  private uses?: Map<string, Map<string, Use>>;

  constructor(private readonly doc: Y.Doc) {}

  /** Takes in a revision's changes, and if asked returns the clashes among them. */
  follow(changes: readonly EntityChange[], find: boolean): Clash[] {
    for (const change of this.uses ? changes : []) this.file(change);
    if (!find) return [];
    const removed = new Map(changes.filter(({ after }) => !after).map((one) => [keyOf(one), one]));
    const clashes: Clash[] = [];
    const newUses = new Set<string>();
    for (const { kind, id, before, after } of changes) {
      for (const { field, ...target } of referencesIn(kind, after)) {
        if (holds(before, { field, id: target.id }) || !wasRemoved(this.doc, target)) continue;
        newUses.add(`${field}@${keyOf({ kind, id })} ${keyOf(target)}`);
        if (!removed.has(keyOf(target)))
          clashes.push(usedAndRemoved(target, { kind, id, field }, true));
      }
    }
    for (const [key, target] of removed) {
      for (const [useKey, use] of this.allUses().get(key) ?? []) {
        if (!newUses.has(`${useKey} ${key}`)) clashes.push(usedAndRemoved(target, use, false));
      }
    }
    return clashes;
  }

  private allUses(): Map<string, Map<string, Use>> {
    if (this.uses) return this.uses;
    this.uses = new Map();
    for (const { kind, id, values } of contentsOfDocument(this.doc).values()) {
      this.file({ kind, id, after: values });
    }
    return this.uses;
  }

  private file({ kind, id, before, after }: EntityChange): void {
    const [uses, key] = [this.allUses(), keyOf({ kind, id })];
    for (const target of referencesIn(kind, before))
      uses.get(keyOf(target))?.delete(`${target.field}@${key}`);
    for (const { field, ...target } of referencesIn(kind, after)) {
      const known = uses.get(keyOf(target)) ?? new Map<string, Use>();
      uses.set(keyOf(target), known.set(`${field}@${key}`, { kind, id, field }));
    }
  }
}
