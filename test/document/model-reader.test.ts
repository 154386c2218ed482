import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { applyUpdates, modelAsUpdate, readDocument, replay } from "../../src/document/document.js";
import { ModelReader } from "../../src/document/model-reader.js";
import { readModel } from "../../src/index.js";
import { BEAM_S2K } from "../support/files.js";

const BEAM = modelAsUpdate(readModel(BEAM_S2K, "S2K").model);

const ACTIONS = {
  add: (all, id, value) => all.set(id, new Y.Map([["x", value]])),
  remove: (all, id) => all.delete(id),
  spoil: (all, id, value) => all.set(id, value),
  set: (all, id, value) => all.get(id)?.set?.("x", value),
  clear: (all, id) => all.get(id)?.delete?.("x"),
  nest: (all, id) => all.get(id)?.set?.("x", new Y.Array()),
  push: (all, id, value) => all.get(id)?.get?.("x")?.insert?.(0, [value]),
};

const step = fc.record({
  person: fc.nat(1),
  action: fc.constantFrom(...Object.keys(ACTIONS)),
  kind: fc.constantFrom("joints", "joints", "joints", "settings"),
  id: fc.constantFrom("a", "b"),
  value: fc.constantFrom(0, -0, 1, NaN, [1, 2], [2, 1]),
  sync: fc.boolean(),
  read: fc.boolean(),
});

test("after any edits, crossing or malformed, it reads what a fresh replay does", () => {
  const property = fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
    const [people, log] = [[new Y.Doc(), new Y.Doc()], []];
    people.forEach((doc, n) => {
      doc.clientID = n + 1;
      doc.on("update", (update, origin) => origin === "own" && log.push(update));
    });
    const reader = new ModelReader(replay([]));
    let applied = 0;
    for (const { person, action, kind, id, value, sync, read } of steps) {
      const doc = people[person];
      if (sync) applyUpdates(doc, log);
      doc.transact(() => ACTIONS[action](doc.getMap(kind), id, value), "own");
      applyUpdates(reader.doc, log.slice(applied));
      applied = log.length;
      if (!read) continue;
      const fresh = readDocument(replay(log));
      expect(new ModelReader(replay(log), reader.model).read().model).toEqual(fresh.model);
      const { model, problems } = reader.read();
      expect([model, new Set(problems)]).toEqual([fresh.model, new Set(fresh.problems)]);
    }
  });
  fc.assert(property, { numRuns: 25 });
});

test("an edit replaces its own entity alone, and leaves the earlier model as it was", () => {
  const reader = new ModelReader(replay([BEAM]));
  const before = reader.read().model;
  const copy = structuredClone(before);
  reader.doc.getMap("joints").get(before.joints[1].id).set("z", 2);
  const after = reader.read().model;
  const shared = (a, b) => a.joints.map((joint, n) => joint === b.joints[n]);
  expect([before, after.joints[1].z]).toEqual([copy, 2]);
  expect(shared(before, after)).toEqual([true, false, true]);
  const back = new ModelReader(replay([BEAM]), after).read().model;
  expect([back, shared(back, after)]).toEqual([copy, [true, false, true]]);
});
