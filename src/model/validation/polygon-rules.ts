import { groupBy } from "../model-index.js";
import type { FrameSection, Material } from "../model.js";
import type { Remark } from "../sections/polygons/layout.js";
import { areaProperties } from "../sections/polygons/polygon-section.js";
import {
  materialProblem,
  materialsOf,
  moduliOf,
  type PolygonShape,
  polygonShape,
} from "../sections/polygons/shape.js";
import { sectionProperties } from "../sections/properties.js";
import type { Findings, Rule } from "./findings.js";

const CODE = "INVALID_SECTION";

function polygonsAreUsed(findings: Findings): void {
  const { index } = findings;
  const varying = new Set(index.model.materialStates.map(({ material }) => material));
  for (const polygon of index.model.sectionPolygons) {
    const section = index.get("frameSections", polygon.section);
    const refuse = (field: string, cause: string): void =>
      void findings.error(CODE, "sectionPolygons", polygon, field, cause);
    if (section.shape !== "POLYGON" && section.shape !== "UNSUPPORTED") {
      refuse("section", `has the shape ${section.shape}; only a POLYGON section has polygons`);
    } else if (polygon.material !== undefined && polygon.hole) {
      refuse("material", "cannot be given to a hole; a solid polygon replaces what is around it");
    } else if (polygon.material !== undefined && varying.has(polygon.material)) {
      refuse("material", "varies with temperature, which only the section's own material may");
    }
  }
}

function reportLayout(findings: Findings, section: FrameSection, shape: PolygonShape): void {
  const report = (severity: "error" | "warning", code: string, { part, cause }: Remark): void => {
    if (part === undefined) findings[severity](code, "frameSections", section, "", cause);
    else findings[severity](code, "sectionPolygons", shape.polygons[part], "points", cause);
  };
  for (const remark of shape.layout.errors) report("error", CODE, remark);
  for (const remark of shape.layout.warnings) report("warning", "DOUBTFUL_SECTION", remark);
}

function checkMaterial(
  findings: Findings,
  section: FrameSection,
  own: Material,
  heated: boolean,
): void {
  const { index } = findings;
  const shape = polygonShape(index, section);
  const problem = materialProblem(index, shape, own);
  if (problem) return void findings.error(CODE, "frameSections", section, "material", problem);

  const materials = materialsOf(index, shape, own);
  const computed = areaProperties(shape.layout, moduliOf(materials, own));
  const { i22, i33, i23 } = sectionProperties(section, computed);
  if (section.i23 === undefined && i23 !== 0 && i23 ** 2 >= i22 * i33) {
    const cause = "that its polygons give is too large for the stated i22 and i33; state it too";
    findings.error(CODE, "frameSections", section, "i23", cause);
  }
  const other = materials.find(({ thermalExpansion }) => thermalExpansion !== own.thermalExpansion);
  if (heated && other) {
    const cause = `${own.name} gives the thermal expansion of all of it, though ${other.name}'s differs`;
    findings.warning("DOUBTFUL_SECTION", "frameSections", section, "material", cause);
  }
}

function polygonSectionsAreSound(findings: Findings): void {
  const { index } = findings;
  const { frames, frameSections, frameTemperatureLoads, sectionSegments } = index.model;
  const sections = frameSections.filter(({ shape }) => shape === "POLYGON");
  if (sections.length === 0) return;
  const framesOf = groupBy(frames, (frame) => frame.section);
  const heated = new Set(frameTemperatureLoads.map(({ frame }) => frame));
  for (const section of sections) {
    const shape = polygonShape(index, section);
    reportLayout(findings, section, shape);
    if (shape.layout.errors.length > 0) continue;
    const varying = sectionSegments
      .filter(({ startSection, endSection }) => [startSection, endSection].includes(section.id))
      .map((segment) => segment.section);
    const users = [section.id, ...varying].flatMap((id) => framesOf.get(id) ?? []);
    const byMaterial = groupBy(users, (frame) => frame.material ?? section.material);
    for (const id of new Set([section.material, ...byMaterial.keys()])) {
      if (id === undefined) continue;
      const isHeated = (byMaterial.get(id) ?? []).some((frame) => heated.has(frame.id));
      checkMaterial(findings, section, index.get("materials", id), isHeated);
    }
  }
}

/** None of these solves for warping, which waits until an analysis needs it. */
export const POLYGON_RULES: Rule[] = [polygonsAreUsed, polygonSectionsAreSound];
