import { describe, test } from "vitest";
import { FIXED, solve } from "../support/structures.js";
import { LINES, named } from "./kinds.js";
import { expectSame, FORCES, forDraws, modelOf, notHeldBy, onJoint, single } from "./specimens.js";

describe.each(named(LINES))("%s", (_, kind) => {
  const cantilever = (specimen, pose, parts) =>
    solve(
      modelOf(
        kind,
        specimen,
        pose,
        (point) => (point === specimen.points.at(-1) ? notHeldBy(kind) : FIXED),
        parts,
      ),
    );

  test("has the exact movements and forces under any load at end J", () => {
    forDraws(5, (pose, random) => {
      const specimen = single(kind, random);
      const [joints, tip] = [
        specimen.points.map(({ position }) => position),
        specimen.points.at(-1),
      ];
      const load = FIXED.map((dof) => (kind.dofs.includes(dof) ? 10 * random() : 0));
      const result = cantilever(specimen, pose, { jointLoads: [onJoint(tip, FORCES, load)] });
      const { movement, forces } = kind.exact(joints, load);
      const moved = result.moved(tip.name);
      expectSame(
        FIXED.map((dof) => moved[dof]),
        movement,
        "movements",
      );
      const rows = result.rows(kind.table);
      const exact = rows.map(({ station }) => forces(station / kind.line?.(joints).length));
      expectSame(
        rows.flatMap((row, n) => Object.keys(exact[n]).map((column) => row[column])),
        exact.flatMap(Object.values),
        "forces",
      );
    });
  });
});
