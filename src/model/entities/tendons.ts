import { amount, choice, flag, integer, name, optional, quantity, reference } from "../fields.js";
import { choices } from "./choices.js";
import { define } from "./definition.js";
import {
  byJointPattern,
  gravityMultipliers,
  modifier,
  pattern,
  temperatures,
} from "./shared-fields.js";

export const tendonSections = define("tendon section", "The steel of a tendon.", {
  name: name(),
  material: reference("materials", "The material."),
  area: quantity("length²", "Cross-sectional area.", { above: 0 }),
  asElements: flag(
    "Whether its tendons have stiffness, mass and weight, or act only as loads.",
    false,
  ),
  areaModifier: modifier("the axial stiffness"),
  massModifier: modifier("the mass"),
  weightModifier: modifier("the weight"),
});

export const tendons = define(
  "tendon",
  "Prestressing steel that acts on the frames, areas and solids that it passes through.",
  {
    name: name(),
    jointI: reference("joints", "Holds end I, if that lies in no object."),
    jointJ: reference("joints", "Holds end J, if that lies in no object."),
    section: reference("tendonSections", "Its steel."),
    maxSegmentLength: quantity("length", "It is analysed as straight pieces no longer than this.", {
      default: 1.524,
      above: 0,
    }),
    group: optional(reference("groups", "The only objects that it may act on.")),
    ...temperatures,
  },
);

const TENDON_POINT_TYPE = choices("TendonPointType", "How a tendon runs through a point.", {
  END: "The point ends a straight or a curved stretch.",
  PARABOLA: "On a parabola from the point before to the point after.",
  CIRCLE: "On a circular arc from the point before to the point after.",
});

export const tendonPoints = define(
  "tendon point",
  "A point of a tendon's path. With none, a tendon runs straight between its joints.",
  {
    tendon: reference("tendons", "The tendon."),
    order: integer("Points run from end I in the order of this number.", {}),
    type: choice(TENDON_POINT_TYPE, "How the path runs through it.", "END"),
    x: amount("length", "Global X."),
    y: amount("length", "Global Y."),
    z: amount("length", "Global Z."),
  },
);

const JACK_END = choices("JackEnd", "Where a tendon is stressed.", {
  I: "At end I.",
  J: "At end J.",
  BOTH: "At both ends.",
});

const onTendon = { tendon: reference("tendons", "The loaded tendon."), pattern };

export const prestressLoads = define(
  "prestress load",
  "Tension in a tendon, with its losses. Give either force or stress.",
  {
    ...onTendon,
    force: optional(quantity("force", "At the jack.", { min: 0 })),
    stress: optional(quantity("force/length²", "At the jack.", { min: 0 })),
    jackFrom: choice(JACK_END, "Where the jack is.", "I"),
    friction: amount("ratio", "Loss per radian of turning, μ.", { min: 0 }),
    wobble: amount("1/length", "Loss per length, K.", { min: 0 }),
    anchorageSet: amount("length", "Slip at the jack as it lets go.", { min: 0 }),
    shorteningLoss: amount(
      "force/length²",
      "From elastic shortening; elements work out their own.",
      { min: 0 },
    ),
    creepLoss: amount("force/length²", "From creep; not for elements.", { min: 0 }),
    shrinkageLoss: amount("force/length²", "From shrinkage; not for elements.", { min: 0 }),
    relaxationLoss: amount("force/length²", "From relaxation; not for elements.", { min: 0 }),
  },
);

export const tendonGravityLoads = define(
  "tendon gravity load",
  "A tendon's own weight, scaled and applied in any direction.",
  { ...onTendon, ...gravityMultipliers },
);

export const tendonStrainLoads = define(
  "tendon strain load",
  "Stretch that a tendon takes on free of stress. The three parts add up.",
  {
    ...onTendon,
    temperature: optional(quantity("temperature", "The tendon's temperature.")),
    strain: amount("ratio", "Stretch per length."),
    deformation: amount("length", "Stretch over the whole length."),
    ...byJointPattern,
  },
);
