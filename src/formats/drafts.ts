import { type Diagnostic, throwIfErrors } from "../model/diagnostics.js";
import { mapItems, type Values } from "../model/fields.js";
import { idMaker } from "../model/ids.js";
import {
  DEFINITIONS,
  displayUnits,
  fieldsOf,
  type Kind,
  KINDS,
  type Model,
  referencesOf,
  SETTINGS,
  type Settings,
} from "../model/model.js";
import { validateModel } from "../model/validation/validate.js";
import { completeEntity, valueProblem, valuesToSI, withDefaults } from "../model/values.js";

/** Where in a file something stands. */
export interface Place {
  line?: number;
  /** The table and field, or the path, as the file spells it. */
  label: string;
}

/** An entity as a file gives it: in the file's units, with references by name. */
export interface Draft {
  values: Values;
  /** A key that references may use in place of the name. */
  key?: string;
  place(field?: string): Place;
}

export interface Drafts {
  /** These name the units of all the values. */
  settings: Draft;
  entities: Partial<Record<Kind, Draft[]>>;
}

export interface ReadModel {
  model: Model;
  /** Warnings only: a file with an error is refused. */
  diagnostics: Diagnostic[];
}

export function located(place: Place, diagnostic: Diagnostic): Diagnostic {
  const where = place.line === undefined ? place.label : `line ${place.line}, ${place.label}`;
  return { ...diagnostic, line: place.line, message: `${where}: ${diagnostic.message}` };
}

export function fileError(place: Place, message: string, code = "INVALID_FILE"): Diagnostic {
  return located(place, { severity: "ERROR", code, message });
}

/** Finds things by name, in any letter case where that leaves no doubt. */
export class NameIndex<T> {
  private readonly exact = new Map<string, T>();
  /** Made when a name is first not found as it is spelled. */
  private folded?: Map<string, T | undefined>;

  /** Returns false if the name is taken. */
  add(name: string, item: T): boolean {
    if (this.exact.has(name)) return false;
    this.exact.set(name, item);
    this.fold(name, item);
    return true;
  }

  find(name: string): T | undefined {
    const found = this.exact.get(name);
    if (found !== undefined) return found;
    if (!this.folded) {
      this.folded = new Map();
      for (const [known, item] of this.exact) this.fold(known, item);
    }
    return this.folded.get(name.toUpperCase());
  }

  private fold(name: string, item: T): void {
    this.folded?.set(name.toUpperCase(), this.folded.has(name.toUpperCase()) ? undefined : item);
  }
}

function completeSettings(draft: Draft): Settings {
  const values = withDefaults(SETTINGS.fields, draft.values);
  throwIfErrors(
    Object.entries(SETTINGS.fields).flatMap(([name, field]) => {
      const cause = valueProblem(field, values[name]);
      return cause ? [fileError(draft.place(name), `${name} ${cause}`)] : [];
    }),
  );
  const given = valuesToSI(SETTINGS.fields, draft.values, displayUnits(values as Settings));
  return withDefaults(SETTINGS.fields, given) as Settings;
}

/** Turns drafts into a valid model, or throws a ModelError that gives the place of every fault. */
export function completeModel(drafts: Drafts): ReadModel {
  const settings = completeSettings(drafts.settings);
  const [newId, units] = [idMaker(), displayUnits(settings)];
  const problems: Diagnostic[] = [];

  const named = new Map(KINDS.map((kind) => [kind, new NameIndex<string>()]));
  const identified = KINDS.map((kind) =>
    (drafts.entities[kind] ?? []).map((draft) => {
      const id = newId();
      const key = draft.key ?? draft.values.name;

      if (typeof key === "string" && !named.get(kind)?.add(key, id)) {
        const message = `${DEFINITIONS[kind].noun} "${key}" is defined twice`;
        problems.push(fileError(draft.place("name"), message, "DUPLICATE_NAME"));
      }
      return { id, draft };
    }),
  );
  const complete = (kind: Kind, id: string, draft: Draft): Values => {
    const values = completeEntity(
      fieldsOf(kind),
      valuesToSI(fieldsOf(kind), draft.values, units),
      id,
    );
    for (const { field, target } of referencesOf(kind)) {
      if (values[field] === undefined) continue;
      values[field] = mapItems(values[field], (name) => {
        if (typeof name !== "string") return name;
        const found = named.get(target)?.find(name);
        if (found !== undefined) return found;
        const message = `there is no ${DEFINITIONS[target].noun} "${name}"`;
        problems.push(fileError(draft.place(field), message, "DANGLING_REFERENCE"));
        return undefined;
      });
    }
    return values;
  };
  const lists = KINDS.map((kind, k) => [
    kind,
    identified[k].map(({ id, draft }) => complete(kind, id, draft)),
  ]);
  throwIfErrors(problems);

  const model = { settings, ...Object.fromEntries(lists) } as Model;
  const found = validateModel(model);
  const draftOf = new Map<string | undefined, Draft>();
  if (found.length > 0) for (const { id, draft } of identified.flat()) draftOf.set(id, draft);
  const diagnostics = found.map((diagnostic) => {
    const draft = draftOf.get(diagnostic.entityId) ?? drafts.settings;
    return located(draft.place(diagnostic.field), diagnostic);
  });
  throwIfErrors(diagnostics);
  return { model, diagnostics };
}
