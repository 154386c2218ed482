import type { Head } from "../store/chain.js";
import type { Queries, Run } from "../store/database.js";
import { relativesOf } from "../store/forks.js";
import { updatesBetween } from "../store/log.js";
import { Refusal } from "../store/refusal.js";
import { loadDocument, updatesOf } from "../store/snapshots.js";
import type { Replay } from "./kept-models.js";

/** Beyond this many revisions, a snapshot is likely to be the shorter way. */
const MOST_BEHIND = 5000;

/** A copy of each, since posting a view would send the whole of the buffer behind it. */
function copies(updates: readonly Uint8Array[]): Uint8Array[] {
  return updates.map((update) => new Uint8Array(update));
}

/** What takes a thread that keeps the run's model at `base`, or not at all, to the run's revision. */
export async function replayFor(db: Queries, run: Run, base: Head | undefined): Promise<Replay> {
  const [{ modelId }, head] = [run, { revision: run.revision, hash: run.revisionHash }];
  if (base && base.revision <= head.revision && head.revision <= base.revision + MOST_BEHIND) {
    try {
      const updates = copies(await updatesBetween(db, modelId, base, head));
      return { modelId, head, base, updates, relatives: [] };
    } catch (error) {
      // The chain does not lead on from what is kept, as after a backup has been restored.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  const updates = copies(updatesOf(await loadDocument(db, modelId, head)));
  return { modelId, head, updates, relatives: base ? [] : await relativesOf(db, modelId) };
}
