import { choice, choiceSet, cosmetic, quantity } from "../fields.js";
import { choiceList, FORCE_UNIT, GLOBAL_DOF, LENGTH_UNIT, TEMPERATURE_UNIT } from "./choices.js";
import { define } from "./definition.js";

export const settings = define("settings", "What holds for the whole model.", {
  forceUnit: cosmetic(choice(FORCE_UNIT, "The display unit of force.", "KN")),
  lengthUnit: cosmetic(choice(LENGTH_UNIT, "The display unit of length.", "M")),
  temperatureUnit: cosmetic(choice(TEMPERATURE_UNIT, "The display unit of temperature.", "C")),
  availableDofs: choiceSet(
    GLOBAL_DOF,
    "The directions in which joints may move. The others are held, and report no reactions.",
    choiceList(GLOBAL_DOF),
  ),
  tolerance: quantity("length", "A joint this close to a frame lies on it.", {
    default: 0.001,
    min: 0,
  }),
});
