import { toHexString } from "lib0/buffer";
import { digest } from "lib0/hash/sha256";
import { encodeUtf8 } from "lib0/string";
import { fieldNamed, type Values } from "../model/fields.js";
import {
  type AnyEntity,
  definitionOf,
  entitiesOf,
  type Kind,
  KINDS,
  type Model,
  type Subject,
} from "../model/model.js";
import { analysedEntities, canChangeResults } from "../model/relevance.js";
import { withoutDefaults } from "./contents.js";
import { storedValue } from "./words.js";

function portableSha256(text: string): string {
  return toHexString(digest(encodeUtf8(text)));
}

function fieldsThatCount(kind: Subject, values: Values): unknown[] {
  const given = withoutDefaults(kind, values);
  const fields = Object.keys(given).filter((field) => canChangeResults(kind, field));
  return fields.sort().map((field) => {
    const value = storedValue(kind, field, given[field]);
    const isSet = fieldNamed(definitionOf(kind).fields, field)?.type === "choices";
    return [field, isSet && Array.isArray(value) ? value.toSorted() : value];
  });
}

/** Takes the digests of models that share entities, none of which is ever changed in place. */
export class Fingerprints {
  private readonly texts = new WeakMap<AnyEntity, string>();

  /** Node's own SHA-256 is many times faster than the one that runs anywhere. */
  constructor(private readonly sha256: (text: string) => string = portableSha256) {}

  /** The same for two models only if they have the same results. Entities are in the order of ids. */
  of(model: Model): string {
    const texts: string[] = [];
    for (const [kind, list] of analysedEntities(model))
      for (const entity of list) texts.push(this.textOf(kind, entity));
    const settings = JSON.stringify(fieldsThatCount("settings", model.settings));
    return this.sha256(`[${settings},[${texts.join(",")}]]`);
  }

  /** For a valid model: the same only if every entity has the same name. */
  namingOf(model: Model): string {
    const parts: unknown[] = [];
    for (const kind of KINDS)
      for (const { id, name } of entitiesOf(model, kind)) if (name) parts.push(id, name);
    return this.sha256(JSON.stringify(parts));
  }

  private textOf(kind: Kind, entity: AnyEntity): string {
    let text = this.texts.get(entity);
    if (text === undefined) {
      text = JSON.stringify([kind, entity.id, fieldsThatCount(kind, entity)]);
      this.texts.set(entity, text);
    }
    return text;
  }
}

export function fingerprintOf(model: Model): string {
  return new Fingerprints().of(model);
}
