import { amount, choice, choiceSet, type Field, name, quantity, reference } from "../fields.js";
import { AXES, choiceList, choices, DOF } from "./choices.js";
import { define } from "./definition.js";
import { inSystem, oriented, stiffnessTerms, threeAngles } from "./shared-fields.js";

function coordinate(doc: string): Field<number> {
  return quantity("length", doc, { default: 0, alwaysStored: true });
}

export const joints = define("joint", "A point at which members meet, or are held or loaded.", {
  name: name(),
  x: coordinate("Global X."),
  y: coordinate("Global Y."),
  z: coordinate("Global Z, which is up."),
  restraints: choiceSet(DOF, "The local directions in which the joint is held."),
  ...threeAngles,
  ...oriented,
});

export const jointSprings = define("joint spring", "Springs from a joint to the ground.", {
  joint: reference("joints", "The supported joint."),
  axes: choice(AXES, "The axes of the springs.", "LOCAL"),
  ...inSystem,
  ...stiffnessTerms,
});

export const jointMasses = define("joint mass", "Mass added at a joint. It has no weight.", {
  joint: reference("joints", "The joint."),
  axes: choice(AXES, "The axes of the masses.", "LOCAL"),
  ...inSystem,
  u1: amount("mass", "Mass along 1.", { min: 0 }),
  u2: amount("mass", "Mass along 2.", { min: 0 }),
  u3: amount("mass", "Mass along 3.", { min: 0 }),
  r1: amount("mass·length²", "Moment of inertia about 1.", { min: 0 }),
  r2: amount("mass·length²", "Moment of inertia about 2.", { min: 0 }),
  r3: amount("mass·length²", "Moment of inertia about 3.", { min: 0 }),
});

const CONSTRAINT_TYPE = choices("ConstraintType", "How constrained joints move together.", {
  BODY: "As a rigid body, in the chosen directions.",
  DIAPHRAGM: "As a plane that is rigid in itself.",
  PLATE: "As a plane that does not bend.",
  ROD: "Equally along an axis.",
  BEAM: "As a line that does not bend.",
  EQUAL: "Equally, in the chosen directions of the coordinate system.",
  LOCAL: "Equally, in the chosen directions of each joint's own axes.",
  WELD: "Those that coincide, as a rigid body.",
});

const CONSTRAINT_AXIS = choices("ConstraintAxis", "The normal or the axis of a constraint.", {
  AUTO: "Found from the places of the joints; Z if they do not settle it.",
  X: "X of the coordinate system.",
  Y: "Y of the coordinate system.",
  Z: "Z of the coordinate system.",
});

export const constraints = define("constraint", "Ties the movements of joints together, exactly.", {
  name: name(),
  type: choice(CONSTRAINT_TYPE, "The kind of tie.", "BODY"),
  ...inSystem,
  axis: choice(CONSTRAINT_AXIS, "For a diaphragm, plate, rod or beam.", "AUTO"),
  dofs: choiceSet(
    DOF,
    "For the other types: the tied directions. But for LOCAL, 1, 2 and 3 are X, Y and Z.",
    choiceList(DOF),
  ),
  tolerance: quantity("length", "For a weld: joints this close coincide.", {
    default: 0.001,
    min: 0,
  }),
});

export const constrainedJoints = define("constrained joint", "Puts a joint in a constraint.", {
  constraint: reference("constraints", "The constraint."),
  joint: reference("joints", "The joint."),
});
