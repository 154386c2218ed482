import { TABLE_NAMES, TABLES } from "../../engine/results/results.js";
import { listSome } from "../../model/model-index.js";
import { type Dimension, fromSI, type Units, unitSize, unitSymbol } from "../../model/units.js";
import type { Run } from "../../store/database.js";
import { blockKey } from "../../store/results.js";
import { type Difference, differences, type Side, unmatched } from "../../studies/compare.js";
import type { Context } from "../context.js";
import { pageSize } from "../paging.js";
import type { QuantityChange, Resolvers, ResultChange } from "../resolver-types.generated.js";
import { stepsOf } from "../result-rows.js";

async function sideOf(
  { services: { results } }: Context,
  run: Run,
  names?: string[],
): Promise<Side> {
  const { cases } = await results.report(run);
  const chosen = [...new Set(stepsOf(run, cases, names).map(({ caseIndex }) => caseIndex))];
  return {
    cases: chosen.map((caseIndex) => cases[caseIndex]),
    layout: await results.layout(run.id),
    block: (table, i, step) =>
      results.block(blockKey(run, cases, table, { caseIndex: chosen[i], step })),
  };
}

function shown(
  { object, ...difference }: Difference,
  dimension: Dimension,
  units: Units,
): ResultChange {
  const [before, after] = [difference.before, difference.after].map(
    (value) => value / unitSize(dimension, units),
  );
  const [stationBefore, stationAfter] = [difference.stationBefore, difference.stationAfter].map(
    (at) => at && fromSI(at, "length", units),
  );
  return {
    ...difference,
    object: object?.name,
    objectId: object?.id,
    stationBefore,
    stationAfter,
    before,
    after,
    change: after - before,
  };
}

export const comparisonResolvers: Resolvers = {
  Run: {
    async comparedWith(run, args, context) {
      const names = args.cases?.length ? args.cases : undefined;
      const earlier = await sideOf(context, await context.run(args.run, "VIEWER"));
      const later = await sideOf(context, run, names);
      const [units, most] = [
        await context.lookups.units(run.modelId, args.units),
        pageSize(args.first),
      ];
      const quantities: QuantityChange[] = [];
      for (const table of TABLE_NAMES) {
        const { columns, dimensions } = TABLES[table];
        (await differences(table, earlier, later)).forEach((all, i) => {
          const largest = all.slice(0, most).map((one) => shown(one, dimensions[i], units));
          if (all.length > 0)
            quantities.push({
              table,
              component: columns[i],
              unit: unitSymbol(dimensions[i], units),
              largest,
            });
        });
      }
      const notes = unmatched(earlier, later).flatMap(({ what, names: [was, is] }) => [
        was.length > 0 && !(names && what === "cases")
          ? `${what} only before: ${listSome(was, 20)}`
          : [],
        is.length > 0 ? `${what} only after: ${listSome(is, 20)}` : [],
      ]);
      return { quantities, unmatched: notes.flat() };
    },
  },
};
