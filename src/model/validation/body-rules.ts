import { BRICK, gaussSamples, mean, sampleAt } from "../../numeric/isoparametric.js";
import { edgesOf } from "../../numeric/polygon.js";
import { added, cross, dot, norm, separation, unit, type Vector3 } from "../../numeric/vector3.js";
import { areaAxes, areaVector, freeAxes, jointPosition, systemOf } from "../axes.js";
import type { AnyEntity, Area, Entity, Solid } from "../model.js";
import { outlineProblem, reflexCorner } from "../outline.js";
import type { Findings, Rule } from "./findings.js";

/** The most elements that one area or solid may be cut into. */
const MAX_ELEMENTS = 250_000;

/** A corner whose volume is this far below zero, against the largest in the element, is folded in. */
const FOLD = 1e-3;

const STIFFNESS_MODIFIER = /^[fmv]\d\dModifier$/;

function requireFewElements(
  findings: Findings,
  kind: "areas" | "solids",
  object: AnyEntity,
  lengths: readonly number[],
): void {
  const counts = lengths.map((length, k) =>
    Math.max(
      Number(object[`divisions${k + 1}`]),
      length / Number(object[`maxSize${k + 1}`] ?? Infinity),
    ),
  );
  // A triangle or a polygon is cut as finely both ways.
  const isEven = kind === "areas" && (object as Area).joints.length !== 4;
  if (
    (isEven ? Math.max(...counts) ** 2 : counts.reduce((all, count) => all * count)) <= MAX_ELEMENTS
  )
    return;
  findings.error(
    "INVALID_VALUE",
    kind,
    object,
    "",
    `would be meshed into more than ${MAX_ELEMENTS} elements`,
  );
}

function asolidProblem(
  findings: Findings,
  corners: readonly Vector3[],
  section: Entity<"areaSections">,
): string | undefined {
  const { origin, axes } = systemOf(findings.index, section.coordinateSystem);
  const normal = unit(areaVector(corners));
  const arms = corners.map((corner) => added(corner, origin, -1));
  const slack =
    1e-5 *
    Math.max(
      ...corners.map((corner) => separation(corner, corners[0])),
      ...arms.map((arm) => norm(cross(arm, axes[2]))),
    );
  if (
    Math.abs(dot(normal, axes[2])) > 1e-4 ||
    arms.some((arm) => Math.abs(dot(normal, added(arm, axes[2], -dot(arm, axes[2])))) > 10 * slack)
  ) {
    return "must lie in a plane through the asolid's axis, which is Z of its section's coordinate system";
  }
  const radii = arms.map((arm) => dot(arm, cross(normal, axes[2])));
  return Math.min(...radii) < -slack && Math.max(...radii) > slack
    ? "lie on both sides of the asolid's axis"
    : undefined;
}

function checkSection(
  findings: Findings,
  area: Area,
  section: Entity<"areaSections">,
  corners: readonly Vector3[],
): void {
  const refuse = (field: string, cause: string): void =>
    void findings.error("INVALID_AREA", "areas", area, field, cause);
  if ((area.material ?? section.material) === undefined)
    refuse("material", `is required, since section ${section.name} has none`);
  if (section.type !== "ASOLID" && (area.thicknesses ?? section.thickness) === undefined)
    refuse("section", `${section.name} has no thickness`);
  const isMeshed =
    area.divideAtJoints ||
    area.divisions1 * area.divisions2 > 1 ||
    (area.maxSize1 ?? area.maxSize2) !== undefined;
  const reflex = corners.length === 4 && !isMeshed ? reflexCorner(corners) : -1;
  if (reflex >= 0) {
    const { name } = findings.index.get("joints", area.joints[reflex]);
    refuse(
      "joints",
      `make an element that is inverted at joint ${name}, where the angle is over 180°; move it, or mesh the area`,
    );
  }
  if (["SHELL", "MEMBRANE", "PLATE"].includes(section.type)) return;
  const problem = section.type === "ASOLID" && asolidProblem(findings, corners, section);
  if (problem) refuse("joints", problem);
  if (area.offsets?.some(Boolean)) refuse("offsets", "are only for shells, membranes and plates");
  if (section.type === "ASOLID" && area.thicknesses)
    refuse("thicknesses", "are not for an asolid, whose thickness is its arc");
  const isModified = (one: AnyEntity): boolean =>
    Object.keys(one).some((field) => STIFFNESS_MODIFIER.test(field) && one[field] !== 1);
  if (isModified(area) || isModified(section))
    findings.warning(
      "NOT_USED",
      "areas",
      area,
      "",
      "has stiffness modifiers, which only shells, membranes and plates use",
    );
}

