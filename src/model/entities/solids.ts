import { amount, flag, listOf, name, reference } from "../fields.js";
import { define } from "./definition.js";
import { divisions, maxSize, meshOptions } from "./mesh-fields.js";
import { oriented, temperatures, threeAngles } from "./shared-fields.js";

export const solidProperties = define("solid property", "What a solid is made of.", {
  name: name(),
  material: reference("materials", "The material."),
  materialAngleA: amount("degrees", "First turn from the solid's axes to the material's, about 3."),
  materialAngleB: amount("degrees", "Second turn, about the new axis 2."),
  materialAngleC: amount("degrees", "Third turn, about the new axis 1."),
  incompatibleModes: flag("Whether its elements have the bending modes.", true),
});

export const solids = define(
  "solid",
  "A brick. Repeat joints to make a wedge, a pyramid or a tetrahedron.",
  {
    name: name(),
    joints: listOf(
      reference(
        "joints",
        "1-2-4-3 run anticlockwise around the base, seen from 5-6-8-7 above them.",
      ),
      { least: 8, most: 8 },
    ),
    property: reference("solidProperties", "What it is made of."),
    ...threeAngles,
    ...oriented,
    ...temperatures,
    divisions1: divisions("the edge from joint 1 to 2"),
    divisions2: divisions("the edge from joint 1 to 3"),
    divisions3: divisions("the edge from joint 1 to 5"),
    maxSize1: maxSize("from joint 1 to 2"),
    maxSize2: maxSize("from joint 1 to 3"),
    maxSize3: maxSize("from joint 1 to 5"),
    ...meshOptions,
  },
);
