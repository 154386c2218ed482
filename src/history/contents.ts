import { equalityDeep } from "lib0/function";
import * as Y from "yjs";
import { clearField, entriesToStore } from "../document/document.js";
import { fieldNamed, itemsOf, type Values } from "../model/fields.js";
import { compareText, groupBy } from "../model/model-index.js";
import {
  definitionOf,
  entitiesOf,
  type Kind,
  KINDS,
  type Model,
  referencesOf,
  type Subject,
  SUBJECTS,
} from "../model/model.js";
import { sameValue, completeEntity } from "../model/values.js";
import { entityAmong, isLive } from "./items.js";

export interface Place {
  kind: Subject;
  id: string;
}

/** An entity as history sees it: SI values and ids, without the fields that have their default. */
export interface Entry extends Place {
  values: Values;
}

/** A whole model, by `keyOf`. */
export type Contents = Map<string, Entry>;

/** An entity that is added has no `before`, and one that is removed no `after`. */
export interface EntityChange extends Place {
  before?: Values;
  after?: Values;
}

export const SETTINGS_PLACE: Place = { kind: "settings", id: "settings" };

export function keyOf({ kind, id }: Place): string {
  return `${kind}/${id}`;
}

/** A client may call a field "constructor". */
export function valueIn(values: Values | undefined, field: string): unknown {
  return values && Object.hasOwn(values, field) ? values[field] : undefined;
}

/** For any values of a field, valid or not. */
export function same(
  { kind, field }: { kind: Subject; field: string },
  a: unknown,
  b: unknown,
): boolean {
  return (
    sameValue(fieldNamed(definitionOf(kind).fields, field), a, b) ||
    Object.is(a, b) ||
    equalityDeep(a, b)
  );
}

export function withoutDefaults(kind: Subject, values: Values): Values {
  const { fields } = definitionOf(kind);
  const given: [string, unknown][] = [];
  for (const name of Object.keys(values)) {
    const value = values[name];
    if (value === undefined || name === "id") continue;
    const field = fieldNamed(fields, name);
    if (!sameValue(field, value, field?.default)) given.push([name, value]);
  }
  return Object.fromEntries(given);
}

/** The entity with one field set, or with undefined put back to its default. */
export function withValue(entry: Entry, field: string, value: unknown): Entry {
  return { ...entry, values: withoutDefaults(entry.kind, { ...entry.values, [field]: value }) };
}

/** In the order of the definition, and then any that it does not have. */
export function changedFields({ kind, before, after }: EntityChange): string[] {
  const given = Object.keys({ ...before, ...after });
  const { fields } = definitionOf(kind);
  const changed = given.filter(
    (field) => !same({ kind, field }, valueIn(before, field), valueIn(after, field)),
  );
  if (changed.length < 2) return changed;
  const known = Object.keys(fields).filter((field) => changed.includes(field));
  return [...new Set([...known, ...changed.sort()])];
}

export function hasEffect(change: EntityChange): boolean {
  return !change.before !== !change.after || changedFields(change).length > 0;
}

export function inverse(change: EntityChange): EntityChange {
  return { kind: change.kind, id: change.id, before: change.after, after: change.before };
}

export interface Reference extends Place {
  field: string;
  kind: Kind;
}

/** What an entity's fields point to, once for each field. */
export function referencesIn(kind: Subject, values: Values | undefined): Reference[] {
  return referencesOf(kind).flatMap(({ field, target }) =>
    [...new Set(itemsOf(values?.[field]))].flatMap((id) =>
      typeof id === "string" ? [{ field, kind: target, id }] : [],
    ),
  );
}

/** Whether these values of an entity hold the reference, alone or in a list. */
export function holds(values: Values | undefined, { field, id }: Omit<Reference, "kind">): boolean {
  return itemsOf(values?.[field]).includes(id);
}

function contentsFrom(places: Iterable<Entry>): Contents {
  const entries = Array.from(places, ({ kind, id, values }): [string, Entry] => [
    keyOf({ kind, id }),
    { kind, id, values: withoutDefaults(kind, values) },
  ]);
  return new Map(entries);
}

export function contentsOfModel(model: Model): Contents {
  return contentsFrom([
    { ...SETTINGS_PLACE, values: model.settings },
    ...KINDS.flatMap((kind) =>
      entitiesOf(model, kind).map((values) => ({ kind, id: values.id, values })),
    ),
  ]);
}

/** The model that some changes would make of these contents. It may be invalid in any way. */
export function modelAfter(contents: Contents, changes: readonly EntityChange[]): Model {
  const next = new Map(contents);
  for (const { kind, id, after } of changes) {
    if (after) next.set(keyOf({ kind, id }), { kind, id, values: after });
    else next.delete(keyOf({ kind, id }));
  }
  const byKind = groupBy(
    [...next.values()].sort((a, b) => compareText(a.id, b.id)),
    ({ kind }) => kind,
  );
  const entities = (kind: Subject): Values[] =>
    (byKind.get(kind) ?? []).map(({ id, values }) =>
      completeEntity(definitionOf(kind).fields, values, id),
    );
  const lists = Object.fromEntries(KINDS.map((kind) => [kind, entities(kind)]));
  return { ...lists, settings: entities("settings")[0] } as Model;
}

export function contentsOfDocument(doc: Y.Doc): Contents {
  return contentsFrom(
    SUBJECTS.flatMap((kind) => {
      const ids = kind === "settings" ? [kind] : [...doc.getMap(kind).keys()];
      return ids.map((id) => ({ kind, id, values: entityAmong(doc, { kind, id }, isLive) ?? {} }));
    }),
  );
}

/** The model with those of the entities that it lacks. */
export function withMissing(present: Contents, entities: Contents): Contents {
  return new Map([...entities, ...present]);
}

/** What turns one model into the other. */
export function compare(from: Contents, to: Contents): EntityChange[] {
  const changes: EntityChange[] = [];
  for (const [key, { kind, id }] of new Map([...from, ...to])) {
    const [before, after] = [from.get(key)?.values, to.get(key)?.values];
    if (before !== after && hasEffect({ kind, id, before, after }))
      changes.push({ kind, id, before, after });
  }
  return changes;
}

function writeChange(doc: Y.Doc, change: EntityChange): void {
  const { kind, id, after } = change;
  const [all, { fields }] = [doc.getMap(kind), definitionOf(kind)];
  const map = kind === "settings" ? all : all.get(id);
  if (!after) {
    all.delete(id);
  } else if (map instanceof Y.Map) {
    for (const field of changedFields(change)) {
      if (valueIn(after, field) === undefined) clearField(map as Y.Map<unknown>, fields, field);
      else map.set(field, after[field]);
    }
  } else {
    all.set(id, new Y.Map(new Map([...entriesToStore(fields, after), ...Object.entries(after)])));
  }
}

/** Touches only the fields that change, so that other people's edits to the rest stand. */
export function writeChanges(doc: Y.Doc, changes: readonly EntityChange[]): void {
  doc.transact(() => {
    for (const change of changes) writeChange(doc, change);
  });
}
