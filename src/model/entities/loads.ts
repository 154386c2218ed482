import { amount, choice, flag, name, optional, quantity, reference, text } from "../fields.js";
import { AXES, LOAD_DIRECTION } from "./choices.js";
import { define } from "./definition.js";
import {
  byJointPattern,
  gravityMultipliers,
  inSystem,
  movements,
  pattern,
} from "./shared-fields.js";

export const loadPatterns = define("load pattern", "A named set of loads.", {
  name: name(),
  designType: text('What the loads are, in SAP2000\'s words: "Dead", "Live", "Wind".'),
  selfWeight: amount("ratio", "How many times the structure's own weight the pattern includes."),
});

const onJoint = {
  joint: reference("joints", "The loaded joint."),
  pattern,
  axes: choice(AXES, "The axes of the components.", "GLOBAL"),
  ...inSystem,
};
const onFrame = { frame: reference("frames", "The loaded frame."), pattern };
const direction = choice(LOAD_DIRECTION, "Forces act along it and moments about it.", "GRAVITY");
const fraction = { min: 0, max: 1 };

export const jointLoads = define("joint load", "Forces and moments on a joint.", {
  ...onJoint,
  f1: amount("force", "Force along 1."),
  f2: amount("force", "Force along 2."),
  f3: amount("force", "Force along 3."),
  m1: amount("force·length", "Moment about 1."),
  m2: amount("force·length", "Moment about 2."),
  m3: amount("force·length", "Moment about 3."),
});

export const groundDisplacements = define(
  "ground displacement",
  "Movement of the ground under a joint. It acts only through restraints and springs.",
  {
    ...onJoint,
    ...movements,
  },
);

export const framePointLoads = define(
  "frame point load",
  "A force or moment at a point of a frame. Give either ratio or distance.",
  {
    ...onFrame,
    direction,
    ...inSystem,
    ratio: optional(quantity("ratio", "Its place as a fraction of the length.", fraction)),
    distance: optional(quantity("length", "Its distance from end I.", { min: 0 })),
    force: amount("force", "The force."),
    moment: amount("force·length", "The moment."),
  },
);

export const frameDistributedLoads = define(
  "frame distributed load",
  "A uniform or trapezoidal load. It covers the whole frame unless a start or an end is given.",
  {
    ...onFrame,
    direction,
    ...inSystem,
    projected: flag("Whether the intensity is per projected length (global directions).", false),
    startRatio: optional(quantity("ratio", "Its start as a fraction of the length.", fraction)),
    endRatio: optional(quantity("ratio", "Its end as a fraction of the length.", fraction)),
    startDistance: optional(quantity("length", "Its start, from end I.", { min: 0 })),
    endDistance: optional(quantity("length", "Its end, from end I.", { min: 0 })),
    force: amount("force/length", "Force per length at the start."),
    endForce: optional(quantity("force/length", "Force per length at the end, if it differs.")),
    moment: amount("force·length/length", "Moment per length at the start."),
    endMoment: optional(
      quantity("force·length/length", "Moment per length at the end, if it differs."),
    ),
  },
);

export const frameGravityLoads = define(
  "frame gravity load",
  "A frame's own weight, scaled and applied in any direction.",
  {
    ...onFrame,
    ...gravityMultipliers,
  },
);

export const frameTemperatureLoads = define(
  "frame temperature load",
  "A frame's temperature. Strain comes from how far the sum in a pattern is above the reference.",
  {
    ...onFrame,
    temperature: optional(quantity("temperature", "Over the whole section.")),
    gradient2: amount("temperature/length", "Positive makes the +2 face hotter."),
    gradient3: amount("temperature/length", "Positive makes the +3 face hotter."),
    ...byJointPattern,
  },
);

export const frameStrainLoads = define(
  "frame strain load",
  "Strain that a frame takes on free of stress. Each has the sense that the positive force causes.",
  {
    ...onFrame,
    axial: amount("ratio", "Stretch per length, as from P."),
    shear2: amount("ratio", "Shear strain, as from V2."),
    shear3: amount("ratio", "Shear strain, as from V3."),
    twist: amount("1/length", "Twist per length, as from T."),
    curvature2: amount("1/length", "Curvature, as from M2."),
    curvature3: amount("1/length", "Curvature, as from M3."),
    ...byJointPattern,
  },
);

export const frameDeformationLoads = define(
  "frame deformation load",
  "A strain load given as its sum over the length: u1 is a lack of fit, r3 the angle that a positive M3 would bend.",
  { ...onFrame, ...movements },
);

export const jointPatterns = define(
  "joint pattern",
  "A number at every joint, zero unless given, by which loads vary over the structure.",
  { name: name() },
);

export const jointPatternValues = define(
  "joint pattern value",
  "A joint pattern's value at one joint. Several add up.",
  {
    jointPattern: reference("jointPatterns", "The pattern."),
    joint: reference("joints", "The joint."),
    value: amount("ratio", "The value."),
  },
);
