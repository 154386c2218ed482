import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildModel, readModel, validateModel } from "../../src/index.js";
import { layOut } from "../../src/model/sections/polygons/layout.js";
import { momentsOf } from "../../src/model/sections/polygons/triangles.js";
import { hole, MATERIALS, of, rectangle, sectionInput } from "../support/polygons.js";
import { seeded } from "../support/seeded.js";

const SQUARE = rectangle(2, 2);
const CORE = of("steel", rectangle(1, 1));

function findings(input) {
  let found;
  try {
    found = validateModel(buildModel(input)).filter(({ code }) => code.endsWith("_SECTION"));
  } catch (error) {
    found = error.diagnostics;
  }
  return found.map(({ severity, message }) => `${severity} ${message}`);
}

test.each([
  [
    "a bow tie",
    [[0, 0, 1, 1, 1, 0, 0, 1]],
    {},
    /^ERROR .* section polygon \(frame section S\): points .* crosses itself/,
  ],
  ["a pentagram", [[0, 3, 2, -3, -3, 1, 3, 1, -2, -3]], {}, /^ERROR .* crosses itself/],
  ["corners in line", [SQUARE, [0, 0, 1, 1, 3, 3]], {}, /^ERROR .* enclose no area/],
  ["one point", [[1, 1, 1, 1, 1, 1]], {}, /^ERROR .* enclose no area/],
  ["a hole outside", [SQUARE, hole(rectangle(1, 1, 5))], {}, /^ERROR .* hole that is in no solid/],
  [
    "a hole round it all",
    [SQUARE, hole(rectangle(3, 3))],
    {},
    /^ERROR .* hole that is in no solid/,
  ],
  ["two materials in one place", [SQUARE, of("steel", SQUARE)], {}, /^ERROR .* another material/],
  [
    "a partial overlap",
    [SQUARE, of("steel", rectangle(2, 1, 1))],
    {},
    /^ERROR .* another material/,
  ],
  ["no part", [], {}, /^ERROR .* frame section S: is POLYGON, but it has no solid/],
  ["only a hole", [hole(SQUARE)], {}, /^ERROR .* has no solid/],
  ["another shape", [SQUARE], { shape: "CIRCLE", depth: 1 }, /^ERROR .* has the shape CIRCLE/],
  ["a hole of steel", [SQUARE, { ...CORE, hole: true }], {}, /^ERROR .* cannot be given to a hole/],
  [
    "a reference of sand",
    [SQUARE, CORE],
    { material: "sand" },
    /^ERROR .* sand has a modulus of zero/,
  ],
  ["nothing but sand", [of("sand", SQUARE)], {}, /^ERROR .* zero in all of its polygons/],
  ["too small an i22", [[0, 0, 1, 0, 0, 1]], { i22: 0.001 }, /^ERROR .* i23 /],
  ["a notch", [SQUARE, hole(rectangle(1, 1, 1))], {}, /^WARNING .* crosses the edge of a part/],
  ["a narrow gap", [SQUARE, rectangle(2, 2, 2.001)], {}, /^WARNING .* is in 2 pieces/],
])("%s is reported", (_name, polygons, section, message) => {
  expect(findings(sectionInput(polygons, section))).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["a first corner given again at the end", [[0, 0, 1, 0, 1, 1, 0, 0]]],
  [
    "a hole reached by a cut of no width",
    [[0, 0, 3, 0, 3, 3, 0, 3, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1]],
  ],
  [
    "a corner on a sloping edge, to seven figures",
    [
      [0, 0, 3, 1, 0, 1],
      [1, 0.3333333, 2, -1, 2, 0.6666667],
    ],
  ],
  ["an overlap of one material", [SQUARE, rectangle(2, 1, 1)]],
  ["a core that reaches the edge", [SQUARE, of("steel", rectangle(1, 1, 0.5))]],
])("%s is sound", (_name, polygons) => {
  expect(findings(sectionInput(polygons))).toEqual([]);
});

test("what a part's own material cannot bring to a frame is reported", () => {
  const input = {
    ...sectionInput([SQUARE, CORE]),
    materials: MATERIALS.map((one) => ({ ...one, thermalExpansion: one.elasticModulus * 1e-7 })),
    joints: [{ name: "1" }, { name: "2", x: 1 }],
    frames: [{ name: "F", jointI: "1", jointJ: "2", section: "S" }],
    loadPatterns: [{ name: "L" }],
  };
  expect(findings(input)).toEqual([]);
  const heated = { frameTemperatureLoads: [{ frame: "F", pattern: "L", temperature: 10 }] };
  expect(findings({ ...input, ...heated })).toEqual([
    expect.stringMatching(/^WARNING .* steel's differs/),
  ]);
  const varying = { materialStates: [{ material: "steel", elasticModulus: 1 }] };
  expect(findings({ ...input, ...varying })).toEqual([
    expect.stringMatching(/^ERROR .* varies with temperature/),
  ]);
  const overridden = { frames: [{ ...input.frames[0], material: "sand" }] };
  expect(findings({ ...input, ...overridden })).toEqual([
    expect.stringMatching(/^ERROR .* sand has a modulus/),
  ]);
});

test("turned rectangles that touch and overlap cover just the squares of the grid that they should", () => {
  const span = fc.uniqueArray(fc.integer({ min: 0, max: 6 }), { minLength: 2, maxLength: 2 });
  const boxes = fc.array(fc.tuple(span, span), { minLength: 1, maxLength: 6 });
  const property = fc.property(boxes, fc.integer({ min: 0, max: 89 }), (all, degrees) => {
    const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const covered = new Set();
    const parts = all.map(([xs, ys]) => {
      for (let x = Math.min(...xs); x < Math.max(...xs); x++) {
        for (let y = Math.min(...ys); y < Math.max(...ys); y++) covered.add(10 * x + y);
      }
      const corner = (k) => [xs[k >> 1], ys[((k + 1) >> 1) % 2]];
      const points = [0, 1, 2, 3].map(corner).flatMap(([x, y]) => [c * x - s * y, s * x + c * y]);
      return { points, hole: false, material: 0 };
    });
    const layout = layOut(parts);
    expect(momentsOf(layout, [1]).area * layout.scale ** 2).toBeCloseTo(covered.size, 9);
  });
  fc.assert(property, seeded(300));
});

test("the manual's filled tube reads with no warning", () => {
  const [, example] = /```json\n([^]*?)```/.exec(readFileSync("docs/sections.md", "utf8"));
  expect(readModel(example, "JSON")).toMatchObject({
    model: { sectionPolygons: [{}, {}] },
    diagnostics: [],
  });
});
