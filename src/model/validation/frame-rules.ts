import { added, dot } from "../../numeric/vector3.js";
import { frameLine, jointPosition } from "../axes.js";
import { choiceList, FRAME_FORCE } from "../entities/choices.js";
import { MAX_DIVISIONS } from "../entities/shared-fields.js";
import { frameLength } from "../geometry.js";
import { groupBy } from "../model-index.js";
import type { Frame } from "../model.js";
import type { Findings, Rule } from "./findings.js";

const SHORTEST_FRAME = 1e-9;
const FORCES = choiceList(FRAME_FORCE);

function checkLine(findings: Findings, frame: Frame): void {
  const { index } = findings;
  if ((frame.orientation ?? frame.jointOffsetI ?? frame.jointOffsetJ) === undefined) return;
  const line = findings.withAxes("frames", frame, () => frameLine(index, frame));
  const drawn = added(jointPosition(index, frame.jointJ), jointPosition(index, frame.jointI), -1);
  if (line && !(dot(added(line.ends[1], line.ends[0], -1), drawn) > 1e-6 * dot(drawn, drawn))) {
    findings.error(
      "ZERO_LENGTH",
      "frames",
      frame,
      "jointOffsetJ",
      "and jointOffsetI leave the frame no length",
    );
  }
}

function framesAreSound(findings: Findings): void {
  const { index } = findings;
  const segments = groupBy(index.model.sectionSegments, ({ section }) => section);
  for (const frame of index.model.frames) {
    const length = frameLength(index, frame);
    if (length < SHORTEST_FRAME)
      findings.error("ZERO_LENGTH", "frames", frame, "", "has both ends at one point");
    else checkLine(findings, frame);
    const whole = index.get("frameSections", frame.section);
    const parts = segments
      .get(whole.id)
      ?.flatMap(({ startSection, endSection = startSection }) => [startSection, endSection]) ?? [
      whole.id,
    ];
    const bare = parts
      .map((id) => index.get("frameSections", id))
      .find(
        ({ shape, material }) =>
          shape !== "UNSUPPORTED" &&
          shape !== "NONPRISMATIC" &&
          (frame.material ?? material ?? whole.material) === undefined,
      );
    if (bare)
      findings.error(
        "INVALID_VALUE",
        "frames",
        frame,
        "material",
        `is required, since section ${bare.name} has none`,
      );
    for (const field of ["maxStationSpacing", "maxSegmentLength"] as const) {
      if (length / (frame[field] ?? length) > MAX_DIVISIONS) {
        const cause = `would divide the frame into more than ${MAX_DIVISIONS} parts`;
        findings.error("INVALID_VALUE", "frames", frame, field, cause);
      }
    }
    if (frame.offsetSystem !== undefined && frame.offsetAxes === "LOCAL")
      findings.error("INVALID_VALUE", "frames", frame, "offsetSystem", "needs offsetAxes GLOBAL");
    if (frame.autoEndOffsets && frame.endOffsetI + frame.endOffsetJ > 0)
      findings.error(
        "INVALID_VALUE",
        "frames",
        frame,
        "autoEndOffsets",
        "and stated end offsets cannot both be given",
      );
    const room =
      frame.sectionLength === undefined ? length : frame.sectionLength * (1 - frame.sectionStart);
    if (
      segments.has(whole.id) &&
      (room < length * (1 - 1e-3) || (frame.sectionLength === undefined && frame.sectionStart > 0))
    ) {
      findings.warning(
        "INVALID_VALUE",
        "frames",
        frame,
        "sectionLength",
        "ends before the frame does, so the last section runs on to end J",
      );
    }
  }
}

function looseReleases(frame: Frame): string | undefined {
  const [atI, atJ] = (["I", "J"] as const).map((end) =>
    frame[`releases${end}`].filter((force) => frame[`fixity${force}${end}`] === 0),
  );
  const both = atI.filter((force) => atJ.includes(force));
  const sliding = both.find((force) => force !== "M2" && force !== "M3");
  if (sliding) return `${sliding} at both ends`;
  for (const moment of both) {
    const shear = moment === "M3" ? "V2" : "V3";
    if (atI.includes(shear) || atJ.includes(shear))
      return `${moment} at both ends and ${shear} at one`;
  }
  return undefined;
}

const FIXITIES = (["I", "J"] as const).flatMap((end) =>
  FORCES.map((force) => ({
    force,
    field: `fixity${force}${end}` as const,
    releases: `releases${end}` as const,
  })),
);

function releasesAreStable(findings: Findings): void {
  for (const frame of findings.index.model.frames) {
    const loose = frame.releasesI.length + frame.releasesJ.length > 0 && looseReleases(frame);
    if (loose) {
      const cause = `and releasesJ free ${loose}, which leaves the frame unstable`;
      findings.error("UNSTABLE_RELEASES", "frames", frame, "releasesI", cause);
    }
    for (const { force, field, releases } of FIXITIES) {
      if (frame[field] > 0 && !frame[releases].includes(force))
        findings.error("INVALID_VALUE", "frames", frame, field, `needs ${force} in ${releases}`);
    }
  }
}

export const FRAME_RULES: Rule[] = [framesAreSound, releasesAreStable];
