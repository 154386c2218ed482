import { withArticle } from "./entities/definition.js";
import {
  type AnyEntity,
  DEFINITIONS,
  entitiesOf,
  type Entity,
  type Kind,
  type Model,
  referencesOf,
} from "./model.js";

/** Finds the entities of a model by id, and words for them. */
export class ModelIndex {
  private readonly maps = new Map<Kind, Map<string, AnyEntity>>();

  constructor(readonly model: Model) {}

  find<K extends Kind>(kind: K, id: unknown): Entity<K> | undefined {
    let map = this.maps.get(kind);
    if (!map) {
      map = new Map(entitiesOf(this.model, kind).map((entity) => [entity.id, entity]));
      this.maps.set(kind, map);
    }
    return map.get(id as string) as Entity<K> | undefined;
  }

  /** For validated models, in which every reference holds. */
  get<K extends Kind>(kind: K, id: string | undefined): Entity<K> {
    const entity = this.find(kind, id);
    if (!entity) throw new Error(`The model has no ${DEFINITIONS[kind].noun} with id ${id}`);
    return entity;
  }

  describe(kind: Kind, entity: AnyEntity): string {
    return describeEntity(kind, entity, (target, id) => {
      const owner: AnyEntity | undefined = this.find(target, id);
      return owner?.name;
    });
  }
}

export type NameOf = (kind: Kind, id: unknown) => unknown;

/** "frame B12", or for what has no name "joint load (joint 3, load pattern DEAD)". */
export function describeEntity(kind: Kind, entity: AnyEntity, nameOf: NameOf): string {
  const { noun } = DEFINITIONS[kind];
  if (typeof entity.name === "string") return `${noun} ${entity.name}`;
  const owners = referencesOf(kind).flatMap(({ field, target }) => {
    const name = nameOf(target, entity[field]);
    return typeof name === "string" ? [mention(target, name)] : [];
  });
  return `${noun} (${owners.join(", ") || `id ${entity.id}`})`;
}

/** "joint 12", or "a joint load" for what has no name. */
export function mention(kind: Kind, name: unknown): string {
  const { noun } = DEFINITIONS[kind];
  return typeof name === "string" ? `${noun} ${name}` : withArticle(noun);
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const own = key(item);
    const group = groups.get(own);
    if (group) group.push(item);
    else groups.set(own, [item]);
  }
  return groups;
}

/** What a map holds for a key, made and put there if it holds nothing. */
export function remembered<K, T>(
  map: { get(key: K): T | undefined; set(key: K, value: T): unknown },
  key: K,
  make: (key: K) => T,
): T {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Text that sorts "B2" before "B10", the same on every machine. */
function naturalKey(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(16, "0"));
}

/** Those with no name come first, in the order of their ids. */
export function sortByName<T extends { id: string; name?: unknown }>(entities: readonly T[]): T[] {
  return entities
    .map((entity) => ({
      entity,
      key: typeof entity.name === "string" ? naturalKey(entity.name) : "",
    }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.entity.id, b.entity.id))
    .map(({ entity }) => entity);
}

/** "a, b, c and 4 more". */
export function listSome(items: readonly string[], most: number, separator = ", "): string {
  const shown = items.slice(0, most).join(separator);
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
