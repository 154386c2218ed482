import { amount, reference } from "../fields.js";
import { define } from "./definition.js";
import { byJointPattern, gravityMultipliers, pattern } from "./shared-fields.js";
import { onSolidFace } from "./springs.js";

const onSolid = { solid: reference("solids", "The loaded solid."), pattern };

export const solidPressureLoads = define(
  "solid pressure load",
  "Pressure on one face of a solid.",
  {
    ...onSolid,
    ...onSolidFace,
    pressure: amount("force/length²", "Positive pushes inward."),
    ...byJointPattern,
  },
);

export const solidPorePressures = define(
  "solid pore pressure",
  "Fluid pressure within a solid. Only its gradient is a load.",
  {
    ...onSolid,
    pressure: amount("force/length²", "The pressure."),
    ...byJointPattern,
  },
);

export const solidGravityLoads = define(
  "solid gravity load",
  "A solid's own weight, scaled and applied in any direction.",
  { ...onSolid, ...gravityMultipliers },
);

export const solidTemperatureLoads = define(
  "solid temperature load",
  "A solid's temperature. Strain comes from how far the sum in a pattern is above the reference.",
  {
    ...onSolid,
    temperature: amount("temperature", "The temperature."),
    ...byJointPattern,
  },
);

export const solidStrainLoads = define(
  "solid strain load",
  "Strain that a solid takes on free of stress, in its local axes.",
  {
    ...onSolid,
    strain11: amount("ratio", "Stretch along 1."),
    strain22: amount("ratio", "Stretch along 2."),
    strain33: amount("ratio", "Stretch along 3."),
    strain12: amount("ratio", "Engineering shear strain in the 1-2 plane."),
    strain13: amount("ratio", "Engineering shear strain in the 1-3 plane."),
    strain23: amount("ratio", "Engineering shear strain in the 2-3 plane."),
    ...byJointPattern,
  },
);
