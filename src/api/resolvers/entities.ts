import type { Values } from "../../model/fields.js";
import { DEFINITIONS, type Kind, KINDS, SETTINGS } from "../../model/model.js";
import type { Context } from "../context.js";
import { chosen, entityView, valuesView } from "../entity-views.js";
import { type Page, pageOf, readCursor } from "../paging.js";
import type { ModelParent } from "../parents.js";
import type { Joint, ModelJointsArgs, Resolvers } from "../resolver-types.generated.js";

/** Every kind's list takes the same arguments as the joints'. */
async function listEntities(
  kind: Kind,
  model: ModelParent,
  { revision, only, units: asked, ...page }: ModelJointsArgs,
  { services: { states }, lookups }: Context,
): Promise<Page<Values | null>> {
  const state = await states.at(model.id, revision ?? readCursor(page.after)?.moment);
  const units = await lookups.units(model.id, asked);
  const entities = only ? chosen(state.list(kind), only, DEFINITIONS[kind].noun) : state.list(kind);
  const { nodes, ...rest } = pageOf(entities, page, state.revision);
  return { ...rest, nodes: nodes.map(({ id }) => entityView(state, kind, id, units)) };
}

export const entityResolvers: Resolvers = {
  Joint: { generated: ({ generated }: Partial<Joint>) => generated ?? false },
  Model: {
    ...Object.fromEntries(KINDS.map((kind) => [kind, listEntities.bind(undefined, kind)])),
    async settings({ id }, { revision, units }, { services: { states }, lookups }) {
      const { model } = await states.at(id, revision);
      return valuesView(SETTINGS.fields, model.settings, await lookups.units(id, units));
    },
  },
};
