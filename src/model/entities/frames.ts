import {
  amount,
  choice,
  choiceSet,
  type Field,
  flag,
  integer,
  name,
  optional,
  quantity,
  reference,
} from "../fields.js";
import type { Dimension } from "../units.js";
import { AXES, choices, FRAME_FORCE } from "./choices.js";
import { define } from "./definition.js";
import { modifiers } from "./sections.js";
import { MAX_DIVISIONS, oriented, temperatures, triple } from "./shared-fields.js";

/** Between eighth points, a uniform load's moment can peak by no more than 1/64 of wL²/8. */
export const USUAL_STATIONS = 9;

export const CARDINAL_POINT = choices(
  "CardinalPoint",
  "A point of the box around a section. Top is +2 and left is −3.",
  {
    BOTTOM_LEFT: "Point 1.",
    BOTTOM_CENTRE: "Point 2.",
    BOTTOM_RIGHT: "Point 3.",
    MIDDLE_LEFT: "Point 4.",
    MIDDLE_CENTRE: "Point 5.",
    MIDDLE_RIGHT: "Point 6.",
    TOP_LEFT: "Point 7.",
    TOP_CENTRE: "Point 8.",
    TOP_RIGHT: "Point 9.",
    CENTROID: "Point 10.",
    SHEAR_CENTRE: "Point 11.",
  },
);

function fixity(dimension: Dimension, force: string, end: string): Field<number> {
  return amount(dimension, `Stiffness of a spring across the release of ${force} at end ${end}.`, {
    min: 0,
  });
}

export const frames = define("frame", "A straight beam, column, brace or truss member.", {
  name: name(),
  jointI: reference("joints", "Where the frame starts."),
  jointJ: reference("joints", "Where it ends; axis 1 points this way."),
  section: reference("frameSections", "Its cross-section."),
  material: optional(reference("materials", "Used in place of the section's material.")),
  angle: amount("degrees", "Turn of axes 2 and 3 about axis 1 from their default."),
  ...oriented,
  releasesI: choiceSet(FRAME_FORCE, "The forces that are zero at the face at end I."),
  releasesJ: choiceSet(FRAME_FORCE, "The forces that are zero at the face at end J."),
  fixityPI: fixity("force/length", "P", "I"),
  fixityV2I: fixity("force/length", "V2", "I"),
  fixityV3I: fixity("force/length", "V3", "I"),
  fixityTI: fixity("force·length/radian", "T", "I"),
  fixityM2I: fixity("force·length/radian", "M2", "I"),
  fixityM3I: fixity("force·length/radian", "M3", "I"),
  fixityPJ: fixity("force/length", "P", "J"),
  fixityV2J: fixity("force/length", "V2", "J"),
  fixityV3J: fixity("force/length", "V3", "J"),
  fixityTJ: fixity("force·length/radian", "T", "J"),
  fixityM2J: fixity("force·length/radian", "M2", "J"),
  fixityM3J: fixity("force·length/radian", "M3", "J"),
  ...modifiers,
  addedMass: amount("mass/length", "Mass besides the section's. It has no weight.", { min: 0 }),
  cardinalPoint: choice(
    CARDINAL_POINT,
    "The point of the section that runs between the joints.",
    "CENTROID",
  ),
  mirror2: flag("Whether the section is mirrored about axis 2.", false),
  mirror3: flag("Whether the section is mirrored about axis 3.", false),
  jointOffsetI: triple("length", "From joint I to the frame's end."),
  jointOffsetJ: triple("length", "From joint J to the frame's end."),
  offsetAxes: choice(
    AXES,
    "The axes of the joint offsets; local means before the offsets.",
    "LOCAL",
  ),
  offsetSystem: optional(reference("coordinateSystems", "Of joint offsets that are not local.")),
  offsetsAct: flag(
    "Whether the cardinal point and joint offsets count in analysis, or only in drawing.",
    true,
  ),
  endOffsetI: amount("length", "From end I to the face of the support.", { min: 0 }),
  endOffsetJ: amount("length", "From end J to the face of the support.", { min: 0 }),
  autoEndOffsets: flag(
    "Whether the end offsets are instead half the depth of the connected frames.",
    false,
  ),
  rigidFactor: amount("ratio", "The share of each end offset that is rigid in bending and shear.", {
    min: 0,
    max: 1,
  }),
  sectionLength: optional(
    quantity("length", "The length of a non-prismatic section that runs over several frames.", {
      above: 0,
    }),
  ),
  sectionStart: amount("ratio", "The share of that length that lies before end I.", {
    min: 0,
    max: 1,
  }),
  ...temperatures,
  takesAreaLoad: flag("Whether loads carried from areas to frames may come to it.", true),
  divideAtJoints: flag("Whether the frame connects to the joints that lie on it.", true),
  divideAtCrossings: flag("Whether it connects to the frames and area edges that cross it.", false),
  minSegments: integer("Divides the frame into at least this many equal segments.", {
    default: 1,
    min: 1,
    max: MAX_DIVISIONS,
  }),
  maxSegmentLength: optional(
    quantity("length", "Divides the frame into segments no longer than this.", { above: 0 }),
  ),
  minStations: optional(
    integer(
      `The least number of evenly spaced stations; ${USUAL_STATIONS} if no spacing is given either.`,
      { min: 2, max: MAX_DIVISIONS },
    ),
  ),
  maxStationSpacing: optional(
    quantity("length", "The greatest distance between result stations.", { above: 0 }),
  ),
});
