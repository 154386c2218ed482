/** Finds what the words of a command name on the server. */
import type { GussetClient } from "../sdk/client.js";
import type { ModelRecord } from "../sdk/records.js";
import { WrongCall } from "./exit.js";
import { connect } from "./login.js";

export async function findModel(client: GussetClient, idOrName: string): Promise<ModelRecord> {
  const found = (await client.models()).filter(
    ({ id, name }) => id === idOrName || name === idOrName,
  );
  if (found.length === 1) return found[0];
  if (found.length === 0)
    throw new WrongCall(`there is no model "${idOrName}" that you can see; try "gusset models"`);
  throw new WrongCall(
    `more than one model is named "${idOrName}"; use an id: ${found.map(({ id }) => id).join(", ")}`,
  );
}

/** A model on the server that one is signed in to. */
export interface Opened extends ModelRecord {
  client: GussetClient;
  /** The revision that a number or a tag means. */
  revisionOf: <T extends string | undefined>(
    text: T,
  ) => Promise<T extends string ? number : undefined>;
}

export async function openModel(idOrName: string): Promise<Opened> {
  const client = await connect();
  const model = await findModel(client, idOrName);
  const revisionOf = async (text?: string): Promise<number | undefined> => {
    if (text === undefined || /^\d{1,9}$/.test(text))
      return text === undefined ? text : Number(text);
    const tag = (await client.review.tags(model.id)).find(({ name }) => name === text);
    if (tag) return tag.revision;
    throw new WrongCall(`"${text}" is neither a revision's number nor a tag of "${model.name}"`);
  };
  return { ...model, client, revisionOf: revisionOf as Opened["revisionOf"] };
}

const RUNS_SEARCHED = 50;

/** A run by its id, or a model's latest finished one. */
export async function findRun(
  client: GussetClient,
  runOrModel: string,
): ReturnType<GussetClient["run"]> {
  try {
    return await client.run(runOrModel);
  } catch (error) {
    if ((error as { code?: string }).code !== "NOT_FOUND") throw error;
  }
  const model = await findModel(client, runOrModel);
  const runs = await client.runs(model.id, RUNS_SEARCHED);
  const run = runs.find(({ status }) => status === "SUCCEEDED" || status === "FAILED");
  if (!run) throw new Error(`model "${model.name}" has no finished run; try "gusset run"`);
  return client.run(run.id);
}
