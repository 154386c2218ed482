import type { Entity, ModelInput } from "../../src/index.js";
import type { Vector3 } from "../../src/numeric/vector3.js";
import { type Grid, grid, type GridPoint, nameAt, type Shape } from "./grid.js";
import { type Comparison, type Problem, type Reader, solved, withinTwoPercent } from "./problem.js";

type Restraints = Entity<"joints">["restraints"];
type Section = Partial<Entity<"areaSections">>;

const FIXED: Restraints = ["U1", "U2", "U3", "R1", "R2", "R3"];
const pattern = "L";

/** A grid as areas of a section, or without one as solids. */
function bodyOf(
  { points, cells }: Grid,
  material: Partial<Entity<"materials">>,
  section: Section | undefined,
  held: (at: Vector3) => Restraints,
): ModelInput {
  const objects = cells.map((cell, n) => ({ name: `E${n}`, joints: cell.map(({ name }) => name) }));
  return {
    materials: [{ name: "M", ...material }],
    joints: points.map(({ name, at, position: [x, y, z] }) => ({
      name,
      x,
      y,
      z,
      restraints: held(at),
    })),
    ...(section
      ? {
          areaSections: [{ name: "S", material: "M", ...section }],
          areas: objects.map((area) => ({ ...area, section: "S" })),
        }
      : {
          solidProperties: [{ name: "S", material: "M" }],
          solids: objects.map((solid) => ({ ...solid, property: "S" })),
        }),
  };
}

/** The mean movement of a cantilever's tip, along a unit force that is spread evenly over it. */
function tipMovement(
  mesh: Grid,
  material: Partial<Entity<"materials">>,
  section: Section | undefined,
  axis: 1 | 2 | 3,
): number {
  const tip = mesh.points.filter(({ at }) => at[0] === 1);
  const widthOf = ({ at }: GridPoint): number => (at[1] % 1 === 0 ? 1 : 2);
  const width = tip.reduce((sum, point) => sum + widthOf(point), 0);
  const read = solved({
    ...bodyOf(mesh, material, section, ([along]) => (along === 0 ? FIXED : [])),
    jointLoads: tip.map((point) => ({
      pattern,
      joint: point.name,
      [`f${axis}`]: widthOf(point) / width,
    })),
  });
  return tip.reduce(
    (sum, point) =>
      sum + (read("jointDisplacements", `U${axis}`, point.name) * widthOf(point)) / width,
    0,
  );
}

const shown = (row: Comparison): Comparison => ({ ...row, allowed: undefined });

/** How far the top of each cut across the beam leans, for a lean of 45°. */
const LEANS = {
  rectangles: (): number => 0,
  parallelograms: (): number => 1,
  trapezoids: (cut: number): number => (cut % 2 === 0 ? 1 : -1),
};

const straightCantilever: Problem = {
  title: "Straight cantilever",
  text: "MacNeal and Harder's beam, 6 × 0.2 × 0.1, under unit tip forces. Distorted elements this long are too stiff in their plane; the finer mesh divides each of them into 8 × 8.",
  compare() {
    const material = { elasticModulus: 1e7, poissonRatio: 0.3 };
    const meshOf = (shape: Shape, lean: (cut: number) => number, parts: number): Grid =>
      grid(shape, [6 * parts, parts], ([r, s, t]) => {
        const cut = Math.min(5, Math.floor(6 * r));
        const [from, to] = [cut, cut + 1].map((one) => (one % 6 === 0 ? 0 : lean(one)));
        return [6 * r + 0.2 * (s - 0.5) * (from + (to - from) * (6 * r - cut)), 0.2 * s, 0.1 * t];
      });
    const loads = [
      ["extension", 1, 3e-5],
      ["in plane", 2, 0.1081],
      ["out of plane", 3, 0.4321],
    ] as const;
    const row = (
      what: string,
      mesh: Grid,
      section: Section | undefined,
      load: number,
    ): Comparison => {
      const [name, axis, reference] = loads[load];
      return withinTwoPercent(
        `${what}: ${name}`,
        reference,
        tipMovement(mesh, material, section, axis),
      );
    };
    const shell = { thickness: 0.1 };
    return [
      ...Object.entries(LEANS).flatMap(([name, lean]) => {
        const coarse = loads.map((_, load) =>
          row(`shells, 6 ${name}`, meshOf("quadrilateral", lean, 1), shell, load),
        );
        if (name === "rectangles") return coarse;
        const fine = row(`shells, 48 × 8 ${name}`, meshOf("quadrilateral", lean, 8), shell, 1);
        return [...coarse.with(1, shown(coarse[1])), fine];
      }),
      ...loads.map((_, load) =>
        row(
          "solids, 12 bricks",
          grid("brick", [12, 1, 1], ([r, s, t]) => [6 * r, 0.2 * s, 0.1 * t]),
          undefined,
          load,
        ),
      ),
    ];
  },
};

