import { amount, choice, flag, name, optional, reference, text } from "../fields.js";
import { choices } from "./choices.js";
import { define } from "./definition.js";
import { inSystem, triple } from "./shared-fields.js";

export const coordinateSystems = define(
  "coordinate system",
  "Fixed axes other than the global ones. Each has a rectangular, a cylindrical and a spherical form.",
  {
    name: name(),
    x: amount("length", "Global X of the origin."),
    y: amount("length", "Global Y of the origin."),
    z: amount("length", "Global Z of the origin."),
    aboutZ: amount("degrees", "First turn, about Z."),
    aboutY: amount("degrees", "Second turn, about the new Y."),
    aboutX: amount("degrees", "Third turn, about the new X."),
  },
);

const GRID_AXIS = choices("GridAxis", "The coordinate that is constant on a grid line.", {
  X: "X.",
  Y: "Y.",
  Z: "Z: a level.",
  R: "The radius about Z.",
  T: "The angle about Z, from X.",
});

export const gridLines = define("grid line", "A line to draw by. It changes no result.", {
  ...inSystem,
  axis: choice(GRID_AXIS, "The coordinate that it fixes.", "X"),
  label: text("What its bubble shows."),
  coordinate: amount("length", "Its X, Y, Z or radius."),
  angle: amount("degrees", "Its angle, for the axis T."),
  primary: flag("Whether it is a main line.", true),
  visible: flag("Whether it is shown.", true),
});

const LOCAL_PLANE = choices(
  "LocalPlane",
  "The local axis that is set first, then the one that lies towards the plane vector.",
  {
    PLANE_12: "Axis 1, then 2. For any object but an area.",
    PLANE_13: "Axis 1, then 3. For any object but an area.",
    PLANE_21: "Axis 2, then 1. For joints, solids and section cuts.",
    PLANE_23: "Axis 2, then 3. For joints, solids and section cuts.",
    PLANE_31: "Axis 3, then 1. For any object but a frame or a link.",
    PLANE_32: "Axis 3, then 2. For any object but a frame or a link.",
  },
);

export const COORDINATE_DIRECTION = choices(
  "CoordinateDirection",
  "The way that a coordinate grows, at the object's centre.",
  {
    X: "+X.",
    Y: "+Y.",
    Z: "+Z.",
    CR: "Away from the Z axis.",
    CA: "Around the Z axis.",
    SB: "Down the meridian, away from +Z.",
    SR: "Away from the origin.",
    MINUS_X: "−X.",
    MINUS_Y: "−Y.",
    MINUS_Z: "−Z.",
    MINUS_CR: "Towards the Z axis.",
    MINUS_CA: "Backwards around the Z axis.",
    MINUS_SB: "Up the meridian, towards +Z.",
    MINUS_SR: "Towards the origin.",
  },
);

export const orientations = define(
  "orientation",
  "A rule that sets local axes from two reference vectors. Each is the stated vector, else the " +
    "line between two joints, else a coordinate direction. An object whose shape fixes the first axis uses only the plane vector.",
  {
    name: name(),
    plane: choice(LOCAL_PLANE, "The axes that the two vectors set.", "PLANE_31"),
    axisSystem: optional(reference("coordinateSystems", "Of axisVector and axisDirection.")),
    axisVector: triple("ratio", "The axis vector's X, Y and Z."),
    axisFrom: optional(reference("joints", "Where the axis vector starts; else the centre.")),
    axisTo: optional(reference("joints", "Where it ends; else the centre.")),
    axisDirection: choice(COORDINATE_DIRECTION, "The axis vector, failing those.", "Z"),
    planeSystem: optional(
      reference("coordinateSystems", "Of planeVector and the plane directions."),
    ),
    planeVector: triple("ratio", "The plane vector's X, Y and Z."),
    planeFrom: optional(reference("joints", "Where the plane vector starts; else the centre.")),
    planeTo: optional(reference("joints", "Where it ends; else the centre.")),
    planeDirection: choice(COORDINATE_DIRECTION, "The plane vector, failing those.", "X"),
    secondDirection: choice(
      COORDINATE_DIRECTION,
      "Used where the others lie along the first axis.",
      "Y",
    ),
  },
);
