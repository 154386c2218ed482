import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { readDocument } from "../../src/document/document.js";
import { applyEdits } from "../../src/document/edits.js";
import { readModel } from "../../src/index.js";
import { fixedSystem, fromGlobalPoint, toGlobalPoint } from "../../src/model/coordinates.js";
import { seeded } from "../support/seeded.js";
import { expectNear } from "../support/structures.js";

/** Its X is global Y, its Y is global Z, and its Z is global X. */
const TANK = { name: "Tank", x: 1000, y: 2000, z: 3000, aboutZ: 90, aboutX: 90 };
const SETTINGS = { lengthUnit: "MM" };

function fileWith(joint) {
  const model = {
    settings: SETTINGS,
    coordinateSystems: [TANK],
    joints: [{ name: "1", ...joint }],
  };
  return { format: "gusset-model", version: 1, ...model };
}

const WAYS = {
  "a file": (joint) => readModel(JSON.stringify(fileWith(joint)), "JSON").model.joints[0],
  "an edit"(joint) {
    const doc = new Y.Doc();
    applyEdits(doc, [
      { action: "settings", values: SETTINGS },
      { action: "add", kind: "coordinateSystems", values: TANK },
      { action: "add", kind: "joints", values: { name: "1", x: 7, y: 8, z: 9 } },
      { action: "update", kind: "joints", target: "1", values: joint },
    ]);
    return readDocument(doc).model.joints[0];
  },
};

const fitsSchema = new Ajv().compile(JSON.parse(readFileSync("schema/model.schema.json", "utf8")));
const ROOT3 = Math.sqrt(3);

test.each([
  [{ coordinates: [1000, 2000, 0] }, [1, 2, 0]],
  [{ form: "CYLINDRICAL", coordinates: [2000, 30, 500] }, [ROOT3, 1, 0.5]],
  [{ form: "SPHERICAL", coordinates: [4000, 60, 30] }, [1, ROOT3, 2 * ROOT3]],
  [{ coordinateSystem: "Tank", coordinates: [100, 200, 300] }, [1.3, 2.1, 3.2]],
  [{ coordinateSystem: "Tank", form: "CYLINDRICAL", coordinates: [2000, 90, 500] }, [1.5, 2, 5]],
])("%j is stored as global x, y and z", (position, [x, y, z]) => {
  for (const place of Object.values(WAYS)) {
    expectNear(place({ position }), { x, y, z });
    expect(place({ position })).not.toHaveProperty("position");
  }
  expect(fitsSchema(fileWith({ position }))).toBe(true);
});

test.each([
  [{ x: 1, position: { coordinates: [1, 2, 3] } }, "cannot be given together with x"],
  [{ position: [1, 2, 3] }, "must be an object with coordinates"],
  [{ position: { coordinates: [1, 2] } }, "coordinates must hold 3 items"],
  [{ position: { form: "POLAR", coordinates: [1, 2, 3] } }, "form takes RECTANGULAR"],
  [{ position: { system: "Tank", coordinates: [1, 2, 3] } }, 'has no field "system"'],
])("%j is refused, by the JSON Schema too", (joint, cause) => {
  for (const place of Object.values(WAYS)) expect(() => place(joint)).toThrow(cause);
  expect(fitsSchema(fileWith(joint))).toBe(false);
});

test.each([
  [{ coordinateSystem: "Silo", coordinates: [1, 2, 3] }, 'there is no coordinate system "Silo"'],
  [{ form: "SPHERICAL", coordinates: [-1, 2, 3] }, "the radius must be at least 0"],
])("%j is refused", (position, cause) => {
  for (const place of Object.values(WAYS)) expect(() => place({ position })).toThrow(cause);
});

test("a point's coordinates in any system and form lead back to it", () => {
  const number = fc.integer({ min: -3600, max: 3600 }).map((tenths) => tenths / 10);
  const fields = ["x", "y", "z", "aboutZ", "aboutY", "aboutX"].map((field) => [field, number]);
  const system = fc.record(Object.fromEntries(fields)).map(fixedSystem);
  const form = fc.constantFrom("RECTANGULAR", "CYLINDRICAL", "SPHERICAL");
  const leadsBack = (axes, how, point) => {
    const back = toGlobalPoint(axes, how, fromGlobalPoint(axes, how, point));
    expect(Math.hypot(...back.map((one, i) => one - point[i]))).toBeLessThan(1e-11);
  };
  fc.assert(fc.property(system, form, fc.tuple(number, number, number), leadsBack), seeded(200));
});
