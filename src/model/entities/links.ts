import { amount, choiceSet, name, optional, quantity, reference } from "../fields.js";
import { DOF } from "./choices.js";
import { define } from "./definition.js";
import {
  gravityMultipliers,
  movements,
  oriented,
  pattern,
  stiffnessTerms,
} from "./shared-fields.js";

export const linkProperties = define(
  "link property",
  "The six springs of a link, in its local axes.",
  {
    name: name(),
    fixed: choiceSet(DOF, "The directions in which the link does not deform."),
    ...stiffnessTerms,
    shearDistance2: amount("length", "From end J to the spring along 2."),
    shearDistance3: amount("length", "From end J to the spring along 3."),
    dampingU1: amount("force·s/length", "Damping along 1. Statics does not use it.", { min: 0 }),
    dampingU2: amount("force·s/length", "Damping along 2.", { min: 0 }),
    dampingU3: amount("force·s/length", "Damping along 3.", { min: 0 }),
    dampingR1: amount("force·length·s/radian", "Damping about 1.", { min: 0 }),
    dampingR2: amount("force·length·s/radian", "Damping about 2.", { min: 0 }),
    dampingR3: amount("force·length·s/radian", "Damping about 3.", { min: 0 }),
    mass: amount("mass", "Half goes to each end.", { min: 0 }),
    weight: amount("force", "Half goes to each end.", { min: 0 }),
    inertia1: amount("mass·length²", "Moment of inertia about 1.", { min: 0 }),
    inertia2: amount("mass·length²", "Moment of inertia about 2.", { min: 0 }),
    inertia3: amount("mass·length²", "Moment of inertia about 3.", { min: 0 }),
  },
);

export const links = define("link", "Springs between two joints, or from the ground to one.", {
  name: name(),
  jointI: optional(reference("joints", "Where the link starts; the ground, if left out.")),
  jointJ: reference("joints", "Where it ends. Axis 1 points this way, or up if it has no length."),
  property: reference("linkProperties", "Its springs."),
  factor: quantity("ratio", "Multiplies the stiffness, mass and weight.", { default: 1, min: 0 }),
  angle: amount("degrees", "Turn of axes 2 and 3 about axis 1 from their default."),
  ...oriented,
});

const onLink = { link: reference("links", "The loaded link."), pattern };

export const linkGravityLoads = define(
  "link gravity load",
  "A link's own weight, scaled and applied in any direction.",
  { ...onLink, ...gravityMultipliers },
);

export const linkDeformationLoads = define(
  "link deformation load",
  "Deformations that a link takes on free of force.",
  { ...onLink, ...movements },
);
