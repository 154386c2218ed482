import { readDocument } from "../../document/document.js";
import { type Contents, keyOf, modelAfter, withMissing } from "../../history/contents.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { mention } from "../../model/model-index.js";
import { validateModel } from "../../model/validation/validate.js";
import { digest } from "../../store/chain.js";
import { Refusal } from "../../store/refusal.js";
import { amend } from "../amend.js";
import type { Context } from "../context.js";
import type { ModelAt } from "../lookups.js";
import { ModelState } from "../model-states.js";
import type { Repair, Resolvers } from "../resolver-types.generated.js";

type Offer = Repair & { back?: Contents };

function idOf({ code, kind, entityId, field, related }: Diagnostic): string {
  return digest(JSON.stringify([code, kind, entityId, field, related?.at(0)])).slice(0, 12);
}

async function bringingBack(
  context: Context,
  at: ModelAt,
  { code, related }: Diagnostic,
): Promise<Offer[]> {
  const target = code === "DANGLING_REFERENCE" ? related?.at(0) : undefined;
  const back = target && (await context.lookups.revival({ ...at, ...target }));
  if (!back?.size || !target) return [];
  const what = mention(target.kind, back.get(keyOf(target))?.values.name);
  const company = back.size > 1 ? `, and ${back.size - 1} more that went with it` : "";
  return [{ action: "BRING_BACK", text: `bring back ${what}${company}`, back }];
}

async function offers(context: Context, at: ModelAt, diagnostic: Diagnostic): Promise<Offer[]> {
  const state = await context.lookups.state(at);
  const repair = state.repairs.for(diagnostic);
  return [...(await bringingBack(context, at, diagnostic)), ...(repair ? [repair] : [])];
}

function find({ diagnostics, revision }: ModelState, id: string): Diagnostic {
  const found = diagnostics.find((one) => idOf(one) === id);
  if (found) return found;
  throw new Refusal(
    "NOT_FOUND",
    `revision ${revision} has no diagnostic ${id}; it may have been put right`,
  );
}

export const diagnosticResolvers: Resolvers = {
  Diagnostic: {
    id: (diagnostic) => (diagnostic.at ? idOf(diagnostic) : null),
    revisions: ({ at, ...diagnostic }, _args, { lookups }) =>
      at ? lookups.revisionsBehind({ ...at, diagnostic }) : [],
    repairs: ({ at, ...diagnostic }, _args, context) => (at ? offers(context, at, diagnostic) : []),
  },
  Amendment: {
    async diagnostics({ model, list, revision, changed }, _args, { services }) {
      if (list.changes.length === 0) return [];
      const before = await services.states.at(model.id, list.before.revision);
      const known = new Set(before.diagnostics.map(idOf));
      const at = changed ? { modelId: model.id, revision } : undefined;
      const found = validateModel(modelAfter(before.contents, list.changes));
      return found.filter((one) => !known.has(idOf(one))).map((one) => ({ ...one, at }));
    },
  },
  Mutation: {
    async repairDiagnostic(_root, { input }, context) {
      const model = await context.model(input.modelId, "EDITOR");
      const state = await context.services.states.at(model.id);
      const diagnostic = find(state, input.diagnosticId);
      const all = await offers(
        context,
        { modelId: model.id, revision: state.revision },
        diagnostic,
      );
      const offer = all.find(({ action }) => action === (input.action ?? action));
      if (!offer) {
        const cause =
          all.length > 0
            ? `its repairs are ${all.map(({ action }) => action).join(", ")}`
            : "it has no obvious repair";
        throw new Refusal("BAD_USER_INPUT", `${diagnostic.message}; ${cause}`);
      }
      return amend(context, model, input, {
        details: { action: "REPAIR" },
        message: `Repair: ${offer.text}`,
        plan(present, doc, revision) {
          const now =
            revision === state.revision ? state : new ModelState(revision, readDocument(doc));
          const repair = now.repairs.for(find(now, input.diagnosticId));
          if (offer.back) return { next: withMissing(present, offer.back) };
          if (repair?.text !== offer.text)
            throw new Refusal(
              "CONFLICT",
              "the model has just changed; look at the diagnostic again",
            );
          const next = new Map(present);
          repair.apply(next);
          return { next };
        },
      });
    },
  },
};
