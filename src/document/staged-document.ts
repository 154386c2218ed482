import * as Y from "yjs";
import { fieldNamed, type Fields, itemsOf, type Values } from "../model/fields.js";
import { fieldsOf, type Kind, KINDS, SETTINGS, type Settings } from "../model/model.js";
import { needsStoring, sameValue } from "../model/values.js";
import { clearField, entityMap, entriesToStore, readSettings, settingsMap } from "./document.js";

/** Sets fields one by one, so that other people's changes to the rest stand. Null is the default. */
function writeFields(map: Y.Map<unknown>, fields: Fields, changes: Values): void {
  for (const [name, given] of Object.entries(changes)) {
    const field = fieldNamed(fields, name);
    const value = given ?? field?.default;
    if (!field || !needsStoring(field, value)) clearField(map, fields, name);
    else if (!sameValue(field, map.get(name), value)) map.set(name, value);
  }
}

/**
 * A document with changes held back. Yjs cannot undo half a transaction, so a batch is tried here
 * first and written only if all of it is sound.
 */
export class StagedDocument {
  private readonly changed = new Map(KINDS.map((kind) => [kind, new Map<string, Values | null>()]));
  private readonly indexes = new Map(
    KINDS.map((kind) => [kind, new Map<string, Map<unknown, Set<string>>>()]),
  );
  private settingsChanges: Values = {};

  constructor(private readonly doc: Y.Doc) {}

  private changesOf(kind: Kind): Map<string, Values | null> {
    return this.changed.get(kind) ?? new Map<string, Values | null>();
  }

  settings(): Settings {
    const changes = Object.entries(this.settingsChanges).map(([name, value]) => [
      name,
      value ?? fieldNamed(SETTINGS.fields, name)?.default,
    ]);
    return { ...readSettings(this.doc), ...Object.fromEntries(changes) } as Settings;
  }

  private has(kind: Kind, id: string): boolean {
    const changes = this.changesOf(kind).get(id);
    return changes === undefined ? entityMap(this.doc, kind).has(id) : changes !== null;
  }

  value(kind: Kind, id: string, field: string): unknown {
    const changes = this.changesOf(kind).get(id);
    if (changes === null) return undefined;
    if (changes && field in changes) return changes[field] ?? undefined;
    const entity = entityMap(this.doc, kind).get(id);
    const value: unknown = entity instanceof Y.Map ? entity.get(field) : undefined;
    // A stock client may have written a list as a Y.Array, which reads as a plain one.
    return value instanceof Y.Array ? value.toJSON() : value;
  }

  /** The ids of the entities in which a field has a value, alone or in a list. */
  idsWith(kind: Kind, field: string, value: string): string[] {
    let index = this.indexes.get(kind)?.get(field);
    if (!index) {
      index = new Map();
      for (const id of [...entityMap(this.doc, kind).keys(), ...this.changesOf(kind).keys()]) {
        this.file(index, kind, id, field);
      }
      this.indexes.get(kind)?.set(field, index);
    }
    // Entries are never taken out, so each is checked.
    return [...(index.get(value) ?? [])].filter((id) =>
      itemsOf(this.value(kind, id, field)).includes(value),
    );
  }

  /** The ids of the entities with this id or, failing that, this name. */
  idsOf(kind: Kind, target: string): string[] {
    return this.has(kind, target) ? [target] : this.idsWith(kind, "name", target);
  }

  private file(index: Map<unknown, Set<string>>, kind: Kind, id: string, field: string): void {
    for (const value of itemsOf(this.value(kind, id, field))) {
      index.set(value, (index.get(value) ?? new Set<string>()).add(id));
    }
  }

  set(kind: Kind, id: string, values: Values): void {
    this.changesOf(kind).set(id, { ...this.changesOf(kind).get(id), ...values });
    for (const [field, index] of this.indexes.get(kind) ?? []) this.file(index, kind, id, field);
  }

  remove(kind: Kind, id: string): void {
    this.changesOf(kind).set(id, null);
  }

  setSettings(values: Values): void {
    this.settingsChanges = { ...this.settingsChanges, ...values };
  }

  write(origin: unknown): void {
    const { doc } = this;
    doc.transact(() => {
      writeFields(settingsMap(doc), SETTINGS.fields, this.settingsChanges);
      for (const [kind, entities] of this.changed) {
        const map = entityMap(doc, kind);
        for (const [id, changes] of entities) {
          const entity = map.get(id);
          if (changes === null) map.delete(id);
          else if (entity instanceof Y.Map)
            writeFields(entity as Y.Map<unknown>, fieldsOf(kind), changes);
          else map.set(id, new Y.Map(entriesToStore(fieldsOf(kind), changes)));
        }
      }
    }, origin);
  }
}
