import { expect, test } from "vitest";
import { buildModel, validateModel } from "../../src/index.js";
import { FIXED, structure } from "../support/structures.js";

/** Joints by name and place, of which A is fixed; frames by the names of their ends. */
function modelOf(places, frames, more = {}) {
  const joints = Object.entries(places).map(([name, [x, y = 0]]) => ({
    name,
    x,
    y,
    restraints: name === "A" ? FIXED : [],
  }));
  const members = frames.map((one) =>
    one.length ? { name: one, jointI: one[0], jointJ: one[1] } : one,
  );
  return buildModel(structure({ joints, frames: members, ...more }));
}

const found = (model) => validateModel(model).map(({ code, message }) => `${code} ${message}`);
const LINE = { A: [0], B: [3, 4], C: [6, 8], D: [9, 12] };

test.each([
  ["the same ends", ["AB", "BA", "BD"], 1],
  ["one within the other", ["AD", "BC"], 1],
  ["a shared stretch", ["AC", "BD"], 1],
  ["only a shared end", ["AB", "BC", "CD"], 0],
])("frames with %s", (_what, frames, count) => {
  expect(found(modelOf(LINE, frames))).toEqual(
    Array(count).fill(expect.stringMatching(/^OVERLAPPING_FRAMES frame \w+: overlaps frame/)),
  );
});

test("frames that cross, or leave a joint at a narrow angle, do not overlap", () => {
  expect(
    found(
      modelOf({ A: [0], B: [10], C: [10, 0.01], D: [5, 5], E: [5, -5] }, ["AB", "AC", "DE", "BD"]),
    ),
  ).toEqual([]);
});

test("a part with no support is named, and so is a joint with no frame", () => {
  const places = { A: [0], B: [4], C: [0, 2], D: [4, 2], E: [8, 2], F: [9, 9] };
  expect(found(modelOf(places, ["AB", "CD", "DE"]))).toEqual([
    "LOOSE_PART frame CD: is, with DE, connected to no support",
    "LOOSE_JOINT joint F: is connected to nothing",
  ]);
  const jointSprings = ["E", "F"].map((joint) => ({ joint, u3: 1 }));
  expect(found(modelOf(places, ["AB", "CD", "DE"], { jointSprings }))).toEqual([]);
});

test("a frame that ends on another is tied to it only if that one is divided there", () => {
  const places = { A: [0], B: [4], C: [2], D: [2, 3] };
  expect(found(modelOf(places, ["AB", "CD"]))).toEqual([]);
  const whole = { name: "AB", jointI: "A", jointJ: "B", divideAtJoints: false };
  expect(found(modelOf(places, [whole, "CD"]))).toEqual([
    "LOOSE_PART frame CD: is connected to no support",
  ]);
});

test("an error in one place does not hide what is wrong in another, nor loosen what it held", () => {
  const model = modelOf({ ...LINE, E: [9, 13] }, ["AB", "BC", "CD", "DE"]);
  model.joints[4].y = 12;
  model.frames[0].section = "gone";
  expect(validateModel(model).map(({ code }) => code)).toEqual([
    "DANGLING_REFERENCE",
    "ZERO_LENGTH",
    "COINCIDENT_JOINTS",
  ]);
});
