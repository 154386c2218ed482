import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ellipse, hole, of, rectangle, resolved } from "../support/polygons.js";
import { seeded } from "../support/seeded.js";
import { expectNear } from "../support/structures.js";

/** What the mesh aims at, with room for the estimate's own error. */
const MESHED = 1e-3;

/** Saint-Venant's series for a rectangle with a ≥ b. */
function seriesTorsion(a, b) {
  let sum = 0;
  for (let n = 1; n < 200; n += 2) sum += Math.tanh((n * Math.PI * a) / (2 * b)) / n ** 5;
  return a * b ** 3 * (1 / 3 - (64 / Math.PI ** 5) * (b / a) * sum);
}

describe("against exact solutions", () => {
  test.each([1, 2, 5, 30])("a rectangle of %d to 1", (a) => {
    const section = resolved([rectangle(a, 1, 7, -3)]);
    expectNear(section, { area: a, i33: a ** 3 / 12, i22: a / 12, size: [a, 1] }, 1e-12);
    expect(section).toMatchObject({ i23: 0, centroid: [0, 0], shearCentre: [0, 0] });
    const shearArea = (5 * a) / 6;
    expectNear(
      section,
      { torsionConstant: seriesTorsion(a, 1), shearArea2: shearArea, shearArea3: shearArea },
      MESHED,
    );
  });

  test("an equilateral triangle", () => {
    const height = Math.sqrt(3) / 2;
    const section = resolved([[0, 0, 0, 1, height, 0.5]]);
    expectNear(section.torsionConstant, Math.sqrt(3) / 80, MESHED);
    expectNear(section, { centroid: [-height / 6, 0], shearCentre: [-height / 6, 0] });
  });

  test("an ellipse", () => {
    // Cowper's coefficient at ν = 0 is 6(3a² + b²)/(20a² + 8b²), for shear along a.
    const expected = {
      torsionConstant: (8 * Math.PI) / 5,
      shearArea2: (2 * Math.PI * 78) / 88,
      shearArea3: (2 * Math.PI * 42) / 52,
    };
    expectNear(resolved([ellipse(2, 1)]), expected, MESHED);
  });

  test("a thick annulus", () => {
    // Cowper's is 6(1 + m²)²/(7(1 + m²)² + 20m²), where m is the ratio of the radii.
    const shearArea2 = (0.75 * Math.PI * 6 * 1.25 ** 2) / (7 * 1.25 ** 2 + 5);
    const section = resolved([ellipse(1, 1), hole(ellipse(0.5, 0.5))]);
    expectNear(section, { torsionConstant: (15 * Math.PI) / 32, shearArea2 }, MESHED);
  });

  test("a semicircle's shear centre is 8r/5π from its diameter", () => {
    const arc = Array.from({ length: 91 }, (_, k) => [
      Math.sin((k * Math.PI) / 90),
      Math.cos((k * Math.PI) / 90),
    ]);
    const { shearCentre, torsionConstant } = resolved([arc.flat()]);
    expectNear(shearCentre[0] + 0.5, 8 / (5 * Math.PI), MESHED);
    expectNear(torsionConstant, Math.PI / 2 - 4 / Math.PI, MESHED);
  });

  test("a steel shaft in a concrete one", () => {
    const section = resolved([ellipse(1, 1), of("steel", ellipse(0.5, 0.5))]);
    const [outer, inner] = [0.75 * Math.PI, 0.25 * Math.PI];
    expectNear(section, {
      area: outer + 8 * inner,
      weightPerLength: 24 * outer + 77 * inner,
      massPerLength: 2.5 * outer + 8 * inner,
    });
    const polar = (ratio) => (Math.PI / 2) * (15 / 16 + ratio / 16);
    expectNear(section, { i33: polar(8) / 2, torsionConstant: polar(7.5) }, MESHED);
  });

  test("two layers shear as Jourawski's formula says, which is exact for them", () => {
    // Steel below x₂ = 0 and concrete above, each a unit square: 1/As = ∫ Q²/G dx₂ / I².
    const neutral = (0.5 - 8 * 0.5) / 9;
    const inertia = 9 / 12 + (0.5 - neutral) ** 2 + 8 * (0.5 + neutral) ** 2;
    let flexibility = 0;
    for (let x = -0.9995; x < 1; x += 0.001) {
      const [e, g, edge] = x < 0 ? [8, 7.5, -1] : [1, 1, 1];
      flexibility += (0.001 * ((e * ((edge - neutral) ** 2 - (x - neutral) ** 2)) / 2) ** 2) / g;
    }
    const section = resolved([of("steel", rectangle(1, 1, -0.5)), rectangle(1, 1, 0.5)]);
    expectNear(section, { i33: inertia, centroid: [neutral, 0] });
    expectNear(section.shearArea2, inertia ** 2 / flexibility, MESHED);
  });
});

