import * as Y from "yjs";
import type { IncomingUpdate } from "../document/incoming-update.js";
import { compareText } from "../model/model-index.js";
import {
  type EntityChange,
  hasEffect,
  keyOf,
  type Place,
  valueIn,
  withoutDefaults,
} from "./contents.js";
import { type Clash, clashOver, ReferenceWatch } from "./clashes.js";
import {
  addedItems,
  deletedItems,
  entityAmong,
  isLive,
  itemValue,
  placeOf,
  type View,
} from "./items.js";

/** What one revision did, in the order of `keyOf`. */
export interface Recording {
  changes: EntityChange[];
  clashes: Clash[];
}

/** Turns the transactions of one document into changes of entities. It must be shown every one. */
export class Recorder {
  private readonly references: ReferenceWatch;

  constructor(private readonly doc: Y.Doc) {
    this.references = new ReferenceWatch(doc);
  }

  /** `bytes` may be the update less what the document already has. */
  apply(update: IncomingUpdate, bytes = update.bytes): Recording {
    return this.record(() => Y.applyUpdate(this.doc, bytes), update);
  }

  /** Makes an edit as one transaction. `update` is what it applies, if it came from elsewhere. */
  record(edit: () => void, update?: IncomingUpdate): Recording {
    return this.doc.transact((transaction) => {
      edit();
      return this.read(transaction, update);
    });
  }

  private read(transaction: Y.Transaction, update?: IncomingUpdate): Recording {
    const deleted = deletedItems(transaction);
    const isNew: View = ({ id }) => id.clock >= (transaction.beforeState.get(id.client) ?? 0);
    const wasLive: View = (item) => !isNew(item) && (!item.deleted || deleted.has(item));
    // An edit deletes the value that it replaces, so a value that the update does not delete is one
    // that its sender meant to stand, or had never seen.
    const notDeletedBySender: View = (item) => update?.deletes(item.lastId) === false;

    const touched = new Map<string, EntityChange>();
    const clashes: Clash[] = [];
    for (const item of new Set([...addedItems(transaction), ...deleted])) {
      const place = placeOf(item);
      if (!place) continue;
      const change = touched.get(keyOf(place)) ?? this.changeOf(place, wasLive);
      touched.set(keyOf(place), change);
      const { kind, id, field } = place;
      if (field === undefined || !item.deleted || !notDeletedBySender(item)) continue;
      const value = valueIn(
        withoutDefaults(kind, { [field]: itemValue(item, notDeletedBySender) }),
        field,
      );
      clashes.push(...clashOver({ kind, id, field, value, incoming: isNew(item) }, change));
    }
    const changes = [...touched.values()]
      .filter(hasEffect)
      .sort((a, b) => compareText(keyOf(a), keyOf(b)));
    const broken = this.references.follow(changes, update !== undefined);
    return { changes, clashes: clashes.concat(broken) };
  }

  private changeOf({ kind, id }: Place, wasLive: View): EntityChange {
    const [before, after] = [wasLive, isLive].map((view) => {
      const values = entityAmong(this.doc, { kind, id }, view);
      return values && withoutDefaults(kind, values);
    });
    return { kind, id, before, after };
  }
}
