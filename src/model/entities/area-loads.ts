import { amount, choice, flag, optional, quantity, reference } from "../fields.js";
import { choices, LOAD_DIRECTION } from "./choices.js";
import { define } from "./definition.js";
import { byJointPattern, gravityMultipliers, inSystem, pattern } from "./shared-fields.js";
import { onAreaFace } from "./springs.js";

const LOAD_PATH = choices("LoadPath", "What a uniform load on an area acts on.", {
  AREA: "The area itself.",
  ONE_WAY: "The frames in its plane, spanning along its axis 1.",
  TWO_WAY: "The frames in its plane, each point's load going to the nearest.",
});

const onArea = { area: reference("areas", "The loaded area."), pattern };

export const areaUniformLoads = define("area uniform load", "A force spread evenly over an area.", {
  ...onArea,
  direction: choice(LOAD_DIRECTION, "The force acts along it.", "GRAVITY"),
  ...inSystem,
  projected: flag("Whether the intensity is per projected area (global directions).", false),
  force: amount("force/length²", "Force per area."),
  path: choice(LOAD_PATH, "What carries it.", "AREA"),
});

export const areaPressureLoads = define("area pressure load", "Pressure on one face of an area.", {
  ...onArea,
  ...onAreaFace,
  pressure: amount("force/length²", "Positive pushes inward."),
  ...byJointPattern,
});

export const areaPorePressures = define(
  "area pore pressure",
  "Fluid pressure within an area. Only its gradient is a load.",
  {
    ...onArea,
    pressure: amount("force/length²", "The pressure."),
    ...byJointPattern,
  },
);

export const areaGravityLoads = define(
  "area gravity load",
  "An area's own weight, scaled and applied in any direction.",
  { ...onArea, ...gravityMultipliers },
);

export const areaTemperatureLoads = define(
  "area temperature load",
  "An area's temperature. Strain comes from how far the sum in a pattern is above the reference.",
  {
    ...onArea,
    temperature: optional(quantity("temperature", "Through the whole thickness.")),
    gradient3: amount("temperature/length", "In a shell or plate; positive makes the top hotter."),
    ...byJointPattern,
  },
);

export const areaStrainLoads = define(
  "area strain load",
  "Strain that an area takes on free of stress, in its local axes.",
  {
    ...onArea,
    strain11: amount("ratio", "Stretch along 1."),
    strain22: amount("ratio", "Stretch along 2."),
    strain12: amount("ratio", "Engineering shear strain."),
    curvature11: amount("1/length", "Curvature, as from M11."),
    curvature22: amount("1/length", "Curvature, as from M22."),
    curvature12: amount("1/length", "Engineering twist, as from M12."),
    ...byJointPattern,
  },
);

export const areaRotateLoads = define(
  "area rotate load",
  "Spins an asolid about its axis. Speeds in one pattern add up.",
  {
    ...onArea,
    speed: amount("cycles/s", "The angular speed."),
  },
);
