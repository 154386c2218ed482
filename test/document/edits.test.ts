import { expect, test } from "vitest";
import * as Y from "yjs";
import { modelAsUpdate, readDocument, replay } from "../../src/document/document.js";
import { applyEdits } from "../../src/document/edits.js";
import { readModel, validateModel } from "../../src/index.js";
import { BEAM_S2K } from "../support/files.js";

const { model: BEAM } = readModel(BEAM_S2K, "S2K");
const START = modelAsUpdate(BEAM);
const add = (kind, values) => ({ action: "add", kind, values });
const update = (kind, target, values) => ({ action: "update", kind, target, values });
const remove = (kind, target, cascade) => ({ action: "remove", kind, target, cascade });

/** Each list of edits is made on its own copy, and the copies are merged. */
function merged(...batches) {
  const copies = batches.map((edits) => {
    const doc = replay([START]);
    applyEdits(doc, edits);
    return Y.encodeStateAsUpdate(doc);
  });
  return readDocument(replay(copies)).model;
}

test("a model comes out of a document as it went in, and defaults are not stored", () => {
  const doc = replay([START]);
  expect(readDocument(doc)).toEqual({ model: BEAM, problems: [] });
  expect(doc.getMap("joints").get(BEAM.joints[1].id).toJSON()).toEqual({
    name: "2",
    x: 6,
    y: 0,
    z: 0,
    restraints: ["U3"],
  });
});

test("two people change different fields of one frame, and different settings", () => {
  const model = merged(
    [update("frames", "B1", { angle: 90 }), { action: "settings", values: { lengthUnit: "MM" } }],
    [
      update("frames", "B1", { name: "Girder" }),
      { action: "settings", values: { forceUnit: "N" } },
    ],
  );
  expect(model.frames[0]).toMatchObject({ name: "Girder", angle: 90 });
  expect(model.settings).toMatchObject({ lengthUnit: "MM", forceUnit: "N" });
  expect(model.joints).toEqual(BEAM.joints);
});

test("two people each add a joint called 12: both stay, with a warning", () => {
  const model = merged(
    [add("joints", { name: "12", z: 1 })],
    [add("joints", { name: "12", z: 2 })],
  );
  expect(model.joints).toHaveLength(5);
  expect(validateModel(model)).toMatchObject([
    { code: "DUPLICATE_NAME", severity: "WARNING" },
    { code: "DUPLICATE_NAME" },
    { code: "LOOSE_JOINT" },
    { code: "LOOSE_JOINT" },
  ]);
});

test("one deletes a joint that another starts to use: the frame is named", () => {
  const model = merged(
    [remove("joints", "3", true)],
    [add("frames", { name: "T", jointI: "1", jointJ: "3", section: "Floor beam" })],
  );
  expect(validateModel(model)).toMatchObject([
    { code: "DANGLING_REFERENCE", field: "jointJ", message: expect.stringContaining("frame T") },
  ]);
});

test("a batch sees its own earlier edits, converts units, and resets with null", () => {
  const doc = replay([START]);
  const edits = [
    add("joints", { name: "4", x: 10, restraints: ["U3", "U3"] }),
    update("joints", "4", { name: "end", y: 1 }),
    add("frames", { name: "B3", jointI: "3", jointJ: "end", section: "Floor beam" }),
    update("frames", "B1", { maxStationSpacing: null }),
    update("joints", "2", { x: null }),
  ];
  const ids = applyEdits(doc, edits, { units: { length: "FT" } });
  const { model } = readDocument(doc);
  expect(doc.getMap("joints").get(ids[0]).toJSON()).toEqual({
    name: "end",
    x: 3.048,
    y: 0.3048,
    z: 0,
    restraints: ["U3"],
  });
  expect(model.frames.find(({ id }) => id === ids[2]).jointJ).toBe(ids[0]);
  expect(
    [ids[3], ids[4]].map((id) => [...model.frames, ...model.joints].find((one) => one.id === id)),
  ).toMatchObject([{ maxStationSpacing: undefined }, { x: 0 }]);
});

test("a cascade takes what refers to the target, and nothing else", () => {
  const model = merged([remove("joints", "1", true)]);
  expect(
    [model.frames, model.frameDistributedLoads, model.groupMembers, model.groups].map(
      (list) => list.length,
    ),
  ).toEqual([1, 1, 0, 1]);
  expect(validateModel(model)).toEqual([]);
});

test.each([
  [remove("joints", "1"), "edit 2 (remove joint 1): it is used by frame B1, a group member"],
  [update("joints", "9", { x: 1 }), 'there is no joint "9"'],
  [update("joints", "1", { name: "2" }), 'there is already a joint named "2"'],
  [update("joints", "1", { name: null }), "name is required"],
  [update("joints", "1", { x: Infinity }), "x must be a finite number"],
  [update("joints", "1", { constructor: 1 }), "constructor is not a field"],
  [add("combinations", { name: "DEAD" }), 'there is already a load case named "DEAD"'],
  [add("frames", { name: "X", jointI: "1", jointJ: "3" }), "section is required"],
  [add("walls", {}), "the kinds of entity are"],
])("a batch with %j changes nothing", (edit, cause) => {
  const doc = replay([START]);
  expect(() => applyEdits(doc, [add("groups", { name: "fine" }), edit])).toThrow(cause);
  expect(readDocument(doc).model).toEqual(BEAM);
});

test("what a Model cannot hold is still reported, and can be removed", () => {
  const doc = replay([START]);
  doc.getMap("joints").set("odd", { name: "plain object" });
  doc.getArray("walls").push([1]);
  expect(readDocument(doc).problems.map(({ code }) => code)).toEqual([
    "UNKNOWN_KIND",
    "INVALID_VALUE",
  ]);
  applyEdits(doc, [remove("joints", "odd")]);
  expect(readDocument(doc).problems).toHaveLength(1);
});

test("loads that a client wrote as a list, or as null, are an error and not silently nothing", () => {
  const doc = replay([START]);
  doc.getArray("jointLoads").push([{ f3: -10 }]);
  doc.getMap("frameDistributedLoads").get(BEAM.frameDistributedLoads[0].id).set("force", null);
  const { model, problems } = readDocument(replay([Y.encodeStateAsUpdate(doc)]));
  expect([...problems, ...validateModel(model)]).toMatchObject([
    { severity: "ERROR", kind: "jointLoads" },
    { severity: "ERROR", field: "force" },
  ]);
});
