import { type Blame, blame } from "../../audit/blame.js";
import { attachedTo } from "../../audit/entities.js";
import { type Entry, valueIn } from "../../history/contents.js";
import { WHOLE } from "../../history/details.js";
import type { Words } from "../../history/words.js";
import { definitionOf } from "../../model/model.js";
import { headAt } from "../../store/log.js";
import { namedEntity } from "../filters.js";
import { Narrator } from "../narrator.js";
import type { FieldBlameParent } from "../parents.js";
import type { Resolvers } from "../resolver-types.generated.js";
import { attributionFields } from "./people.js";

function fieldsBlamed(
  entry: Entry,
  who: Blame,
  words: Words,
  withDefaults: boolean,
): FieldBlameParent[] {
  const { kind, id: entityId, values } = entry;
  const [label, added] = [words.label(entry), who(entry, WHOLE)];
  return Object.keys({ ...definitionOf(kind).fields, ...values }).flatMap((field) => {
    const [by, stored] = [who(entry, field), valueIn(values, field)];
    const value = words.value(kind, field, stored);
    const wasNeverSet = stored === undefined && by?.revision === added?.revision;
    if (!by || (wasNeverSet && (value === null || !withDefaults))) return [];
    return [{ ...by, kind, entityId, label, field, value, text: words.text(kind, field, stored) }];
  });
}

export const blameResolvers: Resolvers = {
  Model: {
    async blame({ id: modelId }, args, context) {
      const { revision } = await headAt(context.db, modelId, args.revision);
      const index = await context.index(modelId);
      const place = await namedEntity(index, args, revision);
      const narrator = new Narrator(
        context.lookups,
        { modelId, revision },
        await context.lookups.units(modelId, args.units),
      );
      const entries = [
        await narrator.entry(place),
        ...(args.attached ? await attachedTo(index, place, revision) : []),
      ];
      const [who, words] = await Promise.all([
        blame(index, entries, revision),
        narrator.words(entries),
      ]);
      return entries.flatMap((entry, i) => fieldsBlamed(entry, who, words, i === 0));
    },
  },
  FieldBlame: attributionFields,
  MergedEdit: { by: ({ by }, _args, { lookups }) => lookups.userNamed(by) },
};
