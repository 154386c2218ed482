/** The rows for frames, links and tendons. Each gives its exact answer to a load at end J. */
import { matrixOf, solveSmall } from "../../src/numeric/dense.js";
import {
  added,
  cross,
  fromAxes,
  inAxes,
  scaled,
  separation,
  unit,
} from "../../src/numeric/vector3.js";
import { FIXED } from "../support/structures.js";
import { ISOTROPIC } from "./materials.js";

const E = ISOTROPIC.elasticModulus;
const G = E / (2 + 2 * ISOTROPIC.poissonRatio);
const Y = [0, 1, 0];

export function axesBetween([from, to], towards = Y) {
  const along = to ? unit(added(to, from, -1)) : [1, 0, 0];
  const normal = unit(cross(along, towards));
  return [along, cross(normal, along), normal];
}

const turnedBy = (turn, axes, six) => [...turn(axes, six.slice(0, 3)), ...turn(axes, six.slice(3))];

/** A load at one point, as forces and moments about another. */
export function about(point, from, load) {
  const force = load.slice(0, 3);
  return [...force, ...added(load.slice(3), cross(added(from, point, -1), force))];
}

/** Three Gauss points on each of many steps: the share of the length, and its weight. */
export function samples(breaks, steps = 120) {
  return breaks.slice(1).flatMap((end, n) => {
    const step = (end - breaks[n]) / steps;
    return Array.from({ length: 3 * steps }, (_, k) => [
      breaks[n] + step * (Math.floor(k / 3) + 0.5 + ((k % 3) - 1) * Math.sqrt(0.15)),
      (step * (k % 3 === 1 ? 8 : 5)) / 18,
    ]);
  });
}

/** The unit-load method. Each slice has a share of the axis, and its six compliances. */
function cantilever({ axis, axes }, tip, load, slices) {
  const pointAt = (share) => added(axis[0], added(axis[1], axis[0], -1), share);
  const forcesAt = (share, own) => turnedBy(inAxes, axes, about(pointAt(share), tip, own));
  const movement = FIXED.map((_, dof) =>
    slices.reduce((sum, [share, compliances]) => {
      const [real, virtual] = [load, FIXED.map((_, k) => Number(k === dof))].map((own) =>
        forcesAt(share, own),
      );
      return compliances.reduce((all, value, k) => all + value * real[k] * virtual[k], sum);
    }, 0),
  );
  const forces = (share) => {
    const [P, V2, V3, T, m2, M3] = forcesAt(share, load);
    return { P, V2, V3, T, M2: -m2, M3 };
  };
  return { movement, forces };
}

const DEEP = {
  depth: 0.6,
  width: 0.3,
  area: 0.18,
  i33: 54e-4,
  i22: 13e-4,
  torsionConstant: 37e-4,
  shearArea2: 0.15,
  shearArea3: 0.12,
};
const SHALLOW = {
  depth: 0.3,
  width: 0.2,
  area: 0.06,
  i33: 5e-4,
  i22: 2e-4,
  torsionConstant: 4e-4,
  shearArea2: 0.05,
  shearArea3: 0.04,
};

function compliancesOf({ area, shearArea2, shearArea3, torsionConstant, i22, i33 }) {
  return [E * area, G * shearArea2, G * shearArea3, G * torsionConstant, E * i22, E * i33].map(
    (value) => 1 / value,
  );
}

const ends = (corners) => ({ jointI: corners.at(-2)?.name, jointJ: corners.at(-1).name });
const straight = (joints) => ({
  axis: joints,
  axes: axesBetween(joints),
  length: separation(...joints),
});
const FRAME = {
  objects: "frames",
  table: "frameForces",
  shape: "line",
  material: ISOTROPIC,
  dofs: FIXED,
  free: 6,
};

export const PRISMATIC = {
  ...FRAME,
  name: "prismatic frame",
  reversible: true,
  parts: { frameSections: [{ name: "S", material: "M", ...DEEP }] },
  fields: (corners) => ({ ...ends(corners), section: "S", orientation: "LINE" }),
  line: straight,
  slices: () => samples([0, 1], 1).map(([share, weight]) => ({ share, weight, ...DEEP })),
  exact(joints, load) {
    const line = this.line(joints);
    const slices = this.slices().map((slice) => [
      slice.share,
      compliancesOf(slice).map((c) => c * slice.weight * line.length),
    ]);
    return cantilever(line, joints[1], load, slices);
  },
};

const HAUNCH = {
  jointOffsetI: [0.1, -0.2, 0.15],
  jointOffsetJ: [-0.05, 0.1, 0.25],
  endOffsetI: 0.3,
  endOffsetJ: 0.2,
  rigidFactor: 0.5,
  fixityM3J: 40,
  fixityTI: 25,
};

