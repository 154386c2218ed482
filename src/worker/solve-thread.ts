import { parentPort, workerData } from "node:worker_threads";
import { meshSize } from "../engine/mesh/size.js";
import {
  OBJECT_KINDS,
  type ObjectKind,
  type ObjectLabel,
  type ResultLayout,
} from "../engine/results/results.js";
import type { SolverOptions } from "../engine/system/factoriser.js";
import { Fingerprints } from "../history/fingerprint.js";
import { type Diagnostic, ModelError, throwIfErrors } from "../model/diagnostics.js";
import { ENGINE_VERSION, type Job, prepareJob, solveJob } from "../run/analyse.js";
import { digest, type Head } from "../store/chain.js";
import { failuresIn, type RunOutcome } from "../store/results.js";
import { type KeptModel, KeptModels, type Replay } from "./kept-models.js";

export interface ThreadData {
  options: SolverOptions & { memoryLimit: number };
  /** Its one entry is 1 while the answer is no longer wanted. */
  unwanted: Int32Array;
}

export interface PrepareRequest extends Replay {
  /** By id where the model has it, since a study follows a case through its renames. */
  cases: { id?: string; name: string }[];
}

/** A model that is ready to solve, and what decides whether another run's results can serve instead. */
export interface Prepared {
  fingerprint: string;
  naming: string;
  diagnostics: Diagnostic[];
  wanted: ObjectLabel[];
}

/** For each kind of object, from ids. */
export type Names = Map<ObjectKind, Map<string, string>>;

export type ThreadRequest = PrepareRequest | "solve" | "names";

export type ThreadMessage =
  | { progress: number; stage: string }
  | { answer: Prepared | RunOutcome | Names | undefined; heads: Map<string, Head> };

const { options, unwanted } = workerData as ThreadData;
const models = new KeptModels(options);
const fingerprints = new Fingerprints(digest);
const layoutTexts = new WeakMap<ResultLayout, string>();
const givenUp = new Error("the answer is no longer wanted");

let inHand: { job: Job; kept: KeptModel } | undefined;

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

function prepare(request: PrepareRequest): Prepared {
  inHand = undefined;
  const kept = models.open(request);
  const { model, problems } = kept.reader.read();
  throwIfErrors(problems);
  const known = [...model.loadCases, ...model.combinations];
  const job = prepareJob(
    model,
    request.cases.map(({ id, name }) => known.find((one) => one.id === id)?.name ?? name),
  );
  job.diagnostics = problems.concat(job.diagnostics);
  inHand = { job, kept };
  return {
    fingerprint: fingerprints.of(model),
    naming: fingerprints.namingOf(model),
    diagnostics: job.diagnostics,
    wanted: [...job.plan.loadCases, ...job.plan.combinations].map(({ id, name }) => ({ id, name })),
  };
}

function names({ index: { model } }: Job): Names {
  const namesOf = (objects: ObjectLabel[]): Map<string, string> =>
    new Map(objects.map(({ id, name }) => [id, name]));
  return new Map(OBJECT_KINDS.map((kind) => [kind, namesOf(model[kind])]));
}

function solve(job: Job, kept: KeptModel): RunOutcome {
  const workbench = models.workbenchOf(kept, meshSize(job.index).bytes);
  const { layout, ...analysis } = solveJob(job, workbench, (fraction, name) => {
    // Between cases the workbench is whole, so stopping here loses nothing of it.
    if (Atomics.load(unwanted, 0)) throw givenUp;
    post({ progress: 0.1 + 0.8 * fraction, stage: `solving ${name}` });
  });
  // Text crosses between threads far faster than objects, and a kept mesh keeps its layout.
  const text = layoutTexts.get(layout) ?? JSON.stringify(layout);
  layoutTexts.set(layout, text);
  const error = failuresIn(analysis.cases);
  return { ...analysis, layout: text, error, engineVersion: ENGINE_VERSION };
}

function answerTo(request: ThreadRequest): Prepared | RunOutcome | Names | undefined {
  try {
    if (typeof request === "object") return prepare(request);
    if (!inHand) throw new Error("no model has been prepared");
    return request === "names" ? names(inHand.job) : solve(inHand.job, inHand.kept);
  } catch (error) {
    if (error === givenUp) return undefined;
    if (!(error instanceof ModelError)) throw error;
    const { message, diagnostics } = error;
    return { error: message, diagnostics, cases: [], engineVersion: ENGINE_VERSION };
  }
}

parentPort?.on("message", (request: ThreadRequest) => {
  const answer = answerTo(request);
  models.trim();
  post({ answer, heads: models.heads() });
});
