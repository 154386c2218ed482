import type { ModelInput } from "../../src/index.js";
import { grid, type Grid, nameAt } from "./grid.js";
import { edgePressure, filled, L, material, where } from "./parts.js";
import { check, type Problem, type Reader, solved } from "./problem.js";

const ellipse: Problem = {
  title: "Elliptic membrane",
  description:
    "A quarter between ellipses of semi-axes 2 × 1 m and 3.25 × 2.75 m, with E = 210 GPa and ν = 0.3, pulled by 10 MPa on its outer edge. The 36 × 36 elements are finer towards the inner edge's sharp end, where the results are read.",
  source: "NAFEMS LE1, at second hand through FinEtoolsDeforLinear.jl, `LE1NAFEMS_examples.jl`.",
  run() {
    const mesh = grid("quadrilateral", [36, 36], ([r, s]) => {
      const [out, angle] = [r ** 1.5, (s ** 1.5 * Math.PI) / 2];
      return [(2 + 1.25 * out) * Math.cos(angle), (1 + 1.75 * out) * Math.sin(angle), 0];
    });
    const joint = nameAt([0, 0]);
    return (["PLANE_STRESS", "MEMBRANE"] as const).flatMap((type) => {
      const read = solved({
        ...filled(mesh, ([, s]) => where([s === 0, ["U2", "R3"]], [s === 1, ["U1", "R3"]]), {
          type,
          thickness: 0.1,
        }),
        ...material(210e6),
        ...edgePressure(mesh, 1, -10e3),
      });
      const [name, stress] =
        type === "MEMBRANE"
          ? ["Membrane", read("shellStresses", "S22Top", { joint })]
          : ["Plane stress", read("planeStresses", "S22", { joint })];
      return [
        check(`${name}, σyy in MPa`, stress / 1e3, 92.7, 0.01),
        check(
          `${name}, Ux in mm`,
          1e3 * read("jointDisplacements", "U1", { of: joint }),
          -0.10215,
          0.01,
        ),
      ];
    });
  },
};

/** An asolid between the radii 1 and 2, in 40 rings. Its S33 is the hoop stress. */
function annulus(isLong: boolean, loads: (mesh: Grid) => ModelInput): Reader {
  const mesh = grid("quadrilateral", [40, 1], ([r, s]) => [1 + r, 0, 0.02 * s]);
  return solved({
    ...filled(mesh, ([, s]) => where([true, ["U2"]], [isLong || s === 0, ["U3"]]), {
      type: "ASOLID",
    }),
    ...material(1000, 0.3, { unitMass: 1 }),
    ...loads(mesh),
  });
}

const BORE = nameAt([0, 0]);

const lame: Problem = {
  title: "Thick cylinder",
  description:
    "Radii 1 and 2 in 40 rings of asolids, with E = 1,000 and ν = 0.3, held along its axis, under a pressure of 1 inside.",
  source: "Lamé's closed form.",
  run() {
    const read = annulus(true, (mesh) => edgePressure(mesh, 0, 1));
    return [
      check(
        "Growth of the bore",
        read("jointDisplacements", "U1", { of: BORE }),
        (1.3 * (0.4 + 4)) / 3000,
        1e-3,
      ),
      check("Hoop stress at the bore", read("planeStresses", "S33", { joint: BORE }), 5 / 3, 0.01),
    ];
  },
};

const disc: Problem = {
  title: "Rotating disc",
  description: "The same rings as a thin disc of density 1, at one turn a second.",
  source: "Closed form: the hoop stress at the bore is ρω²·((3 + ν)b² + (1 − ν)a²)/4.",
  run() {
    const read = annulus(false, ({ cells }) => ({
      areaRotateLoads: cells.map((_, n) => ({ ...L, area: `${n}`, speed: 1 })),
    }));
    const stress = Math.PI ** 2 * (3.3 * 4 + 0.7);
    return [
      check(
        "Growth of the bore",
        read("jointDisplacements", "U1", { of: BORE }),
        stress / 1000,
        1e-3,
      ),
      check("Hoop stress at the bore", read("planeStresses", "S33", { joint: BORE }), stress, 0.01),
    ];
  },
};

export const PLANES = [ellipse, lame, disc];
