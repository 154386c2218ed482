import { GraphQLError, GraphQLScalarType, Kind } from "graphql";
import type { Resolvers } from "./resolver-types.generated.js";

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

function parseTime(given: unknown): Date {
  const [, day = "", clock = "00:00", zone = "Z"] =
    (typeof given === "string" && TIME.exec(given)) || [];
  const [time, midnight] = [new Date(`${day}T${clock}${zone}`), new Date(`${day}T00:00Z`)];
  // JavaScript would take 30 February for a day in March.
  if (!Number.isNaN(time.getTime()) && midnight.toISOString().startsWith(day)) return time;
  throw new GraphQLError(
    `${JSON.stringify(given)} is not a time such as 2026-03-31 or 2026-03-31T14:30+02:00`,
  );
}

export const scalarResolvers: Resolvers = {
  DateTime: new GraphQLScalarType({
    name: "DateTime",
    description:
      "A time in ISO 8601 form. One given without a zone is in UTC, and a date alone is its midnight.",
    serialize: (value) => (value as Date).toISOString(),
    parseValue: parseTime,
    parseLiteral: (node) => parseTime(node.kind === Kind.STRING ? node.value : node.kind),
  }),
};
