import * as Y from "yjs";
import { changesIn } from "../../audit/changes.js";
import { collisionsOf, listCollisions } from "../../audit/collisions.js";
import { prepareMerge } from "../../audit/merge.js";
import { areRelated, forkModel } from "../../store/forks.js";
import { headAt } from "../../store/log.js";
import { visibleTo, withRoles } from "../../store/models.js";
import { checkedText, Refusal } from "../../store/refusal.js";
import { expecting } from "../amend.js";
import { listBetween } from "../change-lists.js";
import type { Context } from "../context.js";
import type { AmendmentParent, ModelParent } from "../parents.js";
import type { MergeModelInput, Resolvers } from "../resolver-types.generated.js";

async function visible(
  context: Context,
  which: { id: string } | { parentId: string },
): Promise<ModelParent[]> {
  const user = await context.user();
  const { where, include } = visibleTo(user);
  return withRoles(
    user,
    await context.db.model.findMany({
      where: { ...where, ...which },
      include,
      orderBy: { createdAt: "asc" },
    }),
  );
}

async function merge(
  context: Context,
  source: ModelParent,
  model: ModelParent,
  input: MergeModelInput,
): Promise<AmendmentParent> {
  const { rooms } = context.services;
  const head = await headAt(context.db, source.id, input.sourceRevision);
  const [author, guard] = [await context.user(), expecting(input.expectedRevision)];
  const message =
    checkedText("a message", input.message) ??
    `Merge "${source.name}" at revision ${head.revision}`;
  const [state, base] = await rooms.use(model.id, (room) =>
    room.read((doc, revision) => [Y.encodeStateAsUpdate(doc), revision] as const),
  );
  guard(base);
  const prepared = await prepareMerge(
    { ...head, index: await context.index(source.id), name: source.name },
    state,
  );
  const [{ update, recording }, details] = [prepared, JSON.stringify(prepared.details)];
  if (input.dryRun) {
    const row = {
      number: base + 1,
      author: author.name,
      at: new Date(),
      message,
      details,
      recording,
    };
    const collisions = await collisionsOf(await context.index(model.id), row);
    return {
      revision: base,
      changed: false,
      model,
      list: listBetween(model.id, base, base, recording.changes),
      obstacles: [],
      collisions,
    };
  }
  const { revision, changed } = await rooms.use(model.id, (room) =>
    room.write({ change: update, author, message, details, guard }),
  );
  // Read back, since the target may have been edited while the merge was prepared.
  const [index, before] = [await context.index(model.id), changed ? revision - 1 : revision];
  const list = listBetween(
    model.id,
    before,
    revision,
    await changesIn(index, changed ? [revision] : []),
  );
  const { collisions } = await listCollisions(index, { after: before, upTo: revision });
  return { revision, changed, model, list, obstacles: [], collisions };
}

export const optionResolvers: Resolvers = {
  Model: {
    parent: async ({ parentId: id }, _args, context) =>
      id ? ((await visible(context, { id })).at(0) ?? null) : null,
    forks: ({ id }, _args, context) => visible(context, { parentId: id }),
  },
  Mutation: {
    async forkModel(_root, { input }, context) {
      const parent = await context.model(input.modelId, "VIEWER");
      const { revision } = await headAt(context.db, parent.id, input.revision);
      // Copying the index is far quicker than making it again.
      await context.index(parent.id);
      const fork = { name: input.name, revision, withMembers: input.withMembers ?? false };
      return {
        ...(await forkModel(context.services.database, parent, fork, await context.user())),
        role: "OWNER",
      };
    },
    async mergeModel(_root, { input }, context) {
      const target = await context.model(input.targetId, input.dryRun ? "VIEWER" : "EDITOR");
      const source = await context.model(input.sourceId, "VIEWER");
      if (source.id === target.id)
        throw new Refusal("BAD_USER_INPUT", "a model cannot be merged into itself");
      if (!(await areRelated(context.db, source, target))) {
        const cause =
          "share no history; only a fork, or an archive of the same model, can be merged";
        throw new Refusal("BAD_USER_INPUT", `"${source.name}" and "${target.name}" ${cause}`);
      }
      return merge(context, source, target, input);
    },
  },
};