const twistedBeam: Problem = {
  title: "Twisted beam",
  text: "MacNeal and Harder's beam, 12 × 1.1 × 0.32, twisted through 90°, under unit tip forces. Triangles are stiff in their plane, and need a far finer mesh.",
  compare() {
    const material = { elasticModulus: 29e6, poissonRatio: 0.22 };
    const meshes: [string, Shape, number[], Section?][] = [
      ["thin shells, 12 × 2", "quadrilateral", [12, 2], { thickness: 0.32 }],
      ["thick shells, 12 × 2", "quadrilateral", [12, 2], { thickness: 0.32, thickPlate: true }],
      ["triangles, 12 × 2", "triangle", [12, 2], { thickness: 0.32 }],
      ["triangles, 48 × 8", "triangle", [48, 8], { thickness: 0.32 }],
      ["triangles, 96 × 16", "triangle", [96, 16], { thickness: 0.32 }],
      ["solids, 12 × 2 × 1", "brick", [12, 2, 1]],
    ];
    return meshes.flatMap(([what, shape, counts, section]) => {
      const mesh = grid(shape, counts, ([r, s, t]) => {
        const [across, through] = [1.1 * (s - 0.5), section ? 0 : 0.32 * (t - 0.5)];
        const [cos, sin] = [Math.cos((r * Math.PI) / 2), Math.sin((r * Math.PI) / 2)];
        return [12 * r, across * cos - through * sin, across * sin + through * cos];
      });
      return [
        withinTwoPercent(`${what}: U3`, 0.005424, tipMovement(mesh, material, section, 3)),
        withinTwoPercent(`${what}: U2`, 0.001754, tipMovement(mesh, material, section, 2)),
      ].map((row) => (shape === "triangle" && counts[0] < 96 ? shown(row) : row));
    });
  },
};

const roof: Problem = {
  title: "Scordelis-Lo roof",
  text: "A quarter of the barrel vault under its own weight, and MacNeal and Harder's value for the drop in the middle of a free edge.",
  compare() {
    const meshes: [string, Shape, number, boolean][] = [
      ["thin shells", "quadrilateral", 16, false],
      ["thick shells", "quadrilateral", 16, true],
      ["triangles", "triangle", 32, false],
    ];
    return meshes.map(([what, shape, count, thickPlate]) => {
      const mesh = grid(shape, [count, count], ([r, s]) => {
        const angle = (s * 40 * Math.PI) / 180;
        return [25 * r, 25 * Math.sin(angle), 25 * Math.cos(angle)];
      });
      const held = ([r, s]: Vector3): Restraints =>
        FIXED.filter(
          (dof) =>
            (r === 0 && ["U1", "R2", "R3"].includes(dof)) ||
            (s === 0 && ["U2", "R1", "R3"].includes(dof)) ||
            (r === 1 && ["U2", "U3"].includes(dof)),
        );
      const material = { elasticModulus: 4.32e8, poissonRatio: 0, unitWeight: 360 };
      const read = solved(bodyOf(mesh, material, { thickness: 0.25, thickPlate }, held), 1);
      const drop = -read("jointDisplacements", "U3", nameAt([0, 1]));
      return withinTwoPercent(`${what}, ${count} × ${count}`, 0.3024, drop);
    });
  },
};

function ellipticMembrane(type: Section["type"], count: number): Reader {
  const mesh = grid("quadrilateral", [count, count], ([r, s]) => {
    // Squaring crowds the elements towards the point of highest stress.
    const [out, angle] = [r ** 2, (s ** 2 * Math.PI) / 2];
    return [(2 + 1.25 * out) * Math.cos(angle), (1 + 1.75 * out) * Math.sin(angle), 0];
  });
  const held = ([, s]: Vector3): Restraints =>
    s === 0 ? ["U2", "R3"] : s === 1 ? ["U1", "R3"] : [];
  return solved({
    ...bodyOf(mesh, { elasticModulus: 210e3, poissonRatio: 0.3 }, { type, thickness: 0.1 }, held),
    settings: { availableDofs: ["UX", "UY", "RZ"], tolerance: 1e-6 },
    areaPressureLoads: mesh.cells.flatMap((cell, n) =>
      cell[1].at[0] === 1 ? [{ pattern, area: `E${n}`, face: "EDGE", edge: 2, pressure: -10 }] : [],
    ),
  });
}

const membrane: Problem = {
  title: "Elliptic membrane",
  text: "NAFEMS LE1 on a graded mesh of 24 × 24, in MPa and mm, at the inner end of the long axis.",
  compare() {
    const [plane, shell] = (["PLANE_STRESS", "MEMBRANE"] as const).map((type) =>
      ellipticMembrane(type, 24),
    );
    const point = nameAt([0, 0]);
    return [
      withinTwoPercent("plane stress: S22", 92.7, plane("planeStresses", "S22", point)),
      withinTwoPercent(
        "plane stress: U1",
        -0.10215,
        1000 * plane("jointDisplacements", "U1", point),
      ),
      withinTwoPercent("membrane: S22", 92.7, shell("shellStresses", "S22Top", point)),
      withinTwoPercent("membrane: U1", -0.10215, 1000 * shell("jointDisplacements", "U1", point)),
    ];
  },
};

export const BODY_PROBLEMS = [straightCantilever, twistedBeam, roof, membrane];
