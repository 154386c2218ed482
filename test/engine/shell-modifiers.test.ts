import { describe, test } from "vitest";
import { expectNear, FIXED, solve } from "../support/structures.js";
import { ET, jointsAt, PLATE_D, withBodies } from "../support/surfaces.js";

/** The section's modifier times the area's. */
const FACTOR = 0.5 * 0.4;

/** G·t, with ν = 0. */
const GT = ET / 2;

function modified(term, places, { section = {}, area = {}, ...parts }) {
  return solve(
    withBodies({
      joints: jointsAt(places),
      section: { ...section, [`${term}Modifier`]: 0.5 },
      areas: [{ name: "S", joints: [..."ABCD"], ...area, [`${term}Modifier`]: 0.4 }],
      ...parts,
    }),
  );
}

const STRIP = { A: [0, 0, 0, FIXED], B: [4, 0], C: [4, 1], D: [0, 1, 0, FIXED] };
const atTip = (load) => ["B", "C"].map((joint) => ({ joint, ...load }));

describe.each([
  ["1", 0, { axial: "f11", bending: "m11", shear: "v13" }],
  ["2", 90, { axial: "f22", bending: "m22", shear: "v23" }],
])("a cantilever strip along axis %s", (_, angle, terms) => {
  test.each(["f11", "f22", "m11", "m22", "v13", "v23"])(
    "moves as a beam with only its own stiffness scaled by %s",
    (term) => {
      const by = (stiffness) => (terms[stiffness] === term ? FACTOR : 1);
      const { moved } = modified(term, STRIP, {
        section: { thickPlate: true },
        area: { angle },
        jointLoads: atTip({ f1: 500, f3: 5 }),
      });
      expectNear(moved("B"), {
        U1: (1000 * 4) / (ET * by("axial")),
        U3: (10 * 4 ** 3) / (3 * PLATE_D * by("bending")) + (10 * 4) / ((5 / 6) * GT * by("shear")),
      });
    },
  );
});

test.each(["f12", "m12"])("a square in pure shear and twist follows %s alone", (term) => {
  const by = (own) => (own === term ? FACTOR : 1);
  const square = {
    A: [0, 0, 0, ["U1", "U2", "U3"]],
    B: [1, 0, 0, ["U2", "U3"]],
    C: [1, 1],
    D: [0, 1, 0, ["U3"]],
  };
  const { moved } = modified(term, square, {
    jointLoads: [
      { joint: "B", f1: -50 },
      { joint: "C", f1: 50, f2: 50, f3: 10 },
      { joint: "D", f1: 50, f2: -50 },
    ],
  });
  // γ = q/Gt, and w = Pab/2D(1 − ν).
  expectNear(moved("C"), { U1: 100 / (GT * by("f12")), U3: 10 / (2 * PLATE_D * by("m12")) });
});

test.each(["weight", "mass"])("the %s modifier leaves the other alone", (term) => {
  const by = (own) => (own === term ? FACTOR : 1);
  const { base } = modified(term, STRIP, {
    loadPatterns: [{ name: "L", selfWeight: 1 }],
    caseAccelerations: [{ loadCase: "L", x: 3 }],
  });
  const volume = 4 * 1 * 0.1;
  expectNear(base, { FZ: 25 * volume * by("weight"), FX: 3 * 2.5 * volume * by("mass") });
});
