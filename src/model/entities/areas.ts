import { amount, choice, flag, listOf, name, optional, quantity, reference } from "../fields.js";
import { choices } from "./choices.js";
import { define } from "./definition.js";
import { divisions, maxSize, meshOptions } from "./mesh-fields.js";
import { modifier, oriented, temperatures } from "./shared-fields.js";

const AREA_TYPE = choices("AreaType", "The element that an area is made of.", {
  SHELL: "Membrane and plate together.",
  MEMBRANE: "Forces in its plane, with drilling rotations.",
  PLATE: "Bending and transverse shear.",
  PLANE_STRESS: "A thin two-dimensional solid.",
  PLANE_STRAIN: "A long two-dimensional solid, with shear out of its plane.",
  ASOLID: "A sector of a solid of revolution.",
  UNSUPPORTED: "Imported, but Gusset cannot analyse it.",
});

/** Sections and areas both carry these; the two sets multiply. */
const areaModifiers = {
  f11Modifier: modifier("the membrane stiffness along 1"),
  f22Modifier: modifier("the membrane stiffness along 2"),
  f12Modifier: modifier("the membrane shear stiffness"),
  m11Modifier: modifier("the stiffness against M11"),
  m22Modifier: modifier("the stiffness against M22"),
  m12Modifier: modifier("the twisting stiffness"),
  v13Modifier: modifier("a thick plate's stiffness against V13"),
  v23Modifier: modifier("a thick plate's stiffness against V23"),
  massModifier: modifier("the mass"),
  weightModifier: modifier("the weight"),
};

export const areaSections = define("area section", "What an area is made of.", {
  name: name(),
  type: choice(AREA_TYPE, "The kind of element.", "SHELL"),
  material: optional(reference("materials", "Needed unless every area names its own.")),
  materialAngle: amount("degrees", "From the area's axis 1 to the material's, about axis 3."),
  thickness: optional(quantity("length", "Needed for all but an asolid.", { above: 0 })),
  bendingThickness: optional(
    quantity("length", "For bending and transverse shear, if it differs.", { above: 0 }),
  ),
  thickPlate: flag("Whether a shell or plate deforms in transverse shear.", false),
  drilling: flag("Whether a shell or membrane resists rotation about its normal.", true),
  incompatibleModes: flag("Whether a plane or an asolid has the bending modes.", true),
  arc: amount("degrees", "An asolid's sector; zero means one radian.", { min: 0, max: 360 }),
  coordinateSystem: optional(
    reference("coordinateSystems", "Whose Z is an asolid's axis; the global one if left out."),
  ),
  ...areaModifiers,
});

const CORNERS = { least: 3, most: 1000 };

export const areas = define("area", "A slab, a wall, or any other surface with straight edges.", {
  name: name(),
  joints: listOf(reference("joints", "The corners, anticlockwise as seen from +3."), CORNERS),
  section: optional(reference("areaSections", "Without one, the area only passes its loads on.")),
  material: optional(reference("materials", "Used in place of the section's material.")),
  angle: amount("degrees", "Turn of axes 1 and 2 about axis 3 from their default."),
  ...oriented,
  ...areaModifiers,
  addedMass: amount("mass/length²", "Mass besides the section's. It has no weight.", { min: 0 }),
  offsets: optional(
    listOf(quantity("length", "From each corner to a shell's mid-surface, along axis 3."), CORNERS),
  ),
  thicknesses: optional(
    listOf(
      quantity("length", "At each corner, in place of the section's two thicknesses.", {
        above: 0,
      }),
      CORNERS,
    ),
  ),
  ...temperatures,
  divisions1: divisions("the edge from the first corner to the second"),
  divisions2: divisions("the edge from the first corner to the last"),
  maxSize1: maxSize("along the first of those edges"),
  maxSize2: maxSize("along the second of those edges"),
  divideAtJoints: flag(
    "Whether the mesh takes in the joints that lie on the edges or inside.",
    false,
  ),
  ...meshOptions,
});
