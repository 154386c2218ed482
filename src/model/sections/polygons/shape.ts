import { LRUCache } from "lru-cache";
import { compareText, type ModelIndex } from "../../model-index.js";
import type { Entity, FrameSection, Material } from "../../model.js";
import { shearModulusOf } from "../properties.js";
import { type Layout, layOut } from "./layout.js";
import type { Moduli } from "./warping.js";

type SectionPolygon = Entity<"sectionPolygons">;

/** A section's polygons, put together. This much is cheap enough for validation. */
export interface PolygonShape {
  /** In the order that the layout numbers them. */
  polygons: SectionPolygon[];
  /** Likewise their materials' ids; undefined stands for the section's own. */
  materials: (string | undefined)[];
  layout: Layout;
}

const shapes = new WeakMap<ModelIndex, Map<string, PolygonShape>>();
const layouts = new LRUCache<string, Layout>({ max: 500 });

function shapeOf(given: readonly SectionPolygon[]): PolygonShape {
  // Ordered by content, so that neither ids nor the order of entry change a digit.
  const polygons = given
    .map((polygon) => ({ polygon, key: JSON.stringify([polygon.points, polygon.hole]) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ polygon }) => polygon);
  const materials = [...new Set(polygons.filter(({ hole }) => !hole).map((one) => one.material))];
  const parts = polygons.map(({ points, hole, material }) => ({
    points,
    hole,
    material: materials.indexOf(material),
  }));
  const key = JSON.stringify(parts);
  const layout = layouts.get(key) ?? layOut(parts);
  layouts.set(key, layout);
  return { polygons, materials, layout };
}

export function polygonShape(index: ModelIndex, section: FrameSection): PolygonShape {
  const known = shapes.get(index) ?? new Map<string, PolygonShape>();
  const shape =
    known.get(section.id) ??
    shapeOf(index.model.sectionPolygons.filter((one) => one.section === section.id));
  shapes.set(index, known.set(section.id, shape));
  return shape;
}

/** The shape's materials, where `own` is the section's. */
export function materialsOf(index: ModelIndex, shape: PolygonShape, own: Material): Material[] {
  return shape.materials.map((id) =>
    id === undefined || id === own.id ? own : index.get("materials", id),
  );
}

export function moduliOf(materials: readonly Material[], own: Material): Moduli {
  return {
    elastic: materials.map((one) => (one === own ? 1 : one.elasticModulus / own.elasticModulus)),
    shear: materials.map((one) => (one === own ? 1 : shearModulusOf(one) / shearModulusOf(own))),
  };
}

/** Why a section of these materials cannot be expressed in `own`, if it cannot. */
export function materialProblem(
  index: ModelIndex,
  shape: PolygonShape,
  own: Material,
): string | undefined {
  const materials = materialsOf(index, shape, own);
  if (materials.every((one) => one === own)) return undefined;
  if (own.elasticModulus === 0 || !(shearModulusOf(own) > 0)) {
    return `${own.name} has a modulus of zero, so other materials cannot be expressed in it`;
  }
  const soft = materials.find((one) => one.elasticModulus > 0 && !(shearModulusOf(one) > 0));
  if (soft) return `${soft.name}, of one of its polygons, needs a shear modulus above zero`;
  const stiff = shape.layout.triangles.some((one) => materials[one.material].elasticModulus > 0);
  return stiff ? undefined : "has an elastic modulus of zero in all of its polygons";
}
