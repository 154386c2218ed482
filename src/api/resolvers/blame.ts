import { blame } from "../../audit/blame.js";
import { valueIn } from "../../history/contents.js";
import { WHOLE } from "../../history/details.js";
import { definitionOf } from "../../model/model.js";
import { headAt } from "../../store/log.js";
import { namedEntity } from "../filters.js";
import { Narrator } from "../narrator.js";
import type { Resolvers } from "../resolver-types.generated.js";
import { attributionFields } from "./people.js";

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
      const [who, entry] = await Promise.all([
        blame(index, [place], revision),
        narrator.entry(place),
      ]);
      const words = await narrator.words([entry]);
      return Object.keys({ ...definitionOf(place.kind).fields, ...entry.values }).flatMap(
        (field) => {
          const [by, stored] = [who(place, field), valueIn(entry.values, field)];
          const value = words.value(place.kind, field, stored);
          const wasNeverSet = value === null && by?.revision === who(place, WHOLE)?.revision;
          return by && !wasNeverSet
            ? [{ ...by, field, value, text: words.text(place.kind, field, stored) }]
            : [];
        },
      );
    },
  },
  FieldBlame: attributionFields,
  MergedEdit: { by: ({ by }, _args, { lookups }) => lookups.userNamed(by) },
};
