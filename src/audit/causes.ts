import { holds, keyOf, type Place, referencesIn } from "../history/contents.js";
import { WHOLE } from "../history/details.js";
import type { Diagnostic } from "../model/diagnostics.js";
import { groupBy, type ModelIndex } from "../model/model-index.js";
import { definitionOf, isSubject, type Subject } from "../model/model.js";
import { blame } from "./blame.js";
import { changeIn, type ChangeRow, entityKey, type Index } from "./index-rows.js";

const MOST_CAUSES = 10;

/** The fields that say where an object is. */
const PLACING: Partial<Record<Subject, string[]>> = {
  joints: ["x", "y", "z"],
  frames: ["jointI", "jointJ"],
  links: ["jointI", "jointJ"],
  tendons: ["jointI", "jointJ"],
  areas: ["joints"],
  solids: ["joints"],
};

/** What else decides whether an object holds or ties its joints. */
const HOLDING: Partial<Record<Subject, string[]>> = {
  joints: ["restraints"],
  frames: ["divideAtJoints", "divideAtCrossings"],
  areas: ["section", "divideAtJoints", "edgeConstraints"],
  solids: ["edgeConstraints"],
};

/** What a joint or an object can be held by. */
const HOLDERS: Subject[] = [
  ...(["frames", "areas", "solids", "links", "tendons", "constrainedJoints"] as const),
  ...(["jointSprings", "frameSprings", "areaSprings", "solidSprings"] as const),
];

const OF_LAYOUT = [
  ...["COINCIDENT_JOINTS", "OVERLAPPING_FRAMES", "ZERO_LENGTH"],
  ...["INVALID_LOAD", "INVALID_AREA", "INVALID_SOLID"],
];
const OF_SUPPORT = ["LOOSE_JOINT", "LOOSE_PART"];

type Cause = Place & { fields: string[] };

/** A joint's position, an object's joints and their positions, or those of what a load is on. */
function geometryOf(model: ModelIndex, { kind, id }: Place): Cause[] {
  if (kind === "settings") return [];
  const targets = referencesIn(kind, model.find(kind, id)).filter((one) => PLACING[one.kind]);
  return [
    { kind, id, fields: PLACING[kind] ?? [] },
    ...targets.flatMap((one) => geometryOf(model, one)),
  ];
}

/** The fields whose values make a diagnostic what it is. */
function causesOf(
  model: ModelIndex,
  { code, field, related = [] }: Diagnostic,
  place: Place,
): Cause[] {
  const all = [place, ...related];
  if (code === "DANGLING_REFERENCE" || code === "DUPLICATE_NAME") {
    return all.map((one, i) => ({
      ...one,
      fields: [i > 0 && field !== "name" ? WHOLE : (field ?? WHOLE)],
    }));
  }
  if (OF_SUPPORT.includes(code)) {
    return all.map((one) => ({
      ...one,
      fields: [...(PLACING[one.kind] ?? [WHOLE]), ...(HOLDING[one.kind] ?? [])],
    }));
  }
  const geometry = OF_LAYOUT.includes(code) ? all.flatMap((one) => geometryOf(model, one)) : [];
  const isOfPlacesAlone = code !== "INVALID_LOAD" && (!field || field === "joints");
  if (isOfPlacesAlone && geometry.length > 0) return geometry;
  // Other rules weigh a value against the rest of its entity.
  const fields =
    code === "INVALID_VALUE" && field ? [] : Object.keys(definitionOf(place.kind).fields);
  return [{ ...place, fields: [field ?? WHOLE, ...fields] }, ...geometry];
}

/** The revisions that took an object, a spring or a constraint off each of these, by `keyOf`. */
async function detachments(
  { db, modelId }: Index,
  places: readonly Place[],
  upTo: number,
): Promise<Map<string, { revision: number }[]>> {
  if (places.length === 0) return new Map();
  const rows = await db.$queryRaw<ChangeRow[]>`
    SELECT revision, body FROM "IndexedChange"
    WHERE refs && ${places.map(entityKey)}::text[] AND "modelId" = ${modelId} AND revision <= ${upTo}`;
  const dropped = rows
    .map(changeIn)
    .flatMap(({ kind, before, after, revision }) =>
      (HOLDERS.includes(kind) ? referencesIn(kind, before) : [])
        .filter((target) => !holds(after, target))
        .map((target) => ({ ...target, revision })),
    );
  return groupBy(dropped, keyOf);
}

/** For each diagnostic, the latest revisions that set what it rests on, oldest first. */
export async function revisionsBehind(
  index: Index,
  model: ModelIndex,
  revision: number,
  diagnostics: readonly Diagnostic[],
): Promise<number[][]> {
  const all = diagnostics.map((diagnostic) => {
    const { kind = "", entityId: id = kind, code } = diagnostic;
    const causes = isSubject(kind) ? causesOf(model, diagnostic, { kind, id }) : [];
    return {
      causes,
      loose: OF_SUPPORT.includes(code) ? causes : [],
    };
  });
  const who = await blame(
    index,
    all.flatMap(({ causes }) => causes),
    revision,
  );
  const detached = await detachments(
    index,
    all.flatMap(({ loose }) => loose),
    revision,
  );
  return all.map(({ causes, loose }) => {
    const edits = [
      ...causes.flatMap((cause) => cause.fields.flatMap((field) => who(cause, field) ?? [])),
      ...loose.flatMap((one) => detached.get(keyOf(one)) ?? []),
    ];
    return [...new Set(edits.map((edit) => edit.revision))]
      .sort((a, b) => a - b)
      .slice(-MOST_CAUSES);
  });
}
