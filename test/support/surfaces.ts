import { structure } from "./structures.js";

/** kN and m. With ν = 0 a strip is a beam: Et = 3,000,000 and Et³/12 = 2,500 per width. */
export const [ET, PLATE_D] = [3e6, 2500];
export const CONCRETE = {
  name: "C",
  elasticModulus: 3e7,
  poissonRatio: 0,
  thermalExpansion: 1e-5,
  unitWeight: 25,
  unitMass: 2.5,
};

/** Joints from { name: [x, y, z, restraints] }. */
export function jointsAt(places) {
  return Object.entries(places).map(([name, [x, y, z = 0, restraints = []]]) => ({
    name,
    x,
    y,
    z,
    restraints,
  }));
}

/** A structure that also has a shell section T, 0.1 thick, and a solid property P, both of CONCRETE. */
export function withBodies({ section = {}, material = {}, areas = [], solids = [], ...parts }) {
  const input = structure(parts);
  return {
    ...input,
    materials: [...input.materials, { ...CONCRETE, ...material }],
    areaSections: [{ name: "T", material: "C", thickness: 0.1, ...section }],
    solidProperties: [{ name: "P", material: "C" }],
    areas: areas.map((area) => ({ section: "T", ...area })),
    solids: solids.map((solid) => ({ property: "P", ...solid })),
  };
}

/** The eight joints of a box, named prefix1 to prefix8 in a solid's order. */
export function boxJoints(prefix, [x0, y0, z0], [x1, y1, z1], held = () => []) {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((n) => {
    const [x, y, z] = [n & 1 ? x1 : x0, n & 2 ? y1 : y0, n & 4 ? z1 : z0];
    return { name: `${prefix}${n + 1}`, x, y, z, restraints: held(x, y, z) };
  });
}

export function namesOf(joints) {
  return joints.map(({ name }) => name);
}

export function sum(rows, column) {
  return rows.reduce((total, row) => total + row[column], 0);
}
