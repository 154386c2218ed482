import { test } from "vitest";
import { ORIGIN } from "../../src/numeric/vector3.js";
import { FIXED, solve } from "../support/structures.js";
import { EVEN_BODIES, LINES, named } from "./kinds.js";
import { about } from "./lines.js";
import { loadsOn } from "./resultants.js";
import { expectSame, FORCES, forDraws, modelOf, onJoint, single } from "./specimens.js";

test.each(named([...LINES, ...EVEN_BODIES]))(
  "%s: reactions balance its mass and each kind of load",
  (_, kind) => {
    forDraws(1, (pose, random) => {
      const specimen = single(kind, random, true);
      // On springs the element deforms and passes load from joint to joint.
      const jointSprings = specimen.points.map((point) =>
        onJoint(
          point,
          FIXED,
          FIXED.map(() => 500 + 400 * random()),
        ),
      );
      const held = () => (kind.slice ? FIXED : []);
      for (const [parts, total] of loadsOn(kind, specimen, pose)) {
        const result = solve(modelOf(kind, specimen, pose, held, { jointSprings, ...parts }));
        const reactions = specimen.points.map(({ name, position }) =>
          about(
            ORIGIN,
            position,
            FORCES.map((force) => result.reaction(name)[force]),
          ),
        );
        const sums = total.map((_, k) => -reactions.reduce((sum, one) => sum + one[k], 0));
        expectSame(
          sums,
          total,
          JSON.stringify(Object.entries(parts)[0]),
          Math.hypot(...total) || 1,
        );
      }
    });
  },
);
