import { changesIn } from "../../audit/changes.js";
import { changeSetOf } from "../../audit/revisions.js";
import { revert } from "../../history/revert.js";
import { headAt } from "../../store/log.js";
import { Refusal } from "../../store/refusal.js";
import { amend } from "../amend.js";
import { narratorOf, pageOfChanges } from "../change-lists.js";
import type { Resolvers } from "../resolver-types.generated.js";

export const amendmentResolvers: Resolvers = {
  Mutation: {
    async revertRevision(_root, { input }, context) {
      const model = await context.model(input.modelId, "EDITOR");
      const { revision } = await headAt(context.db, model.id, input.revision);
      if (revision === 0)
        throw new Refusal("BAD_USER_INPUT", "revision 0 is the empty model, and changed nothing");
      const index = await context.index(model.id);
      const revisions = input.changeSet ? await changeSetOf(index, revision) : [revision];
      const changes = await changesIn(index, revisions);
      const earlier = await context.services.states.at(model.id, revisions[0] - 1);
      const many = `the change set of ${revisions.length} revisions from ${revisions[0]} to ${revisions.at(-1)}`;
      return amend(context, model, input, {
        details: { action: "REVERT", revisions },
        message: `Revert ${revisions.length > 1 ? many : `revision ${revision}`}`,
        plan: (present) => revert(present, earlier.contents, changes),
      });
    },
    async restoreRevision(_root, { input }, context) {
      const model = await context.model(input.modelId, "EDITOR");
      const { revision, contents } = await context.services.states.at(model.id, input.revision);
      return amend(context, model, input, {
        details: { action: "RESTORE", revision },
        message: `Restore revision ${revision}`,
        plan: () => ({ next: contents }),
      });
    },
  },
  Amendment: {
    changes: ({ list }, args, { lookups }) => pageOfChanges(lookups, list, args),
    async kept({ model, list, obstacles }, _args, { lookups }) {
      const narrator = narratorOf(lookups, list, "after", await lookups.units(model.id));
      return Promise.all(
        obstacles.map(async (one) => ({
          ...one,
          entityId: one.id,
          text: await narrator.obstacle(one),
        })),
      );
    },
    async collisions({ model, list, collisions }, { units }, { lookups }) {
      const narrator = narratorOf(lookups, list, "after", await lookups.units(model.id, units));
      return Promise.all(collisions.map((one) => narrator.collision(one)));
    },
  },
};
