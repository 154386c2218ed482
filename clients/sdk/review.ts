import type { Subject } from "../../src/model/model.js";
import type { Units } from "../../src/model/units.js";
import type * as Api from "./api-types.generated.js";

import {
  AMENDMENT,
  type AmendmentRecord,
  AUTHOR,
  COLLISION,
  type CollisionRecord,
  DIAGNOSTIC,
  type DiagnosticRecord,
  REVISION,
  type RevisionRecord,
  USER,
} from "./records.js";
import type { Transport } from "./transport.js";
import type { AmendOptions } from "./versions.js";

export type ExplainedDiagnostic = DiagnosticRecord & {
  id: string;
  revisions: RevisionRecord[];
  repairs: Api.Repair[];
};

interface CollisionOptions {
  /** Only those in which one of the two edits is yours. */
  mine?: boolean;
  units?: Partial<Units>;
}

const TAG = `name revision hash note ${AUTHOR} at signOffs { ${AUTHOR} at note }`;
const COMMENT = `id kind entityId label revision text ${AUTHOR} at resolvedBy { ${USER} } resolvedAt`;

/** What a checker works through: diagnostics, collisions, comments and tags. */
export class Review {
  constructor(private readonly transport: Transport) {}

  /** Each with the revisions behind it and its repairs. */
  diagnostics(modelId: string, revision?: number): Promise<ExplainedDiagnostic[]> {
    const fields = `id ${DIAGNOSTIC} revisions { ${REVISION} } repairs { action text }`;
    return this.transport.listOfModel(
      modelId,
      { name: "diagnostics", parameters: { revision: "Int" }, fields },
      { revision },
    );
  }

  repair(
    modelId: string,
    diagnosticId: string,
    options: AmendOptions & { action?: Api.RepairAction } = {},
  ): Promise<AmendmentRecord> {
    return this.transport.mutate(
      "repairDiagnostic",
      { modelId, diagnosticId, ...options },
      AMENDMENT,
    );
  }

  collisions(
    modelId: string,
    options: CollisionOptions & { settled?: boolean } = {},
  ): Promise<CollisionRecord[]> {
    const parameters = { settled: "Boolean", mine: "Boolean", units: "UnitsInput" };
    return this.transport.listOfModel(
      modelId,
      { name: "collisions", parameters, fields: COLLISION },
      options,
    );
  }

  /** Each collision after a revision, or from now on, even across a lost connection. */
  async *watchCollisions(
    id: string,
    { signal, ...options }: CollisionOptions & { after?: number; signal?: AbortSignal } = {},
  ): AsyncGenerator<CollisionRecord> {
    const query = `subscription ($id: ID!, $after: Int, $mine: Boolean, $units: UnitsInput) {
      collisions(modelId: $id, after: $after, mine: $mine, units: $units) { ${COLLISION} }
    }`;
    const variables = {
      id,
      ...options,
      after: options.after ?? (await this.transport.ofModel<number>(id, { name: "revision" })),
    };
    const told = new Set<string>();
    for await (const one of this.transport.subscribe<CollisionRecord>(query, variables, signal)) {
      // One revision can hold several, so a new connection starts before it.
      variables.after = one.revision - 1;
      if (!told.has(one.id)) yield one;
      told.add(one.id);
    }
  }

  /** With `recover`, sets the value that lost and brings back what was removed. */
  settleCollision(
    modelId: string,
    collisionId: string,
    decision: { recover: boolean; message?: string },
  ): Promise<AmendmentRecord> {
    return this.transport.mutate(
      "settleCollision",
      { modelId, collisionId, ...decision },
      AMENDMENT,
    );
  }

  comments(
    modelId: string,
    filter: { kind?: Subject; name?: string; resolved?: boolean } = {},
  ): Promise<Api.Comment[]> {
    const parameters = { kind: "String", name: "String", resolved: "Boolean" };
    return this.transport.listOfModel(
      modelId,
      { name: "comments", parameters, fields: COMMENT },
      filter,
    );
  }

  addComment(
    modelId: string,
    on: { kind: Subject; name?: string },
    text: string,
  ): Promise<Api.Comment> {
    return this.transport.mutate("addComment", { modelId, ...on, text }, COMMENT);
  }

  resolveComment(modelId: string, commentId: string, resolved = true): Promise<Api.Comment> {
    return this.transport.mutate("resolveComment", { modelId, commentId, resolved }, COMMENT);
  }

  tags(modelId: string): Promise<Api.Tag[]> {
    return this.transport.ofModel(modelId, { name: "tags", fields: TAG });
  }

  createTag(
    modelId: string,
    name: string,
    options: { revision?: number; note?: string } = {},
  ): Promise<Api.Tag> {
    return this.transport.mutate("createTag", { modelId, name, ...options }, TAG);
  }

  signOffTag(modelId: string, name: string, note?: string): Promise<Api.Tag> {
    return this.transport.mutate("signOffTag", { modelId, name, note }, TAG);
  }

  removeTag(modelId: string, name: string): Promise<Api.Tag> {
    return this.transport.mutate("removeTag", { modelId, name }, TAG);
  }
}
