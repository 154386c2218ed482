import { type Field, flag, integer, optional, quantity } from "../fields.js";
import { MAX_DIVISIONS } from "./shared-fields.js";

export function divisions(edge: string): Field<number> {
  return integer(`The least number of elements along ${edge}.`, {
    default: 1,
    min: 1,
    max: MAX_DIVISIONS,
  });
}

export function maxSize(where: string): Field<number | undefined> {
  return optional(quantity("length", `The greatest size of an element ${where}.`, { above: 0 }));
}

export const meshOptions = {
  restrainEdges: flag(
    "Whether new joints on an edge get the restraints and constraints that its two corners share.",
    false,
  ),
  restrainFaces: flag("Whether new joints on a face get those that all its corners share.", false),
  edgeConstraints: flag(
    "Whether joints that lie on an element's edge or face, but are not its own, follow it.",
    false,
  ),
};
