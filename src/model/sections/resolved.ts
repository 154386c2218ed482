import type { ModelIndex } from "../model-index.js";
import type { FrameSection, Material } from "../model.js";
import { sectionProperties } from "./properties.js";
import type { SectionProperties } from "./shapes.js";

/** All that an analysis needs of a prismatic section, before modifiers and mirroring. */
export interface ResolvedSection extends SectionProperties {
  weightPerLength: number;
  massPerLength: number;
  /** The box around the section, along axes 2 and 3. Zero where the section gives no size. */
  size: readonly [number, number];
  /** These two are measured from the middle of that box. */
  centroid: readonly [number, number];
  shearCentre: readonly [number, number];
}

/** The properties are those of an equally stiff section that is all of `material`. */
export function resolveSection(
  _index: ModelIndex,
  section: FrameSection,
  material: Material,
): ResolvedSection {
  const properties = sectionProperties(section);
  const centroid = [section.centroid2 ?? 0, section.centroid3 ?? 0] as const;
  return {
    ...properties,
    weightPerLength: material.unitWeight * properties.area + section.addedWeight,
    massPerLength: material.unitMass * properties.area + section.addedMass,
    size: [section.depth ?? 0, section.width ?? section.depth ?? 0],
    centroid,
    shearCentre: centroid,
  };
}
