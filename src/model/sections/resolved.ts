import type { ModelIndex } from "../model-index.js";
import type { FrameSection, Material } from "../model.js";
import { type Centres, shapeCentres } from "./centres.js";
import { polygonProperties } from "./polygons/polygon-section.js";
import { sectionProperties } from "./properties.js";
import type { SectionProperties } from "./shapes.js";

/** All that an analysis needs of a prismatic section, before modifiers and mirroring. */
export interface ResolvedSection extends SectionProperties, Centres {
  weightPerLength: number;
  massPerLength: number;
}

/** The properties are those of an equally stiff section that is all of `material`. */
export function resolveSection(
  index: ModelIndex,
  section: FrameSection,
  material: Material,
): ResolvedSection {
  const polygons =
    section.shape === "POLYGON" ? polygonProperties(index, section, material) : undefined;
  const properties = sectionProperties(section, polygons);
  const centres = polygons ?? shapeCentres(section);
  // Of several materials, these are the means that give the true weight and mass.
  const unitWeight = polygons ? polygons.weightPerLength / polygons.area : material.unitWeight;
  const unitMass = polygons ? polygons.massPerLength / polygons.area : material.unitMass;
  const centroid = [
    section.centroid2 ?? centres?.centroid[0] ?? 0,
    section.centroid3 ?? centres?.centroid[1] ?? 0,
  ] as const;
  return {
    ...properties,
    weightPerLength: unitWeight * properties.area + section.addedWeight,
    massPerLength: unitMass * properties.area + section.addedMass,
    size: centres?.size ?? [section.depth ?? 0, section.width ?? 0],
    centroid,
    shearCentre: centres?.shearCentre ?? centroid,
  };
}
