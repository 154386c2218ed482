import type { ModelIndex } from "../model-index.js";
import type { FrameSection, Material } from "../model.js";
import { type Centres, shapeCentres } from "./centres.js";
import { sectionProperties } from "./properties.js";
import type { SectionProperties } from "./shapes.js";

/** All that an analysis needs of a prismatic section, before modifiers and mirroring. */
export interface ResolvedSection extends SectionProperties, Centres {
  weightPerLength: number;
  massPerLength: number;
}

/** The properties are those of an equally stiff section that is all of `material`. */
export function resolveSection(
  _index: ModelIndex,
  section: FrameSection,
  material: Material,
): ResolvedSection {
  const properties = sectionProperties(section);
  const centres = shapeCentres(section);
  const centroid = [
    section.centroid2 ?? centres?.centroid[0] ?? 0,
    section.centroid3 ?? centres?.centroid[1] ?? 0,
  ] as const;
  return {
    ...properties,
    weightPerLength: material.unitWeight * properties.area + section.addedWeight,
    massPerLength: material.unitMass * properties.area + section.addedMass,
    size: centres?.size ?? [section.depth ?? 0, section.width ?? 0],
    centroid,
    shearCentre: centres?.shearCentre ?? centroid,
  };
}
