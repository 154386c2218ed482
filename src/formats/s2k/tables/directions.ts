import type { Values } from "../../../model/fields.js";
import { readAxes, wordFor, writeAxes } from "../columns.js";
import type { Row } from "../row.js";
import type { Cells, Reading } from "../table-spec.js";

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
