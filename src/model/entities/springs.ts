import { choice, integer, quantity, reference } from "../fields.js";
import { choices } from "./choices.js";
import { define } from "./definition.js";
import { inSystem, triple } from "./shared-fields.js";

const SPRING_DIRECTION = choices("SpringDirection", "The line along which a spring acts.", {
  LOCAL_1: "The object's axis 1.",
  LOCAL_2: "The object's axis 2.",
  LOCAL_3: "The object's axis 3.",
  NORMAL: "Normal to the face of an area or a solid.",
  VECTOR: "The spring's vector.",
});

export const AREA_FACE = choices("AreaFace", "A face of an area.", {
  BOTTOM: "The −3 face.",
  TOP: "The +3 face.",
  EDGE: "The side that runs from the corner numbered `edge` to the next.",
});

export const onAreaFace = {
  face: choice(AREA_FACE, "The face.", "BOTTOM"),
  edge: integer("Which side, if the face is EDGE.", { default: 1, min: 1 }),
};

export const onSolidFace = {
  face: integer("Faces 1 to 6 have joints 1265, 2486, 3487, 1375, 1243 and 5678.", {
    min: 1,
    max: 6,
  }),
};

const along = {
  vector: triple("ratio", "X, Y and Z of the direction VECTOR."),
  ...inSystem,
};

export const frameSprings = define(
  "frame spring",
  "Springs to the ground along a frame, lumped at the ends of its segments.",
  {
    frame: reference("frames", "The supported frame."),
    stiffness: quantity("force/length²", "Per length of the frame.", { min: 0 }),
    direction: choice(SPRING_DIRECTION, "The line of action.", "LOCAL_2"),
    ...along,
  },
);

const perArea = {
  stiffness: quantity("force/length³", "Per area of the face.", { min: 0 }),
  direction: choice(SPRING_DIRECTION, "The line of action.", "NORMAL"),
  ...along,
};

export const areaSprings = define(
  "area spring",
  "Springs to the ground over a face of an area, lumped at the joints of its mesh.",
  {
    area: reference("areas", "The supported area."),
    ...onAreaFace,
    ...perArea,
  },
);

export const solidSprings = define(
  "solid spring",
  "Springs to the ground over a face of a solid, lumped at the joints of its mesh.",
  {
    solid: reference("solids", "The supported solid."),
    ...onSolidFace,
    ...perArea,
  },
);
