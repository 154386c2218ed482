import { buildModel } from "../../src/index.js";
import { ModelIndex } from "../../src/model/model-index.js";
import { resolveSection } from "../../src/model/sections/resolved.js";

/** Its size along axes 2 and 3, then its centre. */
export function rectangle(a, b, x = 0, y = 0) {
  return [x - a / 2, y - b / 2, x + a / 2, y - b / 2, x + a / 2, y + b / 2, x - a / 2, y + b / 2];
}

/** A polygon of the same area as the ellipse with these half axes. */
export function ellipse(a, b, corners = 72) {
  const step = (2 * Math.PI) / corners;
  const grown = Math.sqrt(step / Math.sin(step));
  const corner = (_, k) => [grown * a * Math.cos(k * step), grown * b * Math.sin(k * step)];
  return Array.from({ length: corners }, corner).flat();
}

export const hole = (points) => ({ points, hole: true });
export const of = (material, points) => ({ points, material });

/** In N and m. Steel's E is 8 times concrete's, and its G 7.5 times. */
export const MATERIALS = [
  { name: "concrete", elasticModulus: 25, shearModulus: 10, unitWeight: 24, unitMass: 2.5 },
  { name: "steel", elasticModulus: 200, shearModulus: 75, unitWeight: 77, unitMass: 8 },
  { name: "sand", elasticModulus: 0, unitWeight: 16 },
];

/** One concrete section S. A polygon may be given as its bare points. */
export function sectionInput(polygons, section = {}) {
  return {
    settings: { forceUnit: "N", lengthUnit: "M" },
    materials: MATERIALS,
    frameSections: [{ name: "S", material: "concrete", shape: "POLYGON", ...section }],
    sectionPolygons: polygons.map((one) => ({
      section: "S",
      ...(one.points ? one : { points: one }),
    })),
  };
}

export function resolved(polygons, section = {}) {
  const index = new ModelIndex(buildModel(sectionInput(polygons, section)));
  const [only] = index.model.frameSections;
  return resolveSection(index, only, index.get("materials", only.material));
}