describe("against thin-walled theory, whose own error is of the order of t", () => {
  const t = 0.002;

  test("a channel", () => {
    const flanges = [1, -1].map((x) => rectangle(t, 1, x, -0.5));
    const section = resolved([...flanges, rectangle(2 + t, t)]);
    expectNear(section.torsionConstant, (4 * t ** 3) / 3, t);
    // 3b²/(6b + h) behind the web.
    expectNear(section.shearCentre, [0, 0.5 - t / 4 + 3 / 8], t);
  });

  test("a box follows Bredt's formula, and loses it to a slit", () => {
    const box = [rectangle(2 + t, 1 + t), hole(rectangle(2 - t, 1 - t))];
    expectNear(resolved(box).torsionConstant, (4 * 2 ** 2 * t) / 6, t);
    const slit = hole(rectangle(t / 10, 2 * t, 0, 0.5));
    expectNear(resolved([...box, slit]).torsionConstant, (6 * t ** 3) / 3, t);
  });

  test("two unequal cells", () => {
    // Cells of 1 × 1 and 2 × 1: 4q₁ − q₂ = 2t and 6q₂ − q₁ = 4t, and J = 2(q₁ + 2q₂).
    const cells = [hole(rectangle(1 - t, 1 - t, -1)), hole(rectangle(2 - t, 1 - t, 0.5))];
    const section = resolved([rectangle(3 + t, 1 + t), ...cells]);
    expectNear(section.torsionConstant, (2 * (16 + 2 * 18) * t) / 23, t);
  });
});

describe("the shapes' formulas agree with their polygons", () => {
  const [d, b, tf, tw] = [1, 0.6, 0.012, 0.008];
  const plates = { depth: d, width: b, flangeThickness: tf, webThickness: tw };
  const [top, bottom] = [1, -1].map((side) => rectangle(tf, b, (side * (d - tf)) / 2));
  const [middle, back] = [0, (b - tw) / 2].map((y) => rectangle(d, tw, 0, y));
  const pair = (make) => [1, -1].map(make);
  const webs = pair((side) => rectangle(d, tw, 0, side * (0.01 + tw / 2)));
  const flanges = (x) => pair((side) => rectangle(tf, 0.29, (x * (d - tf)) / 2, side * 0.155));

  test.each([
    ["I", { bottomWidth: 0.8, bottomThickness: 0.02 }, [top, middle, rectangle(0.02, 0.8, -0.49)]],
    ["TEE", {}, [top, middle]],
    ["CHANNEL", {}, [top, bottom, back]],
    ["ANGLE", {}, [bottom, back]],
    ["BOX", {}, [rectangle(d, b), hole(rectangle(d - 2 * tf, b - 2 * tw))]],
    ["DOUBLE_ANGLE", { gap: 0.02 }, [...webs, ...flanges(-1)]],
    ["DOUBLE_CHANNEL", { gap: 0.02 }, [...webs, ...flanges(-1), ...flanges(1)]],
  ])("%s", (shape, more, polygons) => {
    const [formula, drawn] = [resolved([], { shape, ...plates, ...more }), resolved(polygons)];
    for (const field of ["area", "i33", "i22", "i23", "size", "centroid", "weightPerLength"]) {
      expectNear(formula[field], drawn[field]);
    }
    expectNear(formula.torsionConstant, drawn.torsionConstant, 0.02);
    // Two angles that bend alone push on each other with I₂₃/I₂₂ of the shear, at heels 0.028
    // apart. The formula leaves that couple out.
    const half = resolved([], { shape: "ANGLE", ...plates, width: 0.29 });
    const shift = shape === "DOUBLE_ANGLE" ? (0.014 * half.i23) / half.i22 : 0;
    const [x2, x3] = formula.shearCentre;
    expect(Math.hypot(x2 + shift - drawn.shearCentre[0], x3 - drawn.shearCentre[1])).toBeLessThan(
      tw / 4,
    );
  });

  test.each([
    ["CIRCLE", { depth: 2 }, [2, 2]],
    ["PIPE", { depth: 2, webThickness: 0.1 }, [2, 2]],
    ["RECTANGLE", { depth: 2, width: 1 }, [2, 1]],
    ["GENERAL", { depth: 2, area: 1 }, [2, 0]],
  ])("a %s is centred in its box", (shape, sizes, size) => {
    expect(resolved([], { shape, ...sizes })).toMatchObject({
      size,
      centroid: [0, 0],
      shearCentre: [0, 0],
    });
  });

  test("a stated centroid is used, and is a general section's shear centre too", () => {
    const tee = resolved([], { shape: "TEE", ...plates, centroid2: 0.25 });
    expectNear(tee, { centroid: [0.25, 0], shearCentre: [0.494, 0] });
    expect(resolved([], { shape: "GENERAL", area: 1, centroid3: 0.1 }).shearCentre).toEqual([
      0, 0.1,
    ]);
  });
});

