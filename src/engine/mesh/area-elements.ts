import { areaAxes, systemOf } from "../../model/axes.js";
import type { Area, Entity } from "../../model/model.js";
import { matrixOf } from "../../numeric/dense.js";
import { mean } from "../../numeric/isoparametric.js";
import { added, dot, GLOBAL_AXES, norm, turned } from "../../numeric/vector3.js";
import { Body, cornerShares, lumpedMasses } from "../elements/continuum/body.js";
import { Continuum } from "../elements/continuum/continuum.js";
import { shell, type ShellStiffness } from "../elements/continuum/shell.js";
import { plane, radiusOf, type SymmetryAxis } from "../elements/continuum/solid.js";
import type { Context } from "./context.js";
import type { Owner } from "./nodes.js";
import { atCorners, type Cell, soundPoints } from "./pieces.js";

type Section = Entity<"areaSections">;
const TERMS = ["f11", "f22", "f12", "m11", "m22", "m12", "v13", "v23", "mass", "weight"] as const;
type Term = (typeof TERMS)[number];

const MODIFIERS = Object.fromEntries(TERMS.map((term) => [term, `${term}Modifier`])) as {
  [T in Term]: `${T}Modifier`;
};

const IN_PLANE = [0, 1, 3];
const TRANSVERSE = [4, 5];

/** Warping below this share of an element's size is round-off. */
const FLAT = 1e-12;

export function isShell(section: Section | undefined): boolean {
  return section?.type === "SHELL" || section?.type === "MEMBRANE" || section?.type === "PLATE";
}

export function symmetryAxis(
  { index }: Context,
  section: Section | undefined,
): SymmetryAxis | undefined {
  if (section?.type !== "ASOLID") return undefined;
  const { origin, axes } = systemOf(index, section.coordinateSystem);
  return { origin, direction: axes[2] };
}

function meanOver(cell: Cell, values: readonly number[] | undefined): number | undefined {
  return values && mean(atCorners(cell, values).map((value) => [value]))[0];
}

function shellStiffness(
  section: Section,
  moduli: Float64Array,
  thickness: number,
  bendingThickness: number,
  by: (term: Term) => number,
): ShellStiffness {
  // A coupling term is scaled by the root of its two modifiers, which keeps the matrix definite.
  const part = (rows: number[], factor: number, terms: Term[]): Float64Array =>
    matrixOf(
      rows.length,
      rows.length,
      (i, j) => factor * moduli[rows[i] * 6 + rows[j]] * Math.sqrt(by(terms[i]) * by(terms[j])),
    );
  const plate = {
    bending: part(IN_PLANE, bendingThickness ** 3 / 12, ["m11", "m22", "m12"]),
    shear: section.thickPlate
      ? part(TRANSVERSE, (5 / 6) * bendingThickness, ["v13", "v23"])
      : undefined,
  };
  return {
    membrane:
      section.type === "PLATE" ? undefined : part(IN_PLANE, thickness, ["f11", "f22", "f12"]),
    drilling: section.drilling,
    plate: section.type === "MEMBRANE" ? undefined : plate,
  };
}

/** An element's thickness for stretching and for bending. It is the mean of its corners'. */
export function thicknessesOf(
  area: Area,
  section: Section | undefined,
  cell: Cell,
): [number, number] {
  const own = meanOver(cell, area.thicknesses);
  return [
    own ?? section?.thickness ?? 1,
    own ?? section?.bendingThickness ?? section?.thickness ?? 1,
  ];
}

export function areaElement(context: Context, area: Area, owner: Owner, cell: Cell): Continuum {
  const { index, properties } = context;
  const section = index.find("areaSections", area.section);
  const positions = context.nodes.positions(cell.nodes);
  const axes = areaAxes(index, area, positions);
  // The element is flat. Rigid arms reach it from nodes that are warped or offset.
  const offsets = area.offsets && atCorners(cell, area.offsets);
  const [centre, size] = [mean(positions), norm(added(positions[2], positions[0], -1))];
  const surface = positions.map((position, n) => added(position, axes[2], offsets?.[n] ?? 0));
  const flatAxes = offsets ? areaAxes(index, area, surface) : axes;
  const middle = offsets ? mean(surface) : centre;
  const heights = positions
    .map((position) => dot(added(middle, position, -1), flatAxes[2]))
    .map((height) => (Math.abs(height) > FLAT * size ? height : 0));
  const [thickness, bendingThickness] = thicknessesOf(area, section, cell);
  const axis = symmetryAxis(context, section);
  const arc = section?.arc ? (section.arc * Math.PI) / 180 : 1;
  const body = new Body(
    positions.map((position, n) => added(position, flatAxes[2], heights[n])),
    flatAxes,
    axis ? (at) => arc * norm(radiusOf(axis, at)) : () => thickness,
  );
  const points = soundPoints(owner, body);

  const material = section && index.get("materials", area.material ?? section.material);
  const by = (term: Term): number => area[MODIFIERS[term]] * (section?.[MODIFIERS[term]] ?? 1);
  const bulk = {
    nodes: cell.nodes,
    body,
    weights: cornerShares(
      points,
      ({ volume }) => volume * (material?.unitWeight ?? 0) * by("weight"),
    ),
    masses: lumpedMasses(
      points,
      ({ volume, measure }) =>
        (volume * (material?.unitMass ?? 0) + measure * area.addedMass) * by("mass"),
    ),
  };
  if (!section || !material)
    return new Continuum({ sets: [], rotates: false }, bulk, [0, 0, 0, 0, 0, 0]);

  const slice = section.type === "PLANE_STRAIN" || section.type === "ASOLID";
  const temperatures = atCorners(cell, properties.temperatures(area, area.joints));
  const { moduli, expansion } = properties.elasticity(
    material,
    temperatures,
    turned(GLOBAL_AXES, 2, section.materialAngle),
    slice ? "ORTHOTROPIC" : "THIN",
    owner.title,
  );
  if (isShell(section)) {
    const stiffness = shellStiffness(section, moduli, thickness, bendingThickness, by);
    return new Continuum(shell(body, points, stiffness, heights), bulk, [
      ...IN_PLANE.map((row) => expansion[row]),
      0,
      0,
      0,
    ]);
  }
  const options = {
    moduli: slice ? moduli : moduli.map((value, at) => (at < 24 ? value : 0)),
    withModes: section.incompatibleModes,
    slice,
    axis,
  };
  return new Continuum(plane(body, points, options, heights), bulk, expansion);
}
