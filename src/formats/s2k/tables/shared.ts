import type { Values } from "../../../model/fields.js";
import type { Entity, Kind } from "../../../model/model.js";
import {
  anyOf,
  BRIDGE_MARKS,
  nameUnless,
  readAxes,
  readSystem,
  wordFor,
  writeAxes,
} from "../columns.js";
import type { Row } from "../row.js";
import type { Cells, Reading, TableSpec } from "../table-spec.js";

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

const LOCAL = { 1: "LOCAL_1", 2: "LOCAL_2", 3: "LOCAL_3" };
const FIXED = { X: "X", Y: "Y", Z: "Z", Gravity: "GRAVITY" };

function projectedWords(suffix: string): Record<string, string> {
  return Object.fromEntries(Object.entries(FIXED).map(([word, way]) => [`${word} ${suffix}`, way]));
}

const PROJECTED = {
  ...projectedWords("Proj"),
  "Grav Proj": "GRAVITY",
  ...projectedWords("Projected"),
};

export function readDirection(row: Row, values: Values, file: Reading, mayProject: boolean): void {
  const { axes, coordinateSystem } = readAxes(
    row,
    file,
    row.lookUp("Dir", LOCAL) ? "LOCAL" : "GLOBAL",
  );
  const fixed = mayProject ? { ...FIXED, ...PROJECTED } : FIXED;
  values.direction = row.word("Dir", axes === "LOCAL" ? LOCAL : fixed);
  // Gravity is the same way whatever the system.
  if (values.direction !== "GRAVITY") values.coordinateSystem = coordinateSystem;
  if (mayProject) values.projected = row.lookUp("Dir", PROJECTED) !== undefined;
}

interface Directed {
  direction: string;
  coordinateSystem?: string;
  projected?: boolean;
}

/** `projectedSuffix` is how the table marks a projected load. */
export function writeDirection(
  { direction, coordinateSystem, projected }: Directed,
  projectedSuffix = "Proj",
): Cells {
  const local = wordFor(LOCAL, direction);
  if (local) return { CoordSys: "Local", Dir: local };
  const word = wordFor(projected ? projectedWords(projectedSuffix) : FIXED, direction);
  return {
    ...writeAxes(direction === "GRAVITY" ? {} : { coordinateSystem }),
    Dir: word === "Gravity Proj" ? "Grav Proj" : word,
  };
}

export function readAreaFace(row: Row, values: Values): void {
  // SAP2000's programming interface numbers the bottom −1 and the top −2.
  values.face =
    row.lookUp("Face", { Bottom: "BOTTOM", Top: "TOP", "-1": "BOTTOM", "-2": "TOP" }) ?? "EDGE";
  if (values.face === "EDGE") values.edge = row.number("Face");
}

export function writeAreaFace({ face, edge }: Values): Cells {
  return { Face: face === "EDGE" ? (edge as number) : face === "TOP" ? "Top" : "Bottom" };
}
