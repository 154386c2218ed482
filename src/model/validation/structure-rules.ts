import { MAX_DIVISIONS } from "../entities/shared-fields.js";
import { frameLength } from "../geometry.js";
import type { Frame } from "../model.js";
import { sectionProperties, shapeProblem, shapeProperties } from "../sections/properties.js";
import type { Findings, Rule } from "./findings.js";

/** Fillets and tapers keep a rolled shape well within this of its plates. */
const STATED_PROPERTY_MARGIN = 0.2;
const SHORTEST_FRAME = 1e-9;

function sectionsAreSound(findings: Findings): void {
  for (const section of findings.index.model.frameSections) {
    const problem = shapeProblem(section);
    if (problem) {
      findings.error("INVALID_SECTION", "frameSections", section, problem.field, problem.cause);
    } else if (section.shape === "GENERAL" && section.area === undefined) {
      const cause = "is required for a general section; or give the section a shape";
      findings.error("INVALID_SECTION", "frameSections", section, "area", cause);
    }
    const { i22, i33, i23 } = sectionProperties(section);
    if (i23 !== 0 && i23 ** 2 >= i22 * i33) {
      const cause = "must be smaller than the root of i22 times i33";
      findings.error("INVALID_SECTION", "frameSections", section, "i23", cause);
    }
  }
}

function statedPropertiesSuitTheShape(findings: Findings): void {
  for (const section of findings.index.model.frameSections) {
    const computed = shapeProperties(section);
    if (!computed) continue;
    const field = (["area", "i33"] as const).find(
      (name) =>
        Math.abs((section[name] ?? computed[name]) / computed[name] - 1) > STATED_PROPERTY_MARGIN,
    );
    if (!field) continue;
    const cause = "is far from what the dimensions give; the stated value is the one used";
    findings.warning("STATED_PROPERTY", "frameSections", section, field, cause);
  }
}

function framesAreSound(findings: Findings): void {
  const { index } = findings;
  for (const frame of index.model.frames) {
    const length = frameLength(index, frame);
    if (length < SHORTEST_FRAME) {
      findings.error("ZERO_LENGTH", "frames", frame, "", "has both ends at one point");
    }
    const section = index.get("frameSections", frame.section);
    if (section.shape !== "UNSUPPORTED" && (frame.material ?? section.material) === undefined) {
      const cause = `is required, since section ${section.name} has none`;
      findings.error("INVALID_VALUE", "frames", frame, "material", cause);
    }
    for (const field of ["maxStationSpacing", "maxSegmentLength"] as const) {
      if (length / (frame[field] ?? length) > MAX_DIVISIONS) {
        const cause = `would divide the frame into more than ${MAX_DIVISIONS} parts`;
        findings.error("INVALID_VALUE", "frames", frame, field, cause);
      }
    }
  }
}

function looseReleases({ releasesI, releasesJ }: Frame): string | undefined {
  const both = releasesI.filter((force) => releasesJ.includes(force));
  const sliding = both.find((force) => force !== "M2" && force !== "M3");
  if (sliding) return `${sliding} at both ends`;
  for (const moment of both) {
    const shear = moment === "M3" ? "V2" : "V3";
    if (releasesI.includes(shear) || releasesJ.includes(shear)) {
      return `${moment} at both ends and ${shear} at one`;
    }
  }
  return undefined;
}

function releasesAreStable(findings: Findings): void {
  for (const frame of findings.index.model.frames) {
    const loose = looseReleases(frame);
    if (!loose) continue;
    const cause = `and releasesJ free ${loose}, which leaves the frame unstable`;
    findings.error("UNSTABLE_RELEASES", "frames", frame, "releasesI", cause);
  }
}

function groupMembersNameOneObject(findings: Findings): void {
  for (const member of findings.index.model.groupMembers) {
    if ((member.joint === undefined) === (member.frame === undefined)) {
      findings.error(
        "INVALID_VALUE",
        "groupMembers",
        member,
        "",
        "needs a joint or a frame, not both",
      );
    }
  }
}

export const STRUCTURE_RULES: Rule[] = [
  sectionsAreSound,
  statedPropertiesSuitTheShape,
  framesAreSound,
  releasesAreStable,
  groupMembersNameOneObject,
];