export const TAPERED = {
  ...FRAME,
  name: "tapered frame with offsets, a cardinal point and partial fixity",
  parts: {
    frameSections: [
      { name: "DEEP", material: "M", ...DEEP },
      { name: "SHALLOW", material: "M", ...SHALLOW },
      { name: "S", shape: "NONPRISMATIC" },
    ],
    sectionSegments: [
      {
        section: "S",
        order: 1,
        startSection: "DEEP",
        endSection: "SHALLOW",
        i33Variation: "CUBIC",
        i22Variation: "PARABOLIC",
      },
    ],
  },
  fields: (corners) => ({
    ...PRISMATIC.fields(corners),
    ...HAUNCH,
    ...{ cardinalPoint: "TOP_LEFT", offsetAxes: "GLOBAL", offsetSystem: "HOME" },
    ...{ releasesI: ["T"], releasesJ: ["M3"] },
  }),
  /** The axis joins the centroids, which lie below and to the right of the offset ends. */
  line([i, j]) {
    const drawn = straight([added(i, HAUNCH.jointOffsetI), added(j, HAUNCH.jointOffsetJ)]);
    const axis = [DEEP, SHALLOW].map(({ depth, width }, end) =>
      added(drawn.axis[end], fromAxes(drawn.axes, [0, -depth / 2, width / 2])),
    );
    return { axis, axes: axesBetween(axis, drawn.axes[1]), length: drawn.length };
  },
  /** The taper runs between the faces. */
  slices({ length }) {
    const [first, last] = [HAUNCH.endOffsetI / length, 1 - HAUNCH.endOffsetJ / length];
    return samples([0, first / 2, first, last, (1 + last) / 2, 1]).map(([share, weight]) => {
      const run = Math.min(1, Math.max(0, (share - first) / (last - first)));
      const section = Object.keys(DEEP).map((key) => {
        const power = { i33: 3, i22: 2 }[key] ?? 1;
        return [
          key,
          ((1 - run) * DEEP[key] ** (1 / power) + run * SHALLOW[key] ** (1 / power)) ** power,
        ];
      });
      // Half of each end offset is rigid in bending and shear, and all of it behind a release.
      const [rigid2, rigid3] = [last, (1 + last) / 2].map(
        (end) => share < first / 2 || share > end,
      );
      return {
        share,
        weight,
        rigid: [false, rigid2, rigid3, false, rigid3, rigid2],
        ...Object.fromEntries(section),
      };
    });
  },
  exact(joints, load) {
    const line = this.line(joints);
    const slices = this.slices(line).map((slice) => [
      slice.share,
      compliancesOf(slice).map((c, k) =>
        slice.rigid[k] ? 0 : c * slice.weight * separation(...line.axis),
      ),
    ]);
    return cantilever(line, joints[1], load, [
      ...slices,
      [HAUNCH.endOffsetI / line.length, [0, 0, 0, 1 / HAUNCH.fixityTI, 0, 0]],
      [1 - HAUNCH.endOffsetJ / line.length, [0, 0, 0, 0, 0, 1 / HAUNCH.fixityM3J]],
    ]);
  },
};

const SPRINGS = matrixOf(6, 6, (i, j) =>
  i === j ? 500 + 100 * i : 20 * Math.sin(1 + i * j + i + j),
);
const TERMS = FIXED.flatMap((a, i) =>
  FIXED.slice(i).map((b, k) => [(k ? a + b : a).toLowerCase(), SPRINGS[7 * i + k]]),
);
export const LINK_PROPERTY = { shearDistance2: 0.4, shearDistance3: 1.1, mass: 3, weight: 20 };

export const LINK = {
  ...FRAME,
  name: "two-joint link",
  objects: "links",
  table: "linkForces",
  parts: { linkProperties: [{ name: "S", ...LINK_PROPERTY, ...Object.fromEntries(TERMS) }] },
  fields: (corners) => ({ ...ends(corners), property: "S", orientation: "LINE" }),
  /** Statics gives the springs' forces, and their deformations then move end J on rigid arms. */
  exact(joints, load) {
    const { shearDistance2: d2, shearDistance3: d3 } = LINK_PROPERTY;
    const [axes, length] = [axesBetween(joints), separation(joints[0], joints.at(-1))];
    const [P, V2, V3, T, m2, m3] = turnedBy(inAxes, axes, load);
    const [u1, u2, u3, r1, r2, r3] = solveSmall(SPRINGS, [
      P,
      V2,
      V3,
      T,
      d3 * V3 - m2,
      m3 + d2 * V2,
    ]);
    return {
      movement: turnedBy(fromAxes, axes, [u1, u2 + d2 * r3, u3 + d3 * r2, r1, -r2, r3]),
      forces: () => ({
        P,
        V2,
        V3,
        T,
        M2I: length * V3 - m2,
        M3I: m3 + length * V2,
        M2J: -m2,
        M3J: m3,
      }),
    };
  },
};

const STRAND = 0.002;

export const TENDON = {
  ...FRAME,
  name: "tendon as elements",
  objects: "tendons",
  table: "tendonForces",
  reversible: true,
  dofs: ["U1"],
  free: 1,
  parts: { tendonSections: [{ name: "S", material: "M", area: STRAND, asElements: true }] },
  fields: (corners) => ({ ...ends(corners), section: "S" }),
  line: straight,
  slices: () => [{ share: 0.5, weight: 1, area: STRAND }],
  /** End J slides along X, so a pull along X stretches the tendon by its secant. */
  exact(joints, [pull]) {
    const { axes, length } = straight(joints);
    const P = pull / axes[0][0];
    const slide = scaled([1, 0, 0], (P * length) / (E * STRAND * axes[0][0]));
    return { movement: [...slide, 0, 0, 0], forces: () => ({ P }) };
  },
};
