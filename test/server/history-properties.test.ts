import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { DEFINITIONS, KINDS, SETTINGS } from "../../src/model/model.js";
import { seeded } from "../support/seeded.js";
import { useServer } from "../support/server.js";

const rig = useServer();

const pick = fc.nat(1000);
const step = fc.record({
  action: fc.constantFrom(
    "move",
    "move",
    "hold",
    "turn",
    "add",
    "connect",
    "load",
    "remove",
    "tear",
    "rename",
    "settings",
    "undo",
  ),
  a: pick,
  b: pick,
  value: fc.option(fc.integer({ min: 0, max: 3 }), { freq: 3 }),
});
const steps = (maxLength) => fc.array(step, { minLength: 2, maxLength, size: "max" });

let made = 0;

/** Without the random start of their ids, which would make each run differ. */
function inOrder(entities) {
  const key = ({ id, name }) => `${id.slice(-4)} ${name}`;
  return entities.sort((a, b) => key(a).localeCompare(key(b)));
}

/** Its number decides whose edits win, so that is seeded too. */
function nextDoc() {
  return Object.assign(new Y.Doc(), { clientID: (++made * 48_271) % 65_537 });
}

function take(model, { action, a, b, value }) {
  const any = (kind, n) => inOrder(model.list(kind)).at(n % model.list(kind).length)?.id ?? "none";
  const kind = ["joints", "frames", "frameDistributedLoads", "loadPatterns"][b % 4];
  const actions = {
    move: () => model.update("joints", any("joints", a), { ["xyz"[b % 3]]: value }),
    hold: () =>
      model.update("joints", any("joints", a), {
        restraints: (value && ["U1", "U2", "U3"].slice(0, value)) || null,
      }),
    turn: () =>
      model.update("frames", any("frames", a), {
        angle: value,
        minStations: (value && value + 1) || null,
      }),
    add: () => model.add("joints", { name: `N${made++}`, x: a }),
    connect: () =>
      model.add("frames", {
        name: `F${made++}`,
        jointI: any("joints", a),
        jointJ: any("joints", b),
        section: "Floor beam",
      }),
    load: () =>
      model.add("jointLoads", {
        joint: any("joints", a),
        pattern: any("loadPatterns", b),
        f1: value,
      }),
    remove: () => model.remove(kind, any(kind, a), { cascade: true }),
    // As a stock client might, leaving references dangling.
    tear: () => model.doc.getMap(kind).delete(any(kind, a)),
    rename: () => model.update("joints", any("joints", a), { name: `N${made++}` }),
    settings: () => model.edit([{ action: "settings", values: { tolerance: value } }]),
    undo: () => model.undo(),
  };
  try {
    actions[action]();
  } catch (error) {
    if (error.name !== "ModelError") throw error;
  }
}

/** Two people edit at once, the second offline. */
async function work(id, ...scripts) {
  const copies = await Promise.all(scripts.map(() => rig.admin.open(id, { doc: nextDoc() })));
  copies[1]?.disconnect();
  for (const [i, copy] of copies.entries()) {
    for (const one of scripts[i]) take(copy, one);
    copy.connect();
    await copy.saved();
    copy.close();
  }
  return rig.revisionOf(id);
}

function withAllFields(kind, values) {
  const { fields } = DEFINITIONS[kind] ?? SETTINGS;
  return Object.fromEntries(
    Object.keys(fields).map((field) => [field, values[field] ?? fields[field].default ?? null]),
  );
}

/** From the log by Yjs alone. */
async function stateAt(id, revision) {
  const doc = await rig.replayed(id, revision);
  const state = { "settings/settings": withAllFields("settings", doc.getMap("settings").toJSON()) };
  for (const kind of KINDS) {
    for (const [key, entity] of doc.getMap(kind))
      state[`${kind}/${key}`] = withAllFields(kind, entity.toJSON());
  }
  return state;
}

function applied(state, changes) {
  const next = structuredClone(state);
  for (const { kind, entityId, field, storedBefore, storedAfter } of changes) {
    const key = `${kind}/${entityId}`;
    expect(field ? next[key][field] : (next[key] ?? null)).toEqual(
      field ? storedBefore : storedBefore && withAllFields(kind, storedBefore),
    );
    if (field) next[key][field] = storedAfter;
    else if (storedAfter) next[key] = withAllFields(kind, storedAfter);
    else Reflect.deleteProperty(next, key);
  }
  return next;
}

