import * as Y from "yjs";
import { modelAsUpdate, replay } from "../src/document/document.js";
import { IncomingUpdate } from "../src/document/incoming-update.js";
import { buildModel } from "../src/formats/json.js";
import type { Model } from "../src/model/model.js";
import type { Services } from "../src/api/context.js";
import { createModel } from "../src/store/models.js";
import { createUser, findUser, FIRST_ADMIN } from "../src/store/users.js";

export const JOINTS = 6000;
const FRAMES = 11_000;
const LOADS = 3000;

/** This joint takes one edit in fifty. */
export const BUSY_JOINT = "J0";

/** The same numbers in every run: Park and Miller's generator. */
export function seededRandom(): (below: number) => number {
  let state = 20_261_221;
  return (below) => (state = (state * 48_271) % 2_147_483_647) % below;
}

function lattice(): Model {
  const many = <T>(length: number, make: (i: number) => T): T[] =>
    Array.from({ length }, (_, i) => make(i));
  return buildModel({
    materials: [{ name: "Steel", elasticModulus: 2e8 }],
    frameSections: many(10, (i) => ({ name: `S${i}`, material: "Steel", area: 0.01 * (i + 1) })),
    joints: many(JOINTS, (i) => ({ name: `J${i}`, x: 6 * (i % 100), z: 4 * Math.floor(i / 100) })),
    frames: many(FRAMES, (i) => ({
      name: `F${i}`,
      jointI: `J${i >> 1}`,
      jointJ: `J${(i >> 1) + (i % 2 ? 100 : 1)}`,
      section: "S0",
    })),
    loadPatterns: [{ name: "DEAD" }],
    jointLoads: many(LOADS, (i) => ({ joint: `J${i}`, pattern: "DEAD", f3: -1 })),
  });
}

/** Makes one random edit: moves a joint, changes a section, or adds or removes a load. */
function editor(doc: Y.Doc, model: Model): () => void {
  const random = seededRandom();
  const [joints, frames, loads] = ["joints", "frames", "jointLoads"].map((kind) =>
    doc.getMap<Y.Map<unknown>>(kind),
  );
  const loadIds = [...loads.keys()];
  const any = (list: { id: string }[]): string => list[random(list.length)].id;
  let made = 0;
  return () => {
    const dice = random(100);
    if (dice < 60)
      joints.get(dice < 2 ? model.joints[0].id : any(model.joints))?.set("y", ++made / 1e6);
    else if (dice < 90) frames.get(any(model.frames))?.set("section", any(model.frameSections));
    else if (dice < 95) loads.delete(loadIds.splice(random(loadIds.length), 1)[0]);
    else {
      const values = { joint: any(model.joints), pattern: model.loadPatterns[0].id, f3: -1000 };
      loads.set(`load ${++made}`, new Y.Map(Object.entries(values)));
      loadIds.push(`load ${made}`);
    }
  };
}

/** A model of 20,000 entities, edited by five people in sittings of 500 edits, through its room. */
export async function longHistory(
  { database, rooms }: Services,
  revisions: number,
): Promise<string> {
  const admin = await findUser(database.prisma, FIRST_ADMIN);
  const people = await Promise.all(
    [1, 2, 3, 4, 5].map((n) => createUser(database.prisma, `engineer ${n}`, false, admin)),
  );
  const model = lattice();
  const update = modelAsUpdate(model) ?? new Uint8Array();
  const { id } = await createModel(database, "Lattice", admin, { update, message: "Import" });
  const doc = replay([update]);
  const edit = editor(doc, model);
  await rooms.use(id, async (room) => {
    const writes: Promise<unknown>[] = [];
    let sitting = 0;
    doc.on("update", (bytes: Uint8Array) => {
      writes.push(
        room.write({ change: new IncomingUpdate(bytes), author: people[sitting % people.length] }),
      );
    });
    for (let revision = 2; revision <= revisions; revision++) {
      if (revision % 500 === 0) doc.clientID = ++sitting;
      edit();
      if (writes.length === 50 || revision === revisions) await Promise.all(writes.splice(0));
    }
  });
  return id;
}
