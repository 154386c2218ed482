/** For each kind of load: the parts of a model that apply it, and its resultant about the home origin. */
import { areaVector } from "../../src/model/axes.js";
import { mean } from "../../src/numeric/isoparametric.js";
import {
  added,
  cross,
  dot,
  inAxes,
  norm,
  ORIGIN,
  scaled,
  separation,
  unit,
} from "../../src/numeric/vector3.js";
import { NONE } from "./fields.js";
import { ARC, THICKNESS } from "./kinds.js";
import { LINK_PROPERTY, samples } from "./lines.js";
import { axesAfter, ISOTROPIC } from "./materials.js";
import { isSolid, onAll, patternOf } from "./specimens.js";

const { unitWeight, unitMass } = ISOTROPIC;
const GRAVITY = [0.3, -0.7, 0.5];
const SLOPE = [0.6, -0.4, 0.9];
const linear = (position) => 2 + dot(SLOPE, position);

/** Points with weights that integrate a cubic over a line, a triangle or a tetrahedron. */
function simplexRule(corners, size) {
  const [n, centre] = [corners.length - 1, mean(corners)];
  return [
    [centre, (-size * (n + 1) ** 2) / (4 * (n + 2))],
    ...corners.map((corner) => [
      added(centre, added(corner, centre, -1), 2 / (n + 3)),
      (size * (n + 3) ** 2) / (4 * (n + 1) * (n + 2)),
    ]),
  ];
}

const fan = (ring) => ring.slice(2).map((corner, n) => [ring[0], ring[n + 1], corner]);
const overPolygon = (ring) => fan(ring).flatMap((one) => simplexRule(one, norm(areaVector(one))));

/** The resultant of a force per measure. */
function resultant(points, forceAt) {
  return points.reduce((sum, [at, weight]) => {
    const force = scaled(forceAt(at), weight);
    return [...force, ...cross(at, force)].map((value, k) => value + sum[k]);
  }, NONE);
}

/** Where the material is, and the faces with their inward normals. The faces must be flat. */
function solidGeometry(corners) {
  const centre = mean([...new Set(corners)]);
  const faces = ["1265", "2486", "3487", "1375", "1243", "5678"].flatMap((joints, n) => {
    const ring = [...(n === 5 ? "5687" : joints)].map((joint) => corners[joint - 1]);
    if (new Set(ring).size < 3) return [];
    const normal = unit(areaVector(ring));
    const height = dot(normal, added(centre, ring[0], -1));
    const cones = fan(ring).flatMap((base) =>
      simplexRule([...base, centre], (norm(areaVector(base)) * Math.abs(height)) / 3),
    );
    return {
      fields: { face: n + 1 },
      points: overPolygon(ring),
      inward: scaled(normal, Math.sign(height)),
      cones,
    };
  });
  return { faces, volume: faces.flatMap(({ cones }) => cones) };
}

function areaGeometry(kind, joints) {
  const corners = joints.map((joint) => added(joint, [0, 0, kind.offset?.(joint) ?? 0]));
  const thick = ([at, weight]) => [
    at,
    weight * (kind.type === "ASOLID" ? (at[0] * ARC * Math.PI) / 180 : THICKNESS),
  ];
  const surface = overPolygon(corners);
  const edges = corners.map((from, n) => {
    const to = corners[(n + 1) % corners.length];
    const points = simplexRule([from, to], separation(from, to)).map(thick);
    return {
      fields: { face: "EDGE", edge: n + 1 },
      points,
      inward: unit(cross([0, 0, 1], added(to, from, -1))),
    };
  });
  const sides = [
    { fields: { face: "TOP" }, points: surface, inward: [0, 0, -1] },
    { fields: { face: "BOTTOM" }, points: surface, inward: [0, 0, 1] },
  ];
  return {
    surface,
    faces: [...edges, ...(kind.type === "ASOLID" ? [] : sides)],
    volume: surface.map(thick),
  };
}

function bodyLoads(kind, corners, on, pattern) {
  const { faces, volume, surface } = isSolid(kind)
    ? solidGeometry(corners)
    : areaGeometry(kind, corners);
  const varying = (load) => ({ ...load, jointPattern: "P" });
  const flat = (position) => (isSolid(kind) ? position : position.with(2, 0));
  const loads = [
    ...faces.map(({ fields, points, inward }) => [
      { ...on("PressureLoads", varying({ ...fields, pressure: 3 })), ...pattern },
      resultant(points, (at) => scaled(inward, 3 * linear(flat(at)))),
    ]),
    [
      { ...on("PorePressures", varying({ pressure: 3 })), ...pattern },
      resultant(volume, () => scaled(flat(SLOPE), -3)),
    ],
  ];
  // A slice is held by the rest of its body, so its reactions need not balance.
  if (!kind.slice)
    loads.push(
      [{ ...on("TemperatureLoads", varying({ temperature: 40 })), ...pattern }, NONE],
      [on("StrainLoads", { strain11: 1e-3, strain12: 2e-3 }), NONE],
    );
  if (kind.type === "ASOLID")
    loads.push([
      on("RotateLoads", { speed: 2 }),
      resultant(volume, ([r]) => [unitMass * (4 * Math.PI) ** 2 * r, 0, 0]),
    ]);
  else if (surface) {
    // Z of the system AXIS is the home Y.
    loads.push(
      [on("UniformLoads", { direction: "LOCAL_3", force: 4 }), resultant(surface, () => [0, 0, 4])],
      [
        on("UniformLoads", { direction: "Z", coordinateSystem: "AXIS", force: 4 }),
        resultant(surface, () => [0, 4, 0]),
      ],
    );
  }
  return { volume, loads, surface };
}

