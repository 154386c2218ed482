import type * as Y from "yjs";
import {
  compare,
  type Contents,
  contentsOfDocument,
  type EntityChange,
  writeChanges,
} from "../history/contents.js";
import type { Details } from "../history/details.js";
import type { Obstacle } from "../history/revert.js";
import { checkedText, Refusal } from "../store/refusal.js";

import { listBetween } from "./change-lists.js";
import type { Context } from "./context.js";
import type { AmendmentParent, ModelParent } from "./parents.js";

export interface AmendOptions {
  message?: string | null;
  expectedRevision?: number | null;
  dryRun?: boolean | null;
}

export interface Amendment {
  details: Details;
  /** Used if the caller gives none. */
  message: string;
  /** Works out the new model from the present one, which it must not change. It may refuse. */
  plan(present: Contents, doc: Y.Doc, revision: number): { next: Contents; obstacles?: Obstacle[] };
}

/** A guard for a write. */
export function expecting(expected: number | null | undefined): (revision: number) => void {
  return (revision) => {
    if (revision === (expected ?? revision)) return;
    throw new Refusal("CONFLICT", `the model is at revision ${revision}, not ${expected}`);
  };
}

/** Plans and writes in one turn of the room, so that no edit can come between the two. */
export async function amend(
  context: Context,
  model: ModelParent,
  options: AmendOptions,
  amendment: Amendment,
): Promise<AmendmentParent> {
  const write = {
    author: await context.user(),
    message: checkedText("a message", options.message) ?? amendment.message,
    details: JSON.stringify(amendment.details),
    guard: expecting(options.expectedRevision),
  };
  let [changes, obstacles, base]: [EntityChange[], Obstacle[], number] = [[], [], 0];
  const change = (doc: Y.Doc, revision: number): void => {
    const present = contentsOfDocument(doc);
    const planned = amendment.plan(present, doc, revision);
    [changes, obstacles, base] = [
      compare(present, planned.next),
      planned.obstacles ?? [],
      revision,
    ];
    if (!options.dryRun) writeChanges(doc, changes);
  };
  const written = await context.services.rooms.use(model.id, (room) =>
    room.write({ ...write, change }),
  );
  return {
    ...written,
    model,
    list: listBetween(model.id, base, base, changes),
    obstacles,
    collisions: [],
  };
}
