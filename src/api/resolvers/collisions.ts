import { type Decision, listCollisions, type SettledCollision } from "../../audit/collisions.js";
import { planRecovery } from "../../audit/recovery.js";
import { headAt } from "../../store/log.js";
import { Refusal, storableText } from "../../store/refusal.js";
import { amend } from "../amend.js";
import { listBetween } from "../change-lists.js";
import type { Context } from "../context.js";
import { follow } from "../follow.js";
import { type CollisionInWords, Narrator } from "../narrator.js";
import { pageAt, pageRange } from "../paging.js";
import type { Resolvers, UnitsInput } from "../resolver-types.generated.js";
import { attributionFields, author } from "./people.js";

async function told(
  { lookups }: Context,
  modelId: string,
  collisions: readonly SettledCollision[],
  asked?: UnitsInput | null,
): Promise<(CollisionInWords & { settlement?: Decision })[]> {
  if (collisions.length === 0) return [];
  const units = await lookups.units(modelId, asked);
  return Promise.all(
    collisions.map(async (one) => ({
      ...(await new Narrator(lookups, { modelId, revision: one.revision }, units).collision(one)),
      settlement: one.settlement,
    })),
  );
}

export const collisionResolvers: Resolvers = {
  Model: {
    async collisions({ id }, { settled, mine, units, ...page }, context) {
      const index = await context.index(id);
      const filter = {
        upTo: index.revision,
        settled: settled ?? undefined,
        person: mine ? (await context.user()).name : undefined,
      };
      const range = pageRange(page);
      const { collisions, total } = await listCollisions(index, filter, range);
      return pageAt(await told(context, id, collisions, units), range.skip, total);
    },
  },
  Mutation: {
    async settleCollision(_root, { input }, context) {
      const model = await context.model(input.modelId, "EDITOR");
      const index = await context.index(model.id);
      const { revision } = index;
      const collision = (
        await listCollisions(index, { id: storableText(input.collisionId), upTo: revision })
      ).collisions.at(0);
      if (!collision) throw new Refusal("NOT_FOUND", `there is no collision ${input.collisionId}`);
      if (collision.settlement)
        throw new Refusal(
          "CONFLICT",
          `${collision.settlement.author} has already settled this collision`,
        );
      const [{ text }] = await told(context, model.id, [collision]);
      const amended = input.recover
        ? await amend(context, model, input, {
            details: { action: "RECOVERY" },
            message: `Recover what was lost in revision ${collision.revision}: ${text}`,
            plan: await planRecovery(index, collision, text),
          })
        : {
            revision,
            changed: false,
            model,
            list: listBetween(model.id, revision, revision, []),
            obstacles: [],
            collisions: [],
          };
      const decision = {
        author: (await context.user()).name,
        recovered: input.recover,
        revision: amended.revision,
      };
      await context.db.settlement.createMany({
        data: [{ modelId: model.id, collisionId: collision.id, ...decision }],
        skipDuplicates: true,
      });
      return amended;
    },
  },
  Subscription: {
    collisions: {
      async subscribe(_root, { modelId, after, mine, units }, context) {
        const { id } = await context.model(modelId, "VIEWER");
        const person = mine ? (await context.user()).name : undefined;
        let { revision: seen } = await headAt(context.db, id, after);
        return follow(context, `revisions:${id}`, async (now) => {
          const index = await now.index(id);
          const { collisions } = await listCollisions(index, {
            after: seen,
            upTo: index.revision,
            person,
          });
          await now.model(id, "VIEWER");
          seen = index.revision;
          return {
            items: (await told(now, id, collisions, units)).map((one) => ({ collisions: one })),
          };
        });
      },
    },
  },
  CollidingEdit: attributionFields,
  Settlement: { author },
};
