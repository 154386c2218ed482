import type { ObjectLabel } from "../engine/results/results.js";
import { nextStep, sampleRevisions, type Verdict } from "../history/bisect.js";
import {
  type Database,
  LONG_TRANSACTION,
  type Queries,
  type Run,
  type Study,
  type User,
} from "../store/database.js";
import { headAt } from "../store/log.js";
import { storableText } from "../store/refusal.js";
import { cancelRuns, isFinished, queueRun } from "../store/runs.js";
import { type Limits, type Measure, measured, type Reading, stability } from "./reading.js";

/** A bisect with no measure asks about stability. */
export type Question =
  | { type: "BISECT"; good: number; bad: number; measure?: Measure; limits?: Limits }
  | { type: "TRACE"; from: number; to: number; points: number; measure: Measure };

export function questionOf({ question }: Study): Question {
  return JSON.parse(question) as Question;
}

export function readingOf({ reading }: Run): Reading | undefined {
  return reading === null ? undefined : (JSON.parse(reading) as Reading);
}

/** What a study's probes run: the one case that it measures, or all that is marked to run. */
export async function probedCases(db: Queries, studyId: string): Promise<ObjectLabel[]> {
  const { measure } = questionOf(await db.study.findUniqueOrThrow({ where: { id: studyId } }));
  return measure ? [measure.case] : [];
}

async function probe(
  db: Queries,
  { id, modelId, startedById }: Study,
  revision: number,
): Promise<void> {
  const order = { modelId, startedById, caseNames: [], purpose: "PROBE" as const, studyId: id };
  await queueRun(db, await headAt(db, modelId, revision), order);
}

export function startStudy(
  { prisma }: Database,
  modelId: string,
  question: Question,
  by: User,
): Promise<Study> {
  return prisma.$transaction(async (db) => {
    const study = await db.study.create({
      data: { modelId, startedById: by.id, question: JSON.stringify(question) },
    });
    const revisions =
      question.type === "BISECT"
        ? [question.good, question.bad]
        : sampleRevisions(question.from, question.to, question.points);
    for (const revision of revisions) await probe(db, study, revision);
    return study;
  }, LONG_TRANSACTION);
}

type Ending = Pick<Study, "status"> & Partial<Pick<Study, "error" | "foundFrom" | "foundTo">>;

async function end(db: Queries, id: string, ending: Ending): Promise<void> {
  await db.study.updateMany({
    where: { id, status: "RUNNING" },
    data: { ...ending, finishedAt: new Date() },
  });
  await cancelRuns(db, { studyId: id });
}

/** A finished study stays as it is. */
export function cancelStudy({ prisma }: Database, id: string): Promise<Study> {
  return prisma.$transaction(async (db) => {
    await end(db, id, { status: "CANCELLED" });
    return db.study.findUniqueOrThrow({ where: { id } });
  }, LONG_TRANSACTION);
}

/** Why a bisect cannot go on from this reading of one of its ends. */
function objection(
  revision: number,
  { verdict, note }: Reading,
  expected: Verdict,
): string | undefined {
  if (verdict === expected) return undefined;
  if (verdict === "UNSOLVED") return `revision ${revision} cannot be solved: ${note}`;
  return `revision ${revision} was given as ${expected.toLowerCase()}, but is ${verdict?.toLowerCase()}`;
}

async function narrow(
  db: Queries,
  study: Study,
  { good, bad }: { good: number; bad: number },
  readings: ReadonlyMap<number, Reading>,
): Promise<Ending | undefined> {
  const error =
    objection(good, readings.get(good) ?? {}, "GOOD") ??
    objection(bad, readings.get(bad) ?? {}, "BAD");
  if (error) return { status: "FAILED", error: storableText(error) };
  const step = nextStep(
    new Map(Array.from(readings, ([revision, one]) => [revision, one.verdict ?? "UNSOLVED"])),
  );
  if (!("probe" in step)) return { status: "SUCCEEDED", foundFrom: step.from, foundTo: step.to };
  await probe(db, study, step.probe);
  return undefined;
}

async function takeReading(db: Queries, run: Run, question: Question): Promise<Reading> {
  const limits = question.type === "BISECT" ? question.limits : undefined;
  const reading = await (question.measure
    ? measured(db, run, question.measure, limits)
    : stability(db, run));
  await db.run.update({ where: { id: run.id }, data: { reading: JSON.stringify(reading) } });
  return reading;
}

async function step(db: Queries, study: Study): Promise<Ending | undefined> {
  const question = questionOf(study);
  const probes = await db.run.findMany({ where: { studyId: study.id } });
  if (probes.some(({ status }) => status === "CANCELLED")) return { status: "CANCELLED" };
  const readings = new Map<number, Reading>();
  for (const run of probes.filter(isFinished)) {
    readings.set(run.revision, readingOf(run) ?? (await takeReading(db, run, question)));
  }
  if (readings.size < probes.length) return undefined;
  return question.type === "TRACE"
    ? { status: "SUCCEEDED" }
    : narrow(db, study, question, readings);
}

/** Reads the probes that have finished, and queues the next or ends the study. Safe to repeat. */
export function advanceStudy({ prisma }: Database, id: string): Promise<void> {
  return prisma.$transaction(async (db) => {
    await db.$executeRaw`SELECT FROM "Study" WHERE id = ${id} FOR NO KEY UPDATE`;
    const study = await db.study.findUniqueOrThrow({ where: { id } });
    const ending = isFinished(study) ? undefined : await step(db, study);
    if (ending) await end(db, id, ending);
  }, LONG_TRANSACTION);
}
