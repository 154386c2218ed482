/** Reads values from Yjs's items, which until a transaction ends still hold what it deleted. */
import * as Y from "yjs";
import type { Values } from "../model/fields.js";
import { isSubject } from "../model/model.js";
import type { Place } from "./contents.js";

/** Picks the items that make up one view of a document. */
export type View = (item: Y.Item) => boolean;

type Shared = Y.AbstractType<unknown>;

export const isLive: View = (item) => !item.deleted;

function lastAmong(tip: Y.Item | undefined, view: View): Y.Item | undefined {
  let item = tip ?? null;
  while (item && !view(item)) item = item.left;
  return item ?? undefined;
}

function plain(value: unknown, view: View): unknown {
  if (value instanceof Y.Doc) return {};
  if (!(value instanceof Y.AbstractType)) return value;
  const shared = value as Shared;
  if (value instanceof Y.Map) return fieldsAmong(shared, view);
  const parts: unknown[] = [];
  for (let item = shared._start; item; item = item.right) {
    if (!view(item)) continue;
    for (const part of item.content.getContent()) parts.push(plain(part, view));
  }
  return value instanceof Y.Array
    ? parts
    : parts.filter((part) => typeof part === "string").join("");
}

export function itemValue(item: Y.Item, view: View): unknown {
  return plain(item.content.getContent().at(-1), view);
}

function fieldsAmong(map: Shared, view: View): Values {
  const entries: [string, unknown][] = [];
  for (const [field, tip] of map._map) {
    const item = lastAmong(tip, view);
    if (item) entries.push([field, itemValue(item, view)]);
  }
  return Object.fromEntries(entries);
}

/** An entity's stored fields. What is not a map of fields reads as an entity with none. */
export function entityAmong(doc: Y.Doc, { kind, id }: Place, view: View): Values | undefined {
  const all = doc.share.get(kind) as Shared | undefined;
  if (kind === "settings") return all ? fieldsAmong(all, view) : {};
  const item = lastAmong(all?._map.get(id), view);
  const content: unknown = item?.content.getContent().at(-1);
  return item && (content instanceof Y.Map ? fieldsAmong(content as Shared, view) : {});
}

export function wasRemoved(doc: Y.Doc, { kind, id }: Place): boolean {
  return doc.share.get(kind)?._map.get(id)?.deleted ?? false;
}

/** The entity that an item is part of, and its field if the item is the value of one. */
export function placeOf(item: Y.Item): (Place & { field?: string }) | undefined {
  let [top, depth] = [item, 0];
  for (let above = (top.parent as Shared)._item; above; above = (top.parent as Shared)._item) {
    [top, depth] = [above, depth + 1];
  }
  const kind = Y.findRootTypeKey(top.parent as Shared);
  if (!isSubject(kind) || top.parentSub === null) return undefined;
  const [id, fieldDepth] = kind === "settings" ? [kind, 0] : [top.parentSub, 1];
  return { kind, id, field: depth === fieldDepth ? (item.parentSub ?? undefined) : undefined };
}

/** The items that a transaction has added so far. */
export function* addedItems({ doc, beforeState }: Y.Transaction): Generator<Y.Item> {
  for (const [client, structs] of doc.store.clients) {
    const clock = beforeState.get(client) ?? 0;
    if (Y.getState(doc.store, client) === clock) continue;
    for (let i = Y.findIndexSS(structs, clock); i < structs.length; i++) {
      const struct = structs[i];
      if (struct instanceof Y.Item) yield struct;
    }
  }
}

export function deletedItems(transaction: Y.Transaction): Set<Y.Item> {
  const items = new Set<Y.Item>();
  Y.iterateDeletedStructs(transaction, transaction.deleteSet, (struct) => {
    if (struct instanceof Y.Item) items.add(struct);
  });
  return items;
}
