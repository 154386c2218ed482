import type * as Y from "yjs";
import { applyEdits, type Edit } from "../../document/edits.js";
import { typeName } from "../../model/entities/definition.js";
import { DEFINITIONS, KINDS } from "../../model/model.js";
import { checkedText } from "../../store/refusal.js";
import { expecting } from "../amend.js";
import { coded } from "../errors.js";
import { namedUnits } from "../model-states.js";
import type { Edit as EditInput, Resolvers } from "../resolver-types.generated.js";

const ACTIONS = new Map(
  KINDS.flatMap((kind) =>
    (["add", "update", "remove"] as const).map((action) => [
      action + typeName(DEFINITIONS[kind]),
      { action, kind },
    ]),
  ),
);

function toEdit(input: EditInput): Edit {
  const [[field, given]] = Object.entries(input) as [string, Record<string, unknown>][];
  const edit = ACTIONS.get(field);
  if (!edit) return { action: "settings", values: given };
  return {
    ...edit,
    ...(edit.action === "add" ? { values: given } : { ...given, values: given.set }),
  } as Edit;
}

export const editResolvers: Resolvers = {
  Mutation: {
    async editModel(_root, { input }, context) {
      const model = await context.model(input.modelId, "EDITOR");
      let ids: string[] = [];
      const change = (doc: Y.Doc): void => {
        ids = applyEdits(doc, input.edits.map(toEdit), { units: namedUnits(input.units) });
      };
      const write = {
        change,
        author: await context.user(),
        message: checkedText("a message", input.message),
        guard: expecting(input.expectedRevision),
      };
      const written = await coded("BAD_USER_INPUT", () =>
        context.services.rooms.use(model.id, (room) => room.write(write)),
      );
      return { ...written, ids, model };
    },
  },
};
