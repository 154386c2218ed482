import { expect, test } from "vitest";
import { fingerprintOf } from "../../src/history/fingerprint.js";
import { readModel } from "../../src/index.js";
import { DEFINITIONS, KINDS, SETTINGS } from "../../src/model/model.js";
import { BEAM_S2K } from "../support/files.js";

const { model: beam } = readModel(BEAM_S2K, "S2K");

test("every field counts but names, groups and display units", () => {
  const ignored = [];
  for (const kind of ["settings", ...KINDS]) {
    for (const field of Object.keys((DEFINITIONS[kind] ?? SETTINGS).fields)) {
      const model = structuredClone(beam);
      if (kind !== "settings" && model[kind].length === 0) model[kind].push({ id: "new" });
      const before = fingerprintOf(model);
      (model[kind][0] ?? model[kind])[field] = 12345;
      if (fingerprintOf(model) === before && field !== "name") ignored.push(`${kind}.${field}`);
      if (field === "name") expect(fingerprintOf(model)).toBe(before);
    }
  }
  expect(ignored).toEqual([
    ...["settings.forceUnit", "settings.lengthUnit", "settings.temperatureUnit"],
    ...["groupMembers.group", "groupMembers.joint", "groupMembers.frame"],
  ]);
});

test("a section and its material count once a frame uses them", () => {
  const model = structuredClone(beam);
  model.materials.push({ ...model.materials[0], id: "m" });
  model.frameSections.push({ ...model.frameSections[0], id: "s", material: "m" });
  expect(fingerprintOf(model)).toBe(fingerprintOf(beam));
  model.frames[0].section = "s";
  const used = fingerprintOf(model);
  model.materials[1].elasticModulus *= 1 + 2 ** -52;
  expect(new Set([fingerprintOf(beam), used, fingerprintOf(model)]).size).toBe(3);
});
