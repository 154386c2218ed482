import { applyUpdates, replay } from "../document/document.js";
import { ModelReader } from "../document/model-reader.js";
import { release } from "../engine/memory.js";
import type { SolverOptions } from "../engine/system/factoriser.js";
import { KINDS } from "../model/model.js";
import { Workbench } from "../run/workbench.js";
import type { Head } from "../store/chain.js";

/** What brings a model to a revision. */
export interface Replay {
  modelId: string;
  head: Head;
  /** The kept revision that the updates follow. Without it they make the whole document. */
  base?: Head;
  updates: Uint8Array[];
  /** The models that it was forked from or beside, and its forks. */
  relatives: string[];
}

export interface KeptModel {
  head: Head;
  reader: ModelReader;
  /** A relative may have taken it. */
  bench?: Bench;
}

export interface Bench {
  workbench: Workbench;
  meshBytes: number;
}

/** An entity, with its Yjs items and its part of the fingerprint. Measured on frames. */
const ENTITY_BYTES = 3000;

const MOST_MODELS = 16;

/** The factors of the model in hand are not known until it is ordered, so the rest is left for them. */
const SHARE_OF_MEMORY = 1 / 4;

function bytesOf({ reader: { model }, bench }: KeptModel): number {
  const entities = KINDS.reduce((sum, kind) => sum + (model?.[kind].length ?? 0), 0);
  const factorBytes = bench?.workbench.report?.factorBytes ?? 0;
  return entities * ENTITY_BYTES + (bench?.meshBytes ?? 0) + factorBytes;
}

/** The documents, meshes and factors of the models that were solved last. */
export class KeptModels {
  /** The one in hand is last. */
  private readonly models = new Map<string, KeptModel>();

  constructor(private readonly options: SolverOptions & { memoryLimit: number }) {}

  heads(): Map<string, Head> {
    return new Map(Array.from(this.models, ([id, { head }]) => [id, head]));
  }

  /** Makes the model the one in hand. Its reader is then ready to read that revision. */
  open({ modelId, head, base, updates, relatives }: Replay): KeptModel {
    const own = this.models.get(modelId);
    this.models.delete(modelId);
    let reader: ModelReader;
    // Only a newcomer takes a relative's bench, so two options that are both in use end with one each.
    const source = own ?? this.relativeAmong(relatives);
    if (base) {
      if (own?.head.hash !== base.hash) throw new Error(`revision ${base.revision} is not kept`);
      reader = own.reader;
      applyUpdates(reader.doc, updates);
    } else {
      reader = new ModelReader(replay(updates), source?.reader.model);
    }
    const kept = { head, reader, bench: source?.bench };
    if (source) source.bench = undefined;
    this.models.set(modelId, kept);
    return kept;
  }

  /** For the model in hand, with room made for its mesh. */
  workbenchOf(kept: KeptModel, meshBytes: number): Workbench {
    kept.bench = { workbench: kept.bench?.workbench ?? new Workbench(this.options), meshBytes };
    this.trim();
    return kept.bench.workbench;
  }

  /** Drops the models that have waited longest, but never the one in hand. */
  trim(): void {
    release(this.dropOldest());
  }

  /** Returns the bytes dropped. */
  private dropOldest(): number {
    const { models } = this;
    const most = SHARE_OF_MEMORY * this.options.memoryLimit;
    const before = [...models.values()].reduce((sum, kept) => sum + bytesOf(kept), 0);
    let bytes = before;
    for (const [id, kept] of models) {
      if (models.size === 1 || (models.size <= MOST_MODELS && bytes <= most)) break;
      bytes -= bytesOf(kept);
      models.delete(id);
    }
    return before - bytes;
  }

  private relativeAmong(ids: readonly string[]): KeptModel | undefined {
    return [...this.models].findLast(([id, { bench }]) => bench && ids.includes(id))?.[1];
  }
}
