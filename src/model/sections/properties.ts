import type { FrameSection, Material } from "../model.js";
import { type SectionProperties, SHAPE_RULES, type Sizes } from "./shapes.js";

export const PROPERTY_NAMES = [
  "area",
  "torsionConstant",
  "i33",
  "i22",
  "i23",
  "shearArea2",
  "shearArea3",
] as const;

type SectionInput = Partial<FrameSection>;

export function sizesOf(section: SectionInput): Sizes {
  const { depth = 0, width = 0, flangeThickness = 0, webThickness = 0, gap = 0 } = section;
  return {
    d: depth,
    b: width,
    tf: flangeThickness,
    tw: webThickness,
    bb: section.bottomWidth ?? width,
    tb: section.bottomThickness ?? flangeThickness,
    gap,
  };
}

/** Why the dimensions do not make the section's shape, if they do not. */
export function shapeProblem(section: SectionInput): { field: string; cause: string } | undefined {
  const rule = SHAPE_RULES[section.shape ?? "GENERAL"];
  if (!rule) return undefined;
  const missing = rule.needs.find((field) => section[field] === undefined);
  if (missing) return { field: missing, cause: `is required for the shape ${section.shape}` };
  if (rule.fits(sizesOf(section))) return undefined;
  return { field: "shape", cause: "has walls too thick for its depth and width" };
}

/** What the dimensions give; undefined where there is no sound shape. */
export function shapeProperties(section: SectionInput): SectionProperties | undefined {
  if (shapeProblem(section)) return undefined;
  return SHAPE_RULES[section.shape ?? "GENERAL"]?.properties(sizesOf(section));
}

/** The stated properties, and the shape's where none is stated. For polygons see resolveSection. */
export function sectionProperties(
  section: SectionInput,
  computed: Partial<SectionProperties> | undefined = shapeProperties(section),
): SectionProperties {
  const entries = PROPERTY_NAMES.map((name) => [name, section[name] ?? computed?.[name] ?? 0]);
  return Object.fromEntries(entries) as SectionProperties;
}

export function shearModulusOf(
  material: Pick<Material, "elasticModulus" | "poissonRatio" | "shearModulus">,
): number {
  return material.shearModulus ?? material.elasticModulus / (2 * (1 + material.poissonRatio));
}
