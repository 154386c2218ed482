import { describe, test } from "vitest";
import { areaVector } from "../../src/model/axes.js";
import { multiply } from "../../src/numeric/dense.js";
import { added, cross, norm, ORIGIN, scaled, separation } from "../../src/numeric/vector3.js";
import { FIXED, solve } from "../support/structures.js";
import {
  activeStresses,
  armAt,
  columnsOf,
  following,
  jointMovement,
  NONE,
  uniformMovement,
} from "./fields.js";
import { ARC, EVEN_BODIES, named, THICKNESS } from "./kinds.js";
import { ALL, expansionOf, IN_PLANE, moduliOf, strainUnder, times } from "./materials.js";
import {
  expectSame,
  FORCES,
  forDraws,
  isOnBoundary,
  isSolid,
  modelOf,
  onAll,
  onJoint,
  patch,
} from "./specimens.js";

const only = (components, valueOf) => ALL.map((k) => (components.includes(k) ? valueOf(k) : 0));

/** Uniform stresses that a ring can have: radial and hoop are equal, in strain too, with no shear. */
function ringField(kind, random) {
  const misfit = (stress) => strainUnder(kind, stress)[0] - strainUnder(kind, stress)[2];
  const radial = 10 + random();
  const axial = kind.material.symmetry
    ? (-radial * misfit([1, 0, 1, 0, 0, 0])) / misfit([0, 1, 0, 0, 0, 0])
    : 5 * random();
  const stress = [radial, axial, radial, 0, 0, 0];
  const [hoop, along, , shear] = strainUnder(kind, stress);
  return ([r, z]) => ({ movement: [hoop * r, along * z + shear * r, 0, 0, 0, 0], stress });
}

function uniformField(kind, random, moments) {
  if (kind.type === "ASOLID") return ringField(kind, random);
  let stress = only(kind.stretches ? activeStresses(kind) : [], () => 10 * random());
  if (kind.slice) stress = [...multiply(moduliOf(kind, ALL), strainUnder(kind, stress).with(2, 0))];
  const moment = only(kind.bends ? moments : [], () => 0.1 * random());
  const curvature = strainUnder(
    kind,
    moment.map((value) => (12 * value) / THICKNESS ** 3),
  );
  const strain = strainUnder(kind, stress).map((value, k) =>
    activeStresses(kind).includes(k) ? value : 0,
  );
  const spin = 1e-3 * random();
  const bent = only(IN_PLANE, (k) => curvature[k]);
  return (position) => ({
    movement: uniformMovement(kind, strain, bent, spin, position),
    stress,
    moment,
  });
}

/** Three corners of the box hold it, as far as statics needs. */
function corners(kind) {
  const held = { "0_0_0": ["U1", "U2", "U3"], "1_0_0": ["U2", "U3"], "0_1_0": ["U3"] };
  const ofRing = { "0_0_0": ["U2", "U3"] };
  return ({ name }) =>
    ((kind.type === "ASOLID" ? ofRing : held)[name] ?? []).filter((dof) => kind.dofs.includes(dof));
}

/** ∫ N dA for each corner of a flat face, or of an area's edge. */
function sharesOf(kind, face) {
  const places = face.map(({ position }) => position);
  if (!isSolid(kind)) {
    const widths = places.map(([r]) =>
      kind.type === "ASOLID" ? (r * ARC * Math.PI) / 180 : THICKNESS,
    );
    return widths.map((width, n) => (separation(...places) * (2 * width + widths[1 - n])) / 6);
  }
  const ring = places.length === 4 ? [0, 1, 3, 2].map((n) => places[n]) : places;
  const size = norm(areaVector(ring));
  return places.map(
    (_, n) =>
      (size + norm(areaVector(places.filter((_, k) => places.length === 3 || k !== 3 - n)))) / 6,
  );
}

/** The field's tractions and edge moments on the sides of the box, as joint loads. */
function tractions(kind, { cells }, field) {
  const sides = (isSolid(kind) ? [0, 1, 2] : [0, 1]).flatMap((axis) =>
    [0, 1].map((end) => [axis, end]),
  );
  return sides.flatMap(([axis, end]) => {
    const outward = ORIGIN.with(axis, 2 * end - 1);
    const faces = cells
      .map((cell) => [...new Set(cell)].filter(({ at }) => at[axis] === end))
      .filter((face) => face.length >= (isSolid(kind) ? 3 : 2));
    return faces.flatMap((face) =>
      sharesOf(kind, face).map((share, n) => {
        const { stress, moment = NONE } = field(face[n].position);
        const force = scaled(times(stress, outward), share);
        const bending = scaled(ORIGIN.with(axis, times(moment, outward)[axis]), share / THICKNESS);
        const couple = added(
          cross(bending, [0, 0, 1]),
          cross(armAt(kind, face[n].position), force),
        );
        return onJoint(face[n], FORCES, [...force, ...couple]);
      }),
    );
  });
}

