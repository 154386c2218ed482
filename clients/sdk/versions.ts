import { AMENDMENT, type AmendmentRecord, MODEL, type ModelRecord } from "./records.js";
import type { Transport } from "./transport.js";

export interface AmendOptions {
  message?: string;
  /** Fail with CONFLICT unless this is the model's newest revision. */
  expectedRevision?: number;
  /** Only say what would change. */
  dryRun?: boolean;
}

/** Going back, and design options. Each change is a new revision; none rewrites the log. */
export class Versions {
  constructor(private readonly transport: Transport) {}

  /** Undoes one revision, or the change set that it is in. What later work prevents is in `kept`. */
  revert(
    modelId: string,
    revision: number,
    options: AmendOptions & { changeSet?: boolean } = {},
  ): Promise<AmendmentRecord> {
    return this.transport.mutate("revertRevision", { modelId, revision, ...options }, AMENDMENT);
  }

  /** Makes the whole model as it was at a revision. */
  restore(modelId: string, revision: number, options: AmendOptions = {}): Promise<AmendmentRecord> {
    return this.transport.mutate("restoreRevision", { modelId, revision, ...options }, AMENDMENT);
  }

  fork(
    modelId: string,
    name: string,
    options: { revision?: number; withMembers?: boolean } = {},
  ): Promise<ModelRecord> {
    return this.transport.mutate("forkModel", { modelId, name, ...options }, MODEL);
  }

  forks(modelId: string): Promise<ModelRecord[]> {
    return this.transport.ofModel(modelId, { name: "forks", fields: MODEL });
  }

  /** Brings the source's edits into the target. Look at `collisions` in what it returns. */
  merge(
    sourceId: string,
    targetId: string,
    options: AmendOptions & { sourceRevision?: number } = {},
  ): Promise<AmendmentRecord> {
    return this.transport.mutate("mergeModel", { sourceId, targetId, ...options }, AMENDMENT);
  }
}
