import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inStepsOfOneOver, seeded } from "../support/seeded.js";
import { expectNear, FIXED, solve } from "../support/structures.js";
import { jointsAt, withBodies } from "../support/surfaces.js";

const BAY = { A: [0, 0], B: [6, 0], C: [6, 4], D: [0, 4] };
const AROUND = ["AB", "BC", "CD", "DA"];

/** A floor under 10 per area, on simply supported frames that are named by their joints. */
function floor(places, outline, frames, path, area = {}, frame = {}) {
  const results = solve(
    withBodies({
      joints: jointsAt(places).map((joint) => ({ ...joint, restraints: FIXED })),
      frames: frames.map((name) => ({
        name,
        jointI: name[0],
        jointJ: name[1],
        releasesI: ["M3"],
        releasesJ: ["M3"],
        divideAtJoints: false,
        ...frame[name],
      })),
      areas: [{ name: "S", joints: [...outline], section: undefined, ...area }],
      areaUniformLoads: [{ area: "S", force: 10, path }],
    }),
  );
  const carried = (name) =>
    results
      .rows("frameJointForces")
      .reduce((total, row) => total + (row.name === name ? row.F3 : 0), 0);
  return { ...results, carried };
}

describe("two ways", () => {
  test("a bay gives triangles to its short sides and trapezoids to its long ones", () => {
    const { forces, carried } = floor(BAY, "ABCD", AROUND, "TWO_WAY");
    expectNear(AROUND.map(carried), [80, 40, 80, 40]);
    expectNear(forces("BC", 2).M3, (20 * 16) / 12);
    expectNear(forces("CD", 3).M3, (20 * (3 * 36 - 4 * 4)) / 24);
  });

  test("a secondary beam makes two bays", () => {
    const { carried, forces } = floor(
      { ...BAY, E: [2, 0], F: [2, 4] },
      "ABCD",
      [...AROUND, "EF"],
      "TWO_WAY",
    );
    expectNear([...AROUND, "EF"].map(carried), [50, 40, 50, 30, 70]);
    expectNear(forces("AB", 0).V2, -(10 * 5 + 40 * 2) / 6);
  });

  test("a frame that runs past the area is loaded only beside it", () => {
    const { forces } = floor({ ...BAY, E: [12, 0] }, "ABCD", ["EA", "BC", "CD", "DA"], "TWO_WAY");
    expectNear([forces("EA", 0).V2, forces("EA", 4.5).V2], [-20, -20]);
  });

  test("an edge with no frame, or one that takes no area load, passes its share to its corners", () => {
    for (const { carried, reaction } of [
      floor(BAY, "ABCD", AROUND.slice(1), "TWO_WAY"),
      floor(BAY, "ABCD", AROUND, "TWO_WAY", {}, { AB: { takesAreaLoad: false } }),
    ]) {
      expectNear([carried("AB"), carried("BC"), reaction("A").F3], [0, 40, 60]);
    }
  });

  test("a triangle's sides get shares in proportion to their lengths", () => {
    expectNear(
      ["AB", "BC", "CA"].map(
        floor({ A: [0, 0], B: [4, 0], C: [0, 3] }, "ABC", ["AB", "BC", "CA"], "TWO_WAY").carried,
      ),
      [20, 25, 15],
    );
  });
});

describe("one way", () => {
  test("the load spans along axis 1", () => {
    expectNear(AROUND.map(floor(BAY, "ABCD", AROUND, "ONE_WAY").carried), [0, 120, 0, 120]);
    const turned = floor(BAY, "ABCD", AROUND, "ONE_WAY", { angle: 90 });
    expectNear(AROUND.map(turned.carried), [120, 0, 120, 0]);
    expectNear(turned.forces("AB", 3).M3, (20 * 36) / 8);
  });

  test("a beam that crosses only part of the area takes only the strips that meet it", () => {
    const { carried } = floor(
      { ...BAY, E: [2, 0], F: [2, 1] },
      "ABCD",
      [...AROUND, "EF"],
      "ONE_WAY",
    );
    expectNear(["DA", "EF", "BC"].map(carried), [100, 30, 110]);
  });
});

test("any polygon with any beams across it passes on its whole load, and one way its moments too", () => {
  const radii = fc.array(inStepsOfOneOver(10)(1, 3), { minLength: 3, maxLength: 8 });
  const chords = fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { maxLength: 6 });
  fc.assert(
    fc.property(radii, chords, fc.integer({ min: 0, max: 179 }), (all, pairs, angle) => {
      const names = [..."ABCDEFGH"].slice(0, all.length);
      const corners = all.map((r, n) => [
        r * Math.cos((2 * Math.PI * n) / all.length),
        r * Math.sin((2 * Math.PI * n) / all.length),
      ]);
      const frames = [
        ...new Set(pairs.map((pair) => pair.map((n) => names[n % all.length]).join(""))),
      ].filter(([a, b]) => a !== b);
      const moments = [0, 0, 0];
      corners.forEach(([x, y], n) => {
        const [u, v] = corners[(n + 1) % all.length];
        [1, (x + u) / 3, (y + v) / 3].forEach(
          (arm, k) => (moments[k] += 5 * arm * (x * v - u * y)),
        );
      });
      const places = Object.fromEntries(names.map((name, n) => [name, corners[n]]));
      const loaded = (path) => floor(places, names, frames, path, { angle, divisions1: 2 });
      expectNear(loaded("TWO_WAY").base.FZ, moments[0]);
      for (const { F3 } of loaded("TWO_WAY").rows("jointReactions"))
        expect(F3).toBeGreaterThan(-1e-9);
      const { base } = loaded("ONE_WAY");
      expectNear(
        [base.FZ, 100 + base.MY, 100 + base.MX],
        [moments[0], 100 - moments[1], 100 + moments[2]],
        1e-6,
      );
    }),
    seeded(40),
  );
});

test("an area with no section takes its own loads straight to its corners", () => {
  const { reaction, carried } = floor(BAY, "ABCD", AROUND, "AREA");
  expectNear([reaction("A").F3, carried("AB")], [60, 0]);
});