const indexOf = (id) =>
  Promise.all(
    [
      ["IndexedRevision", "revision"],
      ["IndexedChange", "revision, entity"],
      ["IndexedCollision", "revision, id"],
    ].map(([table, order]) =>
      rig.sql(`SELECT * FROM "${table}" WHERE "modelId" = $1 ORDER BY ${order}`, [id]),
    ),
  );

test("applying diff(a, b) to a gives b, and the index is the same when rebuilt", async () => {
  const holds = async (first, second, pairs) => {
    const id = await rig.beamModel();
    const newest = await work(id, first, second);
    for (const [from, to] of pairs.map((pair) => pair.map((n) => n % (newest + 1)))) {
      expect(
        applied(await stateAt(id, from), await rig.admin.audit.diff(id, { from, to })),
      ).toEqual(await stateAt(id, to));
    }
    const index = await indexOf(id);
    await rig.admin.audit.rebuildIndex(id);
    expect(await indexOf(id)).toEqual(index);
  };
  await fc.assert(
    fc.asyncProperty(
      steps(20),
      steps(8),
      fc.array(fc.tuple(pick, pick), { minLength: 4, maxLength: 4 }),
      holds,
    ),
    seeded(20),
  );
});

test("reverting a revert is the identity, and reverting the newest revision gives the one before", async () => {
  let reverts = 0;
  const holds = async (first, second, targets) => {
    const id = await rig.beamModel();
    const newest = await work(id, first, second);
    await rig.admin.versions.revert(id, newest);
    expect(await stateAt(id)).toEqual(await stateAt(id, newest - 1));
    for (const target of targets) {
      const before = await stateAt(id);
      const { revision, changed } = await rig.admin.versions.revert(id, 1 + (target % newest), {
        changeSet: target % 5 === 0,
      });
      if (changed)
        expect((reverts++, await rig.admin.versions.revert(id, revision)).kept).toEqual([]);
      expect(await stateAt(id)).toEqual(before);
    }
  };
  await fc.assert(
    fc.asyncProperty(steps(15), steps(5), fc.array(pick, { minLength: 3, maxLength: 3 }), holds),
    seeded(20),
  );
  expect(reverts).toBeGreaterThan(20);
});

test("merging in either direction gives one model, again and again, and no value is lost unseen", async () => {
  let lost = 0;
  const holds = async (rounds) => {
    const a = await rig.beamModel();
    const { id: b } = await rig.admin.versions.fork(a, "B");
    for (const scripts of rounds) {
      const base = await stateAt(a);
      const heads = [await work(a, scripts[0]), await work(b, scripts[1])];
      const sides = [await stateAt(a), await stateAt(b)];
      const merges = [
        await rig.admin.versions.merge(b, a),
        await rig.admin.versions.merge(a, b, { sourceRevision: heads[0] }),
      ];
      const merged = await stateAt(a);
      expect(await stateAt(b)).toEqual(merged);
      merges.forEach(({ changes }, i) => expect(applied(sides[i], changes.nodes)).toEqual(merged));
      const shown = merges.map(({ collisions }) =>
        collisions.map((one) => `${one.lost.kind}/${one.lost.entityId} ${one.lost.field}`),
      );
      for (const [key, values] of sides.flatMap(Object.entries)) {
        for (const [field, value] of Object.entries(base[key] ? values : {})) {
          if (
            [base, merged].some(
              (state) => JSON.stringify(state[key]?.[field]) === JSON.stringify(value),
            )
          )
            continue;
          lost++;
          for (const list of shown) expect(list).toContain(`${key} ${field}`);
        }
      }
    }
    expect(Y.encodeStateVector(await rig.replayed(a))).toEqual(
      Y.encodeStateVector(await rig.replayed(b)),
    );
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(steps(10), steps(10)), { minLength: 2, maxLength: 2 }),
      holds,
    ),
    seeded(20),
  );
  expect(lost).toBeGreaterThan(10);
});
