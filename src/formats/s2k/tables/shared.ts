import type { Values } from "../../../model/fields.js";
import type { Entity, Kind } from "../../../model/model.js";
import { anyOf, BRIDGE_MARKS, nameUnless, readSystem, writeAxes } from "../columns.js";
import type { Row } from "../row.js";
import type { Cells, TableSpec } from "../table-spec.js";

// Tables that several kinds of object have. `key` is the column that names one, such as "Frame".

export const MOVEMENTS = ["U1", "U2", "U3", "R1", "R2", "R3"];

/** The terms above the diagonal of a 6 × 6 stiffness: U1U2 to R2R3. */
export const COUPLINGS = MOVEMENTS.flatMap((second, i) =>
  MOVEMENTS.slice(0, i).map((first) => first + second),
);

export function temperatureTables(kind: Kind, key: string): TableSpec[] {
  return ["material", "reference"].map((which) => {
    const [field, pattern] = [`${which}Temperature`, `${which}TemperaturePattern`];
    return {
      name: `${key} ${which} TEMPERATURES`.toUpperCase(),
      kind,
      assignsTo: key,
      columns: { Temp: field },
      sources: { [pattern]: "JtPattern" },
      read(row, values) {
        values[pattern] = nameUnless(row, "JtPattern");
      },
      write: (object, simple) =>
        object[field] === 0 && object[pattern] === undefined
          ? []
          : [{ ...simple, JtPattern: (object[pattern] as string | undefined) ?? "None" }],
    };
  });
}

/** The table "KEY LOADS - TITLE", whose rows name an object and a load pattern. */
export function loadTable<K extends Kind>(
  kind: K,
  key: string,
  title: string,
  spec: Omit<TableSpec<Entity<K>>, "name">,
): TableSpec {
  return {
    name: `${key.toUpperCase()} LOADS - ${title}`,
    kind,
    subject: "pattern",
    unused: anyOf(BRIDGE_MARKS),
    ...(spec as Partial<TableSpec>),
    columns: { [key]: key.toLowerCase(), LoadPat: "pattern", ...spec.columns },
  };
}

/** Adds the joint pattern that scales a load. */
export function byJointPattern(spec: TableSpec): TableSpec {
  return {
    ...spec,
    sources: { ...spec.sources, jointPattern: "JtPattern" },
    read(row, values, file) {
      values.jointPattern = nameUnless(row, "JtPattern");
      return spec.read?.(row, values, file);
    },
    write: (load, simple, file) =>
      (spec.write?.(load, simple, file) ?? [simple]).map((cells) => ({
        ...cells,
        JtPattern: (load.jointPattern as string | undefined) ?? "None",
      })),
  };
}

/** For a load's size, which a row must give though the field has a default. */
export function sizeIn(column: string, field: string): Pick<TableSpec, "columns" | "read"> {
  return {
    columns: { [column]: field },
    read(row) {
      row.number(column);
    },
  };
}

export function gravityTable(kind: Kind, key: string): TableSpec {
  return loadTable(kind, key, "GRAVITY", {
    columns: { MultiplierX: "x", MultiplierY: "y", MultiplierZ: "z" },
    read(row, values, file) {
      values.coordinateSystem = readSystem(row, file);
    },
    write: (load: Values, simple) => [{ ...simple, ...writeAxes(load) }],
  });
}

/** For each word of a table's selecting column: the column that has the value, and its field. */
export type Components = Readonly<Record<string, readonly [column: string, field: string]>>;

/** A load that takes a row for each component. The first is meant where the row does not say. */
function componentTable(
  kind: Kind,
  key: string,
  title: string,
  selector: string,
  components: Components,
): TableSpec {
  const entries = Object.entries(components);
  return byJointPattern(
    loadTable(kind, key, title, {
      read(row: Row, values) {
        const [column, field] = row.isOrDefaults(selector)
          ? entries[0][1]
          : (row.lookUp(selector, components) ?? row.unsupported(selector));
        values[field] = row.number(column);
      },
      write(load: Values, simple) {
        // A temperature of zero is a load where the reference temperature is not zero.
        const acts = (field: string): boolean =>
          field === "temperature" ? load[field] !== undefined : load[field] !== 0;
        return entries
          .filter(([, [, field]]) => acts(field))
          .map(([word, [column, field]]) => ({
            ...simple,
            [selector]: word,
            [column]: load[field] as number,
          }));
      },
    }),
  );
}

export function temperatureLoadTable(kind: Kind, key: string, gradients: Components): TableSpec {
  return componentTable(kind, key, "TEMPERATURE", "Type", {
    Temperature: ["Temp", "temperature"],
    ...gradients,
  });
}

/** `fields` go by the component's name, such as Strain11 or Curvature2. */
export function strainTable(
  kind: Kind,
  key: string,
  fields: Readonly<Record<string, string>>,
): TableSpec {
  const components = Object.entries(fields).map(([word, field]) => [
    word,
    [word.replace(/\d+/, ""), field],
  ]);
  return componentTable(
    kind,
    key,
    "STRAIN",
    "Component",
    Object.fromEntries(components) as Components,
  );
}

export function readDeformation(row: Row, movement: string): number {
  const value = row.optionalNumber(movement) ?? 0;
  return row.yes(`Include${movement}`, true) ? value : 0;
}

export function deformationTable(kind: Kind, key: string): TableSpec {
  return loadTable(kind, key, "DEFORMATION", {
    read(row, values) {
      for (const movement of MOVEMENTS)
        values[movement.toLowerCase()] = readDeformation(row, movement);
    },
    write(load: Values, simple) {
      const cells: Cells = { ...simple };
      for (const movement of MOVEMENTS) {
        cells[`Include${movement}`] = load[movement.toLowerCase()] !== 0;
        cells[movement] = load[movement.toLowerCase()] as number;
      }
      return [cells];
    },
  });
}