/** Kirchhoff: a uniform twisting moment on the edges is a force of 2·M12 at each corner. */
function cornerForces({ points }, field) {
  return points
    .filter(({ at }) => at.every((share) => share % 1 === 0))
    .map((point) =>
      onJoint(
        point,
        ["F3"],
        [(point.at[0] === point.at[1] ? 2 : -2) * field(point.position).moment[3]],
      ),
    );
}

function expectField(kind, { points }, field, result, stressScale) {
  const moved = new Map(result.rows("jointDisplacements").map((row) => [row.name, row]));
  expectSame(
    points.flatMap(({ name }) => FIXED.map((dof) => moved.get(name)[dof])),
    points.flatMap((point) => jointMovement(kind, field, point)),
    "movements",
  );
  const [rows, exact] = [result.rows(kind.table), columnsOf(kind, field(ORIGIN))];
  expectSame(
    rows.flatMap((row) => Object.keys(exact).map((column) => row[column])),
    rows.flatMap(() => Object.values(exact)),
    "stresses",
    stressScale,
  );
  if (kind.table !== "shellForces") return;
  // A positive moment stretches the bottom.
  const { stress = NONE, moment = NONE } = field(ORIGIN);
  const faces = result.rows("shellStresses");
  const onFace = (sign) => IN_PLANE.map((k) => stress[k] + (sign * 6 * moment[k]) / THICKNESS ** 2);
  expectSame(
    faces.flatMap((row) => [
      row.S11Top,
      row.S22Top,
      row.S12Top,
      row.S11Bot,
      row.S22Bot,
      row.S12Bot,
    ]),
    faces.flatMap(() => [...onFace(-1), ...onFace(1)]),
    "stresses on the faces",
    stressScale,
  );
}

describe.each(named(EVEN_BODIES))("a distorted patch of %s", (_, kind) => {
  const count = isSolid(kind) ? 2 : 3;
  const distorted = (random) => patch(kind, count, () => (0.2 * random()) / count);

  test("takes uniform stress and bending from the movements of its boundary", () => {
    forDraws(2, (pose, random) => {
      const [mesh, field] = [distorted(random), uniformField(kind, random, IN_PLANE)];
      const drills = (dof) => dof === "R3";
      const supports = (point) =>
        isOnBoundary(kind, point) ? kind.dofs.filter((dof) => !drills(dof)) : [];
      const { held, ...parts } = following(kind, field, mesh.points, supports);
      expectField(kind, mesh, field, solve(modelOf(kind, mesh, pose, held, parts)));
    });
  });

  test("takes them from tractions on its boundary, with no reactions", () => {
    forDraws(2, (pose, random) => {
      // Corner forces on a thick plate would add shear near its edges.
      const field = uniformField(kind, random, kind.thickPlate ? [0, 1] : IN_PLANE);
      const mesh = distorted(random);
      const jointLoads = [
        ...tractions(kind, mesh, field),
        ...(kind.bends ? cornerForces(mesh, field) : []),
      ];
      const { held, ...parts } = following(kind, field, mesh.points, corners(kind));
      const result = solve(modelOf(kind, mesh, pose, held, { ...parts, jointLoads }));
      expectField(kind, mesh, field, result);
      const reactions = result
        .rows("jointReactions")
        .flatMap((row) => FORCES.map((force) => row[force]));
      expectSame(
        reactions,
        reactions.map(() => 0),
        "reactions",
        1,
      );
    });
  });

  test("grows and curls freely when heated", () => {
    forDraws(1, (pose, random) => {
      const [temperature, gradient3] = [kind.stretches ? 30 : 0, kind.bends ? 80 : 0];
      const expansion = expansionOf(kind);
      // A long body cannot grow along 3, which takes the stress S33 and spreads the rest.
      const S33 =
        kind.type === "PLANE_STRAIN"
          ? (-temperature * expansion[2]) / strainUnder(kind, NONE.with(2, 1))[2]
          : 0;
      const stress = NONE.with(2, S33);
      const strain = only(
        activeStresses(kind),
        (k) => temperature * expansion[k] + strainUnder(kind, stress)[k],
      );
      const curvature = only(IN_PLANE, (k) => -gradient3 * expansion[k]);
      const field = (position) => ({
        movement: uniformMovement(kind, strain, curvature, 0, position),
        stress,
      });
      const mesh = distorted(random);
      const { held, ...parts } = following(kind, field, mesh.points, corners(kind));
      const loads = isSolid(kind)
        ? { solidTemperatureLoads: onAll(kind, mesh, { temperature }) }
        : { areaTemperatureLoads: onAll(kind, mesh, { temperature, gradient3 }) };
      expectField(
        kind,
        mesh,
        field,
        solve(modelOf(kind, mesh, pose, held, { ...parts, ...loads })),
        1,
      );
    });
  });
});