function areasAreSound(findings: Findings): void {
  const { index } = findings;
  for (const area of index.model.areas) {
    const corners = area.joints.map((joint) => jointPosition(index, joint));
    const problem = outlineProblem(corners);
    if (problem) {
      findings.error("INVALID_AREA", "areas", area, "joints", problem);
      continue;
    }
    for (const field of ["offsets", "thicknesses"] as const) {
      if ((area[field] ?? corners).length !== corners.length)
        findings.error(
          "INVALID_AREA",
          "areas",
          area,
          field,
          `must hold one value for each of the ${corners.length} joints`,
        );
    }
    if (area.orientation !== undefined)
      findings.withAxes("areas", area, () => areaAxes(index, area, corners));
    const sides = edgesOf(corners).map((edge) => separation(...edge));
    const across =
      corners.length === 4
        ? [0, 1].map((k) => Math.max(sides[k], sides[k + 2]))
        : [0, 1].map(() => Math.max(...corners.map((corner) => separation(corner, corners[0]))));
    requireFewElements(findings, "areas", area, across);
    const section = index.find("areaSections", area.section);
    if (section && section.type !== "UNSUPPORTED") checkSection(findings, area, section, corners);
  }
}

function checkBrick(findings: Findings, solid: Solid, corners: readonly Vector3[]): void {
  const refuse = (cause: string): void =>
    void findings.error("INVALID_SOLID", "solids", solid, "joints", cause);
  const local = corners.map((corner) => added(corner, corners[0], -1));
  const volumes = gaussSamples(local).map(({ measure }) => measure);
  const least = 1e-9 * Math.max(...local.map(norm)) ** 3;
  if (volumes.every((volume) => volume < -least))
    return refuse(
      "make a solid that is inside out: 1-2-4-3 must run anticlockwise as seen from 5-6-8-7",
    );
  if (volumes.every((volume) => Math.abs(volume) <= least)) return refuse("enclose no volume");
  if (volumes.some((volume) => volume <= least))
    return refuse(
      "make a solid that is twisted or folded in on itself; 1-2-4-3 must run around the base",
    );
  // MacNeal and Harder's patch test has such a corner, and passes.
  const folded = BRICK.corners.findIndex(
    (at) => sampleAt(local, at).measure < -FOLD * Math.max(...volumes),
  );
  if (folded < 0) return;
  const { name } = findings.index.get("joints", solid.joints[folded]);
  findings.warning(
    "INVALID_SOLID",
    "solids",
    solid,
    "joints",
    `make a solid that folds in at joint ${name}, so its stresses there are poor`,
  );
}

function solidsAreSound(findings: Findings): void {
  const { index } = findings;
  for (const solid of index.model.solids) {
    const corners = solid.joints.map((joint) => jointPosition(index, joint));
    checkBrick(findings, solid, corners);
    findings.withAxes("solids", solid, () => freeAxes(index, solid, mean(corners)));
    requireFewElements(
      findings,
      "solids",
      solid,
      [1, 2, 4].map((bit) =>
        Math.max(...corners.map((corner, n) => separation(corner, corners[n ^ bit]))),
      ),
    );
  }
}

export const BODY_RULES: Rule[] = [areasAreSound, solidsAreSound];
