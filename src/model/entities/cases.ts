import { amount, choice, flag, integer, name, optional, quantity, reference } from "../fields.js";
import { CASE_TYPE, COMBINATION_TYPE } from "./choices.js";
import { define } from "./definition.js";
import { inSystem } from "./shared-fields.js";

const MAX_STEPS = 10_000;

const scale = quantity("ratio", "The scale factor.", { default: 1 });

export const loadCases = define("load case", "One analysis of the structure.", {
  name: name(),
  type: choice(CASE_TYPE, "The kind of analysis.", "LINEAR_STATIC"),
  run: flag("Whether a run that names no cases includes it.", true),
  initialCase: optional(
    reference(
      "loadCases",
      "The case whose final stiffness this one uses. It runs first, and must succeed.",
    ),
  ),
});

export const caseLoads = define("case load", "Applies a load pattern in a load case.", {
  loadCase: reference("loadCases", "The case."),
  pattern: reference("loadPatterns", "The pattern applied."),
  scale,
  step: optional(
    integer("In a multi-step case, the one step that it acts in; else it acts in all.", {
      min: 1,
      max: MAX_STEPS,
    }),
  ),
});

export const caseAccelerations = define(
  "case acceleration",
  "Accelerates the ground in a load case, which loads every mass the opposite way.",
  {
    loadCase: reference("loadCases", "The case."),
    ...inSystem,
    x: amount("length/s²", "Along X."),
    y: amount("length/s²", "Along Y."),
    z: amount("length/s²", "Along Z."),
    rx: amount("radians/s²", "About the X axis."),
    ry: amount("radians/s²", "About the Y axis."),
    rz: amount("radians/s²", "About the Z axis."),
  },
);

export const combinations = define("combination", "Combined results of cases and combinations.", {
  name: name(),
  type: choice(COMBINATION_TYPE, "How its terms combine.", "ADDITIVE"),
});

export const combinationTerms = define(
  "combination term",
  "Puts one load case, or one other combination, in a combination.",
  {
    combination: reference("combinations", "The combination that holds the term."),
    loadCase: optional(reference("loadCases", "The term, if it is a load case.")),
    subCombination: optional(reference("combinations", "The term, if it is a combination.")),
    scale,
  },
);
