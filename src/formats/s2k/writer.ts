import { ModelError } from "../../model/diagnostics.js";
import { mapItems } from "../../model/fields.js";
import { loadedLength } from "../../model/geometry.js";
import { describeEntity, groupBy, ModelIndex } from "../../model/model-index.js";
import {
  type AnyEntity,
  definitionOf,
  entitiesOf,
  type Entity,
  fieldsOf,
  type Kind,
  KINDS,
  type Model,
  referencesOf,
  SETTINGS,
  unitSettings,
} from "../../model/model.js";
import { type ResolvedSection, resolveSection } from "../../model/sections/resolved.js";
import { fromSI, type Units } from "../../model/units.js";
import { sameValue, valuesFromSI } from "../../model/values.js";
import { writeColumns } from "./columns.js";
import { RowBuilder } from "./syntax.js";
import { type Cells, SUBJECT_COLUMNS, type TableSpec, type Writing } from "./table-spec.js";

/** The kept rows, under the present name of what they concern. */
export function keptRows(kept: Entity<"keptTables">): Cells[] {
  const renames = Object.entries(SUBJECT_COLUMNS).map(([subject, column]) => ({
    column: column.toUpperCase(),
    name: (kept as AnyEntity)[subject] as string | undefined,
  }));
  return kept.rows
    .split("\n")
    .filter(Boolean)
    .map((text, line) => {
      const row = new RowBuilder();
      row.add(text, line + 1);
      const current = (key: string): string | undefined =>
        renames.find(({ column }) => column === key)?.name;
      return Object.fromEntries(
        row
          .finish()
          .cells()
          .map(({ name, value }) => [name, current(name.toUpperCase()) ?? value]),
      );
    });
}

export class Writer implements Writing {
  private readonly index: ModelIndex;
  private readonly settings: AnyEntity;
  private readonly lists: Map<Kind, AnyEntity[]>;
  private readonly groups = new Map<string, Map<unknown, AnyEntity[]>>();
  private readonly detailsOf = new Map<string, Cells[]>();

  constructor(
    model: Model,
    private readonly units: Units,
  ) {
    const index = (this.index = new ModelIndex(model));
    const inFileTerms = (kind: Kind, entity: AnyEntity): AnyEntity => {
      const values = valuesFromSI(fieldsOf(kind), entity, units) as AnyEntity;
      for (const { field, target } of referencesOf(kind)) {
        values[field] = mapItems(
          entity[field],
          (id) => (index.find(target, id) as AnyEntity | undefined)?.name,
        );
      }
      return values;
    };
    this.settings = {
      id: "",
      ...valuesFromSI(SETTINGS.fields, model.settings, units),
      ...unitSettings(units),
    };
    this.lists = new Map(
      KINDS.map((kind) => [kind, entitiesOf(model, kind).map((one) => inFileTerms(kind, one))]),
    );
    const nonlinear = this.having("keptTables", "effect", "NONLINEAR");
    for (const [name, bundles] of groupBy(nonlinear, ({ table }) => table)) {
      this.detailsOf.set(name, bundles.flatMap(keptRows));
    }
  }

  list<K extends Kind>(kind: K): Entity<K>[] {
    return this.lists.get(kind) as Entity<K>[];
  }

  having<K extends Kind>(kind: K, field: string, value: unknown): Entity<K>[] {
    const key = `${kind}.${field}`;
    const groups =
      this.groups.get(key) ?? groupBy(this.lists.get(kind) ?? [], (entity) => entity[field]);
    this.groups.set(key, groups);
    return (groups.get(value) ?? []) as Entity<K>[];
  }

  details(table: string): Cells[] {
    return this.detailsOf.get(table) ?? [];
  }

  private inSI<K extends Kind>(kind: K, name: string): Entity<K> {
    const [{ id }] = this.having(kind, "name", name);
    return this.index.get(kind, id);
  }

  frameLength(frameName: string): number {
    return fromSI(loadedLength(this.index, this.inSI("frames", frameName)), "length", this.units);
  }

  resolvedSection(sectionName: string): ResolvedSection | undefined {
    const section = this.inSI("frameSections", sectionName);
    const material = this.index.find("materials", section.material);
    if (!material) return undefined;
    const resolved = resolveSection(this.index, section, material);
    const lengths = ([a, b]: readonly [number, number]): [number, number] => [
      fromSI(a, "length", this.units),
      fromSI(b, "length", this.units),
    ];
    return {
      ...(valuesFromSI(
        fieldsOf("frameSections"),
        { ...resolved },
        this.units,
      ) as unknown as ResolvedSection),
      weightPerLength: fromSI(resolved.weightPerLength, "force/length", this.units),
      massPerLength: fromSI(resolved.massPerLength, "mass/length", this.units),
      size: lengths(resolved.size),
      centroid: lengths(resolved.centroid),
      shearCentre: lengths(resolved.shearCentre),
    };
  }

  refuse(kind: Kind, entity: AnyEntity, cause: string): never {
    const what = describeEntity(kind, entity, (_kind, name) => name);
    throw ModelError.of("CANNOT_EXPORT", `${what} cannot be written to a SAP2000 file: ${cause}`, {
      kind,
      entityId: entity.id,
    });
  }

  rowsOf(spec: TableSpec): Cells[] {
    if (!spec.kind) return [];
    const { fields } = definitionOf(spec.kind);
    const entities: AnyEntity[] = spec.kind === "settings" ? [this.settings] : this.list(spec.kind);
    const columns = { ...(spec.assignsTo && { [spec.assignsTo]: "name" }), ...spec.columns };
    const saysNothing = (entity: AnyEntity): boolean =>
      Object.values(spec.columns ?? {}).every((name) =>
        sameValue(fields[name], entity[name], fields[name].default),
      );
    return entities.flatMap((entity) => {
      if (spec.sparse && saysNothing(entity)) return [];
      const simple = writeColumns(columns, entity);
      return spec.write?.(entity, simple, this) ?? [simple];
    });
  }
}