describe("parts", () => {
  test("that share an edge are one, and those that share a point or nothing are not", () => {
    const square = (x, y) => rectangle(1, 1, x, y);
    expectNear(resolved([square(0, 0), square(1, 0)]).torsionConstant, seriesTorsion(2, 1), MESHED);
    for (const [x, y] of [
      [1, 1],
      [3, 0],
    ]) {
      const section = resolved([square(0, 0), square(x, y)]);
      expectNear(section, { i33: 1 / 6 + x ** 2 / 2, i23: (x * y) / 2 });
      expectNear(section, { torsionConstant: 2 * seriesTorsion(1, 1), shearArea2: 5 / 3 }, MESHED);
    }
  });

  test("replace what they lie within, to any depth", () => {
    const [outer, tube, bore] = [4, 3, 2].map((side) => rectangle(side, side));
    const encased = [outer, of("steel", tube), hole(bore)];
    expectNear(resolved(encased).area, 7 + 8 * 5);
    expectNear(resolved([...encased, bore]).area, 7 + 8 * 5 + 4);
    expectNear(resolved([...encased, of("steel", rectangle(1, 1))]).area, 7 + 8 * 6);
  });

  test("with no stiffness add only weight", () => {
    const [outer, bore] = [rectangle(3, 2), rectangle(2, 1, 0.2)];
    const empty = resolved([outer, hole(bore)]);
    expectNear(
      resolved([outer, of("sand", bore)]),
      { ...empty, weightPerLength: 24 * 4 + 16 * 2 },
      MESHED,
    );
  });

  test("give way to stated properties, and the weight follows a stated area", () => {
    const stated = { area: 3, torsionConstant: 9, shearArea2: 0, centroid3: 0.1, addedWeight: 1 };
    const section = resolved([rectangle(2, 1)], stated);
    expectNear(section, {
      area: 3,
      torsionConstant: 9,
      shearArea2: 0,
      i33: 2 / 3,
      weightPerLength: 73,
    });
    expect(section.centroid).toEqual([0, 0.1]);
  });

  test("give the same digits in any order", () => {
    const parts = [rectangle(3, 2), of("steel", rectangle(1, 1, 0.3)), hole(ellipse(0.2, 0.2, 8))];
    parts[2].points = parts[2].points.map((value, k) => value - (k % 2 ? 0 : 1));
    expect(resolved(parts.toReversed())).toEqual(resolved(parts));
  });
});

test("a star-shaped polygon keeps its properties when turned, scaled, moved and reversed", () => {
  const radii = fc.array(fc.integer({ min: 2, max: 10 }), { minLength: 3, maxLength: 10 });
  const property = fc.property(radii, fc.integer({ min: 1, max: 359 }), (all, degrees) => {
    const turn = (degrees * Math.PI) / 180;
    const corners = (scale, start, shift) =>
      all.map((r, k) => {
        const angle = start + (2 * Math.PI * k) / all.length;
        return [shift + scale * r * Math.cos(angle), scale * r * Math.sin(angle)];
      });
    const a = resolved([corners(1, 0, 0).flat()]);
    const b = resolved([corners(0.01, turn, 50).reverse().flat()]);
    const fan = all.reduce((sum, r, k) => sum + r * all.at(k - 1), 0);
    expectNear(a.area, (fan * Math.sin((2 * Math.PI) / all.length)) / 2);
    expectNear((b.i33 + b.i22) * 1e8, a.i33 + a.i22);
    expectNear(b.torsionConstant * 1e8, a.torsionConstant, MESHED);
    const flexibility = (one) => 1 / one.shearArea2 + 1 / one.shearArea3;
    expectNear(flexibility(b) / 1e4, flexibility(a), MESHED);
    const offset = (one) => one.shearCentre.map((value, k) => value - one.centroid[k]);
    const [[x, y], [u, v], c, s] = [offset(a), offset(b), Math.cos(turn), Math.sin(turn)];
    expect(Math.hypot(100 * u - (c * x - s * y), 100 * v - (s * x + c * y))).toBeLessThan(
      10 * MESHED,
    );
  });
  fc.assert(property, seeded(12));
});

test("a section that no mesh resolves is refused by name", () => {
  // Stiff squares that touch at a corner in a very soft filling: the stress there is barely finite.
  const corner = [0.5, -0.5].map((at) => of("steel", rectangle(1, 1, at, at)));
  expect(() => resolved([rectangle(2, 2), ...corner], { material: "rubber" })).toThrow(
    "frame section S: its torsion constant and shear areas cannot be found to 0.5%",
  );
});
