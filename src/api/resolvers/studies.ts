import { diff } from "../../audit/changes.js";
import { fromSI, unitSize, unitSymbol } from "../../model/units.js";
import { headAt, revisionRows } from "../../store/log.js";
import { isFinished } from "../../store/runs.js";
import type { Measure } from "../../studies/reading.js";
import {
  cancelStudy,
  type Question,
  questionOf,
  readingOf,
  startStudy,
} from "../../studies/study.js";
import { listBetween, pageOfChanges } from "../change-lists.js";
import type { Context } from "../context.js";
import { coded } from "../errors.js";
import { follow } from "../follow.js";
import { pageAt, pageRange } from "../paging.js";
import { dimensionOf, limitsOf, measureOf, questionInWords, wrong } from "../questions.js";
import type { MeasureInput, Resolvers } from "../resolver-types.generated.js";

const MOST_POINTS = 200;
const MOST_SUSPECTS = 100;

async function measureAt(
  { services }: Context,
  modelId: string,
  revision: number,
  input: MeasureInput,
): Promise<Measure> {
  const { model } = await services.states.at(modelId, revision);
  return coded("BAD_USER_INPUT", () => measureOf(model, input));
}

export const studyResolvers: Resolvers = {
  Query: { study: (_root, { id }, context) => context.study(id, "VIEWER") },
  Mutation: {
    async startBisect(_root, { input }, context) {
      const { id } = await context.model(input.modelId, "REVIEWER");
      const [{ revision: good }, { revision: bad }] = [
        await headAt(context.db, id, input.good),
        await headAt(context.db, id, input.bad),
      ];
      if (good === bad) throw wrong(`revision ${good} cannot be both the good and the bad one`);
      const question: Question = { type: "BISECT", good, bad };
      if (
        input.unstable
          ? (input.measure ?? input.above ?? input.below ?? null) !== null
          : !input.measure
      ) {
        throw wrong("give either unstable, or a measure with a limit");
      }
      if (input.measure) {
        question.measure = await measureAt(context, id, Math.max(good, bad), input.measure);
        question.limits = limitsOf(
          question.measure,
          input,
          await context.lookups.units(id, input.units),
        );
      }
      return startStudy(context.services.database, id, question, await context.user());
    },
    async startTrace(_root, { input }, context) {
      const { id } = await context.model(input.modelId, "REVIEWER");
      const [{ from = 1, points = 25 }, { revision: to }] = [
        input,
        await headAt(context.db, id, input.to),
      ];
      if (from < 0 || from > to)
        throw wrong(`from must be a revision from 0 to ${to}, not ${from}`);
      if (points < 2 || points > MOST_POINTS)
        throw wrong(`points must be from 2 to ${MOST_POINTS}, not ${points}`);
      const measure = await measureAt(context, id, to, input.measure);
      return startStudy(
        context.services.database,
        id,
        { type: "TRACE", from, to, points, measure },
        await context.user(),
      );
    },
    async cancelStudy(_root, { input }, context) {
      const study = await context.study(input.studyId, "REVIEWER");
      await context.mayStop(study);
      return cancelStudy(context.services.database, study.id);
    },
  },
  Subscription: {
    studyProgress: {
      async subscribe(_root, { studyId }, context) {
        const { id, modelId } = await context.study(studyId, "VIEWER");
        let sent = "";
        return follow(context, `runs:${modelId}`, async (now) => {
          const study = await now.study(id, "VIEWER");
          const state = `${study.status} ${await now.db.run.count({ where: { studyId: id, reading: { not: null } } })}`;
          const items = state === sent ? [] : [{ studyProgress: study }];
          sent = state;
          return { items, done: isFinished(study) };
        });
      },
    },
  },
  Model: {
    async studies({ id: modelId }, page, { db }) {
      const [where, range] = [{ modelId }, pageRange(page)];
      const studies = await db.study.findMany({
        where,
        ...range,
        orderBy: [{ createdAt: "desc" }, { id: "asc" }],
      });
      return pageAt(studies, range.skip, await db.study.count({ where }));
    },
  },
  Study: {
    model: ({ modelId }, _args, context) => context.model(modelId, "VIEWER"),
    type: (study) => questionOf(study).type,
    startedBy: ({ startedById: id }, _args, { db }) => db.user.findUniqueOrThrow({ where: { id } }),
    question: async (study, { units }, { lookups }) =>
      questionInWords(questionOf(study), await lookups.units(study.modelId, units)),
    async unit(study, { units }, { lookups }) {
      const { measure } = questionOf(study);
      return measure
        ? unitSymbol(dimensionOf(measure), await lookups.units(study.modelId, units))
        : null;
    },
    async probes(study, args, { db, lookups }) {
      const [{ measure }, units] = [
        questionOf(study),
        await lookups.units(study.modelId, args.units),
      ];
      const runs = await db.run.findMany({
        where: { studyId: study.id },
        orderBy: { revision: "asc" },
      });
      return runs.map((run) => {
        const { value, station, ...reading } = readingOf(run) ?? {};
        return {
          ...reading,
          revision: run.revision,
          run,
          value: value && measure && value / unitSize(dimensionOf(measure), units),
          station: station && fromSI(station, "length", units),
        };
      });
    },
    finding: ({ modelId, foundFrom: from, foundTo: to }) =>
      from === null || to === null ? null : { modelId, from, to },
  },
  Finding: {
    before: ({ from }) => from,
    exact: ({ from, to }) => to === from + 1,
    revision: async ({ modelId, to }, _args, { db }) =>
      (await revisionRows(db, modelId, { in: [to] }))[0],
    suspects: ({ modelId, from, to }, _args, { db }) =>
      revisionRows(db, modelId, { gt: Math.max(from, to - MOST_SUSPECTS), lte: to }),
    async changes({ modelId, from, to }, args, context) {
      const changes = await diff(await context.index(modelId), from, to);
      return pageOfChanges(context.lookups, listBetween(modelId, from, to, changes), args);
    },
  },
};
