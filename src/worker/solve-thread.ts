import { parentPort } from "node:worker_threads";
import { readDocument, replay } from "../document/document.js";
import { OBJECT_KINDS, type ObjectKind, type ObjectLabel } from "../engine/results/results.js";
import { fingerprintOf, namingOf } from "../history/fingerprint.js";
import { type Diagnostic, ModelError, throwIfErrors } from "../model/diagnostics.js";
import { ENGINE_VERSION, type Job, prepareJob, solveJob } from "../run/analyse.js";
import { Workbench } from "../run/workbench.js";
import { failuresIn, type RunOutcome } from "../store/results.js";

export interface PrepareRequest {
  updates: Uint8Array[];
  /** By id where the model has it, since a study follows a case through its renames. */
  cases: { id?: string; name: string }[];
}

/** A model that is ready to solve, and what is needed to take over another run's results instead. */
export interface Prepared {
  fingerprint: string;
  naming: string;
  diagnostics: Diagnostic[];
  wanted: ObjectLabel[];
  names: Map<ObjectKind, Map<string, string>>;
}

export type ThreadRequest = PrepareRequest | "solve";
export type ThreadMessage = { progress: number; stage: string } | { answer: Prepared | RunOutcome };

let job: Job | undefined;

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

function prepare({ updates, cases }: PrepareRequest): Prepared {
  const { model, problems } = readDocument(replay(updates));
  throwIfErrors(problems);
  const known = [...model.loadCases, ...model.combinations];
  job = prepareJob(
    model,
    cases.map(({ id, name }) => known.find((one) => one.id === id)?.name ?? name),
  );
  job.diagnostics = problems.concat(job.diagnostics);
  const namesOf = (objects: ObjectLabel[]): Map<string, string> =>
    new Map(objects.map(({ id, name }) => [id, name]));
  return {
    fingerprint: fingerprintOf(model),
    naming: namingOf(model),
    diagnostics: job.diagnostics,
    wanted: [...job.plan.loadCases, ...job.plan.combinations].map(({ id, name }) => ({ id, name })),
    names: new Map(OBJECT_KINDS.map((kind) => [kind, namesOf(model[kind])])),
  };
}

function solve(): RunOutcome {
  if (!job) throw new Error("no model has been prepared");
  const analysis = solveJob(job, new Workbench(), (fraction, name) =>
    post({ progress: 0.1 + 0.8 * fraction, stage: `solving ${name}` }),
  );
  job = undefined;
  return { ...analysis, error: failuresIn(analysis.cases), engineVersion: ENGINE_VERSION };
}

parentPort?.on("message", (request: ThreadRequest) => {
  try {
    post({ answer: request === "solve" ? solve() : prepare(request) });
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const { message, diagnostics } = error;
    post({ answer: { error: message, diagnostics, cases: [], engineVersion: ENGINE_VERSION } });
  }
});