function frameLoads(kind, joints, on) {
  const { axis, axes } = kind.line(joints);
  const [length, run] = [separation(...axis), added(axis[1], axis[0], -1)];
  const pointAt = (share) => added(axis[0], run, share);
  const volume = kind
    .slices(kind.line(joints))
    .map(({ share, weight, area }) => [pointAt(share), weight * length * area]);
  if (kind.objects === "tendons")
    return {
      volume,
      loads: [
        [on("StrainLoads", { strain: 1e-3, temperature: 40 }), NONE],
        [{ prestressLoads: [{ tendon: "E0", force: 5 }] }, NONE],
      ],
    };
  const trapezoid = samples([0.2, 0.9], 1).map(([share, weight]) => [
    pointAt(share),
    weight * length * (3 - (4 * (share - 0.2)) / 0.7),
  ]);
  const withCouple = (six, couple) => [...six.slice(0, 3), ...added(six.slice(3), couple)];
  const loads = [0, 1, 2].flatMap((k) =>
    [
      [{ direction: `LOCAL_${k + 1}` }, axes[k]],
      [{ direction: "XYZ"[k], coordinateSystem: "HOME" }, ORIGIN.with(k, 1)],
    ].flatMap(([along, direction]) => [
      [
        on("PointLoads", { ...along, ratio: 0.3, force: 5, moment: 2 }),
        withCouple(
          resultant([[pointAt(0.3), 5]], () => direction),
          scaled(direction, 2),
        ),
      ],
      [
        on("DistributedLoads", {
          ...along,
          startRatio: 0.2,
          endRatio: 0.9,
          force: 3,
          endForce: -1,
          moment: 2,
        }),
        withCouple(
          resultant(trapezoid, () => direction),
          scaled(direction, 2 * 0.7 * length),
        ),
      ],
    ]),
  );
  loads.push(
    [on("TemperatureLoads", { temperature: 40, gradient2: 50, gradient3: -30 }), NONE],
    [on("StrainLoads", { axial: 1e-3, shear2: 2e-3, twist: 1e-3, curvature2: 3e-3 }), NONE],
    [on("DeformationLoads", { u1: 1e-3, u3: 2e-3, r3: 3e-3 }), NONE],
  );
  return { volume, loads };
}

/** Half of a link is at each end, and the ground is one end of a one-joint link. */
function linkLoads(joints, on) {
  const volume = joints.map((joint) => [joint, 0.5]);
  const loads =
    joints.length > 1 ? [[on("DeformationLoads", { u2: 1e-3, r1: 2e-3, r2: 3e-3 }), NONE]] : [];
  return { volume, loads, weight: LINK_PROPERTY.weight, mass: LINK_PROPERTY.mass };
}

/** Rows of the parts and the resultant. A resultant with three components leaves the moments open. */
export function loadsOn(kind, specimen, pose) {
  const corners = specimen.cells[0].map(({ position }) => position);
  const on = (list, load) => ({ [kind.objects.slice(0, -1) + list]: onAll(kind, specimen, load) });
  const own = !kind.exact
    ? bodyLoads(kind, corners, on, patternOf(specimen.points, linear))
    : kind.line
      ? frameLoads(kind, corners, on)
      : linkLoads(corners, on);
  const { volume, surface, weight = unitWeight, mass = unitMass } = own;
  const isRing = kind.type === "ASOLID";
  // Only what acts along a ring's axis is the same all round it.
  const massed = (vector, density) =>
    resultant(volume, () => scaled(isRing ? [0, vector[1], 0] : vector, density));
  const down = inAxes(axesAfter(pose.angles), [0, 0, -1]);
  const inHome = { coordinateSystem: "HOME", x: GRAVITY[0], y: GRAVITY[1], z: GRAVITY[2] };
  const loads = [
    ...own.loads,
    [{ loadPatterns: [{ name: "L", selfWeight: 1.5 }] }, massed(down, 1.5 * weight)],
    [on("GravityLoads", inHome), massed(GRAVITY, weight)],
    // Lumping keeps the total mass, but not its centre.
    [{ caseAccelerations: [{ loadCase: "L", ...inHome }] }, massed(GRAVITY, -mass).slice(0, 3)],
  ];
  if (surface && !isRing)
    loads.push([
      on("UniformLoads", { projected: true, force: 4 }),
      resultant(surface, () => scaled(down, 4 * Math.abs(down[2]))),
    ]);
  return isRing ? loads.map(([parts, total]) => [parts, total.slice(0, 3)]) : loads;
}
