import { FIXED } from "../support/structures.js";
import { LINK, PRISMATIC, TAPERED, TENDON } from "./lines.js";
import { ANISOTROPIC, ISOTROPIC, ORTHOTROPIC, RING } from "./materials.js";

export const THICKNESS = 0.2;
export const ARC = 40;

const TRANSLATIONS = ["U1", "U2", "U3"];

/**
 * By type of area: the directions that it holds, and how many movements cost it no energy.
 * A slice of a long body may not tilt, and a ring may only slide along its axis and spin.
 */
const AREA_TYPES = {
  SHELL: { dofs: FIXED, free: 6, stretches: true, bends: true, table: "shellForces" },
  MEMBRANE: { dofs: ["U1", "U2", "R3"], free: 3, stretches: true, table: "shellForces" },
  PLATE: { dofs: ["U3", "R1", "R2"], free: 3, bends: true, table: "shellForces" },
  PLANE_STRESS: { dofs: ["U1", "U2"], free: 3, stretches: true },
  PLANE_STRAIN: { dofs: TRANSLATIONS, free: 4, stretches: true, rigid: [0, 1, 2, 5], slice: true },
  ASOLID: { dofs: TRANSLATIONS, free: 2, stretches: true, rigid: [1, 4], slice: true },
};

/** `offset` gives the offset at a point, and `warp` lifts one corner out of the plane. */
function area(shape, type, section = {}, { material = ISOTROPIC, offset, warp = 0, ...rest } = {}) {
  const own = AREA_TYPES[type];
  const angles = [material === ISOTROPIC ? 0 : 25];
  const size =
    type === "ASOLID" ? { arc: ARC, coordinateSystem: "AXIS" } : { thickness: THICKNESS };
  const words = Object.entries(section).map(([flag, isOn]) => (isOn ? flag : `no ${flag}`));
  return {
    name: [`${type.toLowerCase()} ${shape}`, ...words, material.symmetry?.toLowerCase(), rest.note]
      .filter(Boolean)
      .join(", "),
    ...{ objects: "areas", table: "planeStresses", shape, type, material, angles, warp, offset },
    ...own,
    ...section,
    ...rest,
    dofs: own.dofs.filter((dof) => dof !== "R3" || section.drilling !== false),
    parts: {
      areaSections: [
        { name: "S", type, material: "M", materialAngle: angles[0], ...size, ...section },
      ],
    },
    fields: (corners) => ({
      joints: corners.map(({ name }) => name),
      section: "S",
      orientation: "SURFACE",
      ...(offset && { offsets: corners.map(({ position }) => offset(position)) }),
    }),
  };
}

function solid(shape, incompatibleModes, material = ISOTROPIC) {
  const angles = material === ISOTROPIC ? [0, 0, 0] : [25, -40, 65];
  const [materialAngleA, materialAngleB, materialAngleC] = angles;
  const property = { materialAngleA, materialAngleB, materialAngleC, incompatibleModes };
  return {
    name: `solid ${shape}, ${incompatibleModes ? "" : "no "}incompatibleModes, ${(material.symmetry ?? "isotropic").toLowerCase()}`,
    ...{ objects: "solids", table: "solidStresses", type: "SOLID", shape, material, angles },
    ...{ dofs: TRANSLATIONS, free: 6, stretches: true },
    parts: { solidProperties: [{ name: "S", material: "M", ...property }] },
    fields: (corners) => ({
      joints: corners.map(({ name }) => name),
      property: "S",
      orientation: "SURFACE",
    }),
  };
}

const THICK = { thickPlate: true };
const PLAIN = { incompatibleModes: false };
const GRAINED = { material: ORTHOTROPIC };
const WARPED = { warp: 0.15, uneven: true, note: "warped" };

function areasOf(shape) {
  return [
    area(shape, "SHELL"),
    area(shape, "SHELL", THICK),
    area(shape, "SHELL", {}, GRAINED),
    area(shape, "SHELL", THICK, GRAINED),
    area(shape, "SHELL", { drilling: false }),
    area(shape, "SHELL", {}, { offset: () => 0.15, note: "offset" }),
    area(shape, "SHELL", THICK, {
      offset: ([x, y]) => 0.05 * x * y,
      uneven: true,
      note: "unevenly offset",
    }),
    area(shape, "MEMBRANE"),
    area(shape, "MEMBRANE", { drilling: false }, GRAINED),
    area(shape, "PLATE"),
    area(shape, "PLATE", THICK),
    ...["PLANE_STRESS", "PLANE_STRAIN", "ASOLID"].flatMap((type) => [
      area(shape, type),
      area(shape, type, {}, type === "ASOLID" ? { material: RING } : GRAINED),
      ...(shape === "quadrilateral" ? [area(shape, type, PLAIN)] : []),
    ]),
  ];
}

/**
 * Every kind of element. The tests of this folder run over this list, so a new element is a new row.
 * Its stiffness must have the rank of its joints times its `dofs`, less `free`.
 */
export const KINDS = [
  PRISMATIC,
  TAPERED,
  LINK,
  { ...LINK, name: "one-joint link", shape: "point", free: 0, rigid: [] },
  TENDON,
  ...areasOf("quadrilateral"),
  area("quadrilateral", "SHELL", {}, WARPED),
  area("quadrilateral", "SHELL", THICK, { ...WARPED, ...GRAINED }),
  area("quadrilateral", "SHELL", { drilling: false }, WARPED),
  area("quadrilateral", "MEMBRANE", {}, WARPED),
  ...areasOf("triangle"),
  solid("brick", true),
  solid("brick", false),
  solid("brick", true, ORTHOTROPIC),
  solid("brick", true, ANISOTROPIC),
  solid("wedge", true),
  solid("pyramid", true),
  solid("tetrahedron", true, ANISOTROPIC),
];

/** Frames, links and tendons, whose exact answer is known. */
export const LINES = KINDS.filter(({ exact }) => exact);

export const BODIES = KINDS.filter(({ exact }) => !exact);

/** Those that can fill a flat patch. */
export const EVEN_BODIES = BODIES.filter(({ uneven }) => !uneven);

/** As rows for `test.each`, whose `$name` would cut a long name short. */
export const named = (kinds) => kinds.map((kind) => [kind.name, kind]);
