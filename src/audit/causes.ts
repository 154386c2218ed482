import { type Place, referencesIn, keyOf } from "../history/contents.js";
import { WHOLE } from "../history/details.js";
import type { Diagnostic } from "../model/diagnostics.js";
import { groupBy, type ModelIndex } from "../model/model-index.js";
import { definitionOf, isSubject } from "../model/model.js";
import { blame } from "./blame.js";
import { changeIn, type ChangeRow, entityKey, type Index } from "./index-rows.js";

const MOST_CAUSES = 10;

const POSITION = ["x", "y", "z"];
const ENDS = ["jointI", "jointJ"];

const OF_LAYOUT = ["COINCIDENT_JOINTS", "OVERLAPPING_FRAMES", "ZERO_LENGTH", "INVALID_LOAD"];
const OF_SUPPORT = ["LOOSE_JOINT", "LOOSE_PART"];

type Cause = Place & { fields: string[] };

/** A joint's position, or a frame's ends and their positions. */
function geometryOf(model: ModelIndex, { kind, id }: Place): Cause[] {
  if (kind === "settings") return [];
  if (kind === "joints") return [{ kind, id, fields: POSITION }];
  const targets = referencesIn(kind, model.find(kind, id)).filter(
    (one) => one.kind === "joints" || one.kind === "frames",
  );
  return [
    { kind, id, fields: kind === "frames" ? ENDS : [] },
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
    const own = { joints: [...POSITION, "restraints"], frames: [...ENDS, "divideAtJoints"] };
    return all.map((one) => ({ ...one, fields: one.kind === "joints" ? own.joints : own.frames }));
  }
  const geometry = OF_LAYOUT.includes(code) ? all.flatMap((one) => geometryOf(model, one)) : [];
  if (code !== "INVALID_LOAD" && geometry.length > 0) return geometry;
  // Other rules weigh a value against the rest of its entity.
  const fields =
    code === "INVALID_VALUE" && field ? [] : Object.keys(definitionOf(place.kind).fields);
  return [{ ...place, fields: [field ?? WHOLE, ...fields] }, ...geometry];
}

/** The revisions that took a frame or a spring off each of these joints, by `keyOf`. */
async function detachments(
  { db, modelId }: Index,
  joints: readonly Place[],
  upTo: number,
): Promise<Map<string, { revision: number }[]>> {
  if (joints.length === 0) return new Map();
  const rows = await db.$queryRaw<ChangeRow[]>`
    SELECT revision, body FROM "IndexedChange"
    WHERE refs && ${joints.map(entityKey)}::text[] AND "modelId" = ${modelId} AND revision <= ${upTo}`;
  const dropped = rows
    .map(changeIn)
    .flatMap(({ kind, before, after, revision }) =>
      (kind === "frames" || kind === "jointSprings" ? referencesIn(kind, before) : [])
        .filter(({ field, id }) => after?.[field] !== id)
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
      loose: OF_SUPPORT.includes(code) ? causes.filter((one) => one.kind === "joints") : [],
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
      ...loose.flatMap((joint) => detached.get(keyOf(joint)) ?? []),
    ];
    return [...new Set(edits.map((edit) => edit.revision))]
      .sort((a, b) => a - b)
      .slice(-MOST_CAUSES);
  });
}
