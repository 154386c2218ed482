import { type Place, referencesIn, keyOf } from "../history/contents.js";
import { WHOLE } from "../history/details.js";
import type { Diagnostic } from "../model/diagnostics.js";
import type { ModelIndex } from "../model/model-index.js";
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

/** The revisions that took a frame or a spring off any of these joints. */
async function detachments(
  { db, modelId }: Index,
  joints: readonly Place[],
  upTo: number,
): Promise<number[]> {
  const rows = await db.$queryRaw<ChangeRow[]>`
    SELECT revision, body FROM "IndexedChange"
    WHERE refs && ${joints.map(entityKey)}::text[] AND "modelId" = ${modelId} AND revision <= ${upTo}`;
  const keys = new Set(joints.map(keyOf));
  const detaches = rows.map(changeIn).filter(({ kind, before, after }) => {
    const dropped = referencesIn(kind, before).filter(({ field, id }) => after?.[field] !== id);
    return (
      (kind === "frames" || kind === "jointSprings") && dropped.some((one) => keys.has(keyOf(one)))
    );
  });
  return detaches.map(({ revision }) => revision);
}

/** The latest revisions that set what a diagnostic rests on, oldest first. */
export async function revisionsBehind(
  index: Index,
  model: ModelIndex,
  revision: number,
  diagnostic: Diagnostic,
): Promise<number[]> {
  const { kind = "", entityId: id = kind, code } = diagnostic;
  if (!isSubject(kind)) return [];
  const causes = causesOf(model, diagnostic, { kind, id });
  const who = await blame(index, causes, revision);
  const set = causes.flatMap((cause) =>
    cause.fields.flatMap((field) => who(cause, field)?.revision ?? []),
  );
  const joints = causes.filter((cause) => cause.kind === "joints");
  const detached = OF_SUPPORT.includes(code) ? await detachments(index, joints, revision) : [];
  return [...new Set([...set, ...detached])].sort((a, b) => a - b).slice(-MOST_CAUSES);
}
