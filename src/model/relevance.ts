import { fieldNamed } from "./fields.js";
import {
  type AnyEntity,
  definitionOf,
  entitiesOf,
  type Kind,
  KINDS,
  type Model,
  referencesOf,
  type Subject,
} from "./model.js";

/** Whatever is not listed here, or marked cosmetic in its definition, is taken to change results. */
const COSMETIC_KINDS: readonly Subject[] = ["groups", "groupMembers"];

/** These count only where something uses them. Each comes before those that it can use. */
const LIBRARY_KINDS: readonly Kind[] = ["frameSections", "materials"];

/** Whether a change to this field, or with none to the whole entity, can change a result. */
export function canChangeResults(kind: Subject, field?: string): boolean {
  if (COSMETIC_KINDS.includes(kind)) return false;
  return field === undefined || !fieldNamed(definitionOf(kind).fields, field)?.cosmetic;
}

/** The entities that the results depend on. */
export function analysedEntities(model: Model): Map<Kind, AnyEntity[]> {
  const used = new Set<unknown>();
  const lists = new Map<Kind, AnyEntity[]>();
  for (const kind of [...KINDS.filter((one) => !LIBRARY_KINDS.includes(one)), ...LIBRARY_KINDS]) {
    const counts = (entity: AnyEntity): boolean =>
      LIBRARY_KINDS.includes(kind)
        ? used.has(entity.id)
        : kind !== "keptTables" || entity.effect !== "NONE";
    const list = canChangeResults(kind) ? entitiesOf(model, kind).filter(counts) : [];
    for (const { field, target } of referencesOf(kind)) {
      if (LIBRARY_KINDS.includes(target)) for (const entity of list) used.add(entity[field]);
    }
    lists.set(kind, list);
  }
  return lists;
}
