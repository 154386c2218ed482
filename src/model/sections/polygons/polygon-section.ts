import { LRUCache } from "lru-cache";
import { ModelError } from "../../diagnostics.js";
import type { ModelIndex } from "../../model-index.js";
import type { FrameSection, Material } from "../../model.js";
import type { Centres, Pair } from "../centres.js";
import type { SectionProperties } from "../shapes.js";
import { boxOf, type Layout } from "./layout.js";
import { materialProblem, materialsOf, moduliOf, polygonShape } from "./shape.js";
import { momentsOf } from "./triangles.js";
import { type Moduli, solveWarping } from "./warping.js";

export interface PolygonProperties extends SectionProperties, Centres {
  weightPerLength: number;
  massPerLength: number;
}

interface Solved {
  properties: (SectionProperties & Centres) | undefined;
  /** How much there is of each material. */
  areas: number[];
}

/** Of the section's size: a shear centre this near the centroid is off it by the mesh alone. */
const MESH_NOISE = 2e-5;
const ROUND_OFF = 1e-12;

const solutions = new WeakMap<Layout, LRUCache<string, Solved>>();

function tidy(value: number, noise: number): number {
  return Math.abs(value) < noise ? 0 : value;
}

/** The properties that need no mesh. */
export function areaProperties(
  layout: Layout,
  { elastic }: Moduli,
): Pick<SectionProperties, "area" | "i33" | "i22" | "i23"> {
  const { scale } = layout;
  const { area, xx, yy, xy } = momentsOf(layout, elastic);
  const i23 = tidy(xy, ROUND_OFF * Math.sqrt(xx * yy)) * scale ** 4;
  return { area: area * scale ** 2, i33: xx * scale ** 4, i22: yy * scale ** 4, i23 };
}

function solve(layout: Layout, moduli: Moduli): Solved {
  const { points, triangles, scale } = layout;
  const areas = moduli.elastic.map((_, wanted, all) => {
    const weights = all.map((__, material) => (material === wanted ? 1 : 0));
    return momentsOf(layout, weights).area * scale ** 2;
  });
  // A filling with no stiffness is only weight.
  const stiff = triangles.filter(({ material }) => moduli.elastic[material] > 0);
  const warping = solveWarping({ points, triangles: stiff }, moduli);
  if (!warping) return { properties: undefined, areas };

  const pair = (make: (axis: number) => number): Pair => [make(0) * scale, make(1) * scale];
  const { size, middle } = boxOf(triangles.flatMap(({ corners }) => corners.map((k) => points[k])));
  const { centroid } = momentsOf(layout, moduli.elastic);
  const offset = (axis: number): number => tidy(centroid[axis] - middle[axis], ROUND_OFF);
  const properties = {
    ...areaProperties(layout, moduli),
    torsionConstant: warping.torsionConstant * scale ** 4,
    shearArea2: warping.shearAreas[0] * scale ** 2,
    shearArea3: warping.shearAreas[1] * scale ** 2,
    size: pair((axis) => size[axis]),
    centroid: pair(offset),
    shearCentre: pair(
      (axis) => offset(axis) + tidy(warping.shearCentre[axis] - centroid[axis], MESH_NOISE),
    ),
  };
  return { properties, areas };
}

function solveOnce(layout: Layout, moduli: Moduli): Solved {
  const known = solutions.get(layout) ?? new LRUCache<string, Solved>({ max: 100 });
  const key = JSON.stringify(moduli);
  const solved = known.get(key) ?? solve(layout, moduli);
  solutions.set(layout, known.set(key, solved));
  return solved;
}

/** Undefined for a section that validation refuses. */
export function polygonProperties(
  index: ModelIndex,
  section: FrameSection,
  own: Material,
): PolygonProperties | undefined {
  const shape = polygonShape(index, section);
  const missing = shape.materials.some((id) => id !== undefined && !index.find("materials", id));
  if (shape.layout.errors.length > 0 || missing) return undefined;
  if (materialProblem(index, shape, own)) return undefined;

  const materials = materialsOf(index, shape, own);
  const { properties, areas } = solveOnce(shape.layout, moduliOf(materials, own));
  if (!properties) {
    const message =
      `frame section ${section.name}: its torsion constant and shear areas cannot be found to ` +
      "0.5%; look for a sliver, or for stiff parts that meet at a point within a soft one";
    throw ModelError.of("INVALID_SECTION", message, {
      kind: "frameSections",
      entityId: section.id,
    });
  }
  const total = (density: "unitWeight" | "unitMass"): number =>
    materials.reduce((sum, material, k) => sum + material[density] * areas[k], 0);
  return { ...properties, weightPerLength: total("unitWeight"), massPerLength: total("unitMass") };
}
