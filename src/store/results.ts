import type {
  CaseResult,
  ResultLayout,
  ResultStep,
  SolverReport,
  TableName,
} from "../engine/results/results.js";
import type { Diagnostic } from "../model/diagnostics.js";
import { listSome } from "../model/model-index.js";
import type { Queries, Run } from "./database.js";
import { parseLayout } from "./layouts.js";

/** How a run ended. With an error it failed, though some of its cases may have finished. */
export interface RunOutcome {
  engineVersion: string;
  error?: string;
  diagnostics: Diagnostic[];
  cases: (CaseResult | CaseSummary)[];
  /** A ResultLayout as JSON text. */
  layout?: string;
  solver?: SolverReport;
  fingerprint?: string;
  naming?: string;
  /** The run that holds the numbers, if this one took them over. */
  reusedFromId?: string;
}

/** A case without its numbers. */
export type CaseSummary = Omit<CaseResult, "steps"> & {
  steps: Omit<ResultStep, "tables">[];
  /** For a case that was taken over: its place among those of the run that solved it. */
  reusedIndex?: number;
};

export interface RunReport {
  diagnostics: Diagnostic[];
  cases: CaseSummary[];
}

/** A run's error: why its cases failed, if any did. */
export function failuresIn(cases: readonly CaseSummary[]): string | undefined {
  const failures = cases.flatMap(({ name, failure }) =>
    failure ? `${name}: ${failure.message}` : [],
  );
  return failures.length > 0 ? listSome(failures, 10, "\n") : undefined;
}

export function solverOf({ solver }: Run): SolverReport | undefined {
  return solver === null ? undefined : (JSON.parse(solver) as SolverReport);
}

export async function loadReport(db: Queries, runId: string): Promise<RunReport> {
  const row = await db.runReport.findUnique({ where: { runId }, omit: { layout: true } });
  return {
    diagnostics: JSON.parse(row?.diagnostics ?? "[]") as Diagnostic[],
    cases: JSON.parse(row?.cases ?? "[]") as CaseSummary[],
  };
}

/** For a run with at least one finished case. */
export async function loadLayout(db: Queries, runId: string): Promise<ResultLayout> {
  const { layout } = await db.runReport.findUniqueOrThrow({
    where: { runId },
    select: { layout: true },
  });
  return parseLayout(layout);
}

export interface BlockKey {
  runId: string;
  table: TableName;
  caseIndex: number;
  step: number;
}

/** Where a table of one step of one of a run's cases is stored. */
export function blockKey(
  run: Run,
  cases: readonly CaseSummary[],
  table: TableName,
  { caseIndex, step }: Pick<BlockKey, "caseIndex" | "step">,
): BlockKey {
  const stored = cases[caseIndex].reusedIndex ?? caseIndex;
  return { runId: run.reusedFromId ?? run.id, table, caseIndex: stored, step };
}

/** For a table that has rows: the others are not stored. */
export async function loadBlock(db: Queries, key: BlockKey): Promise<Float64Array> {
  const { data } = await db.resultBlock.findUniqueOrThrow({
    where: { runId_table_caseIndex_step: key },
  });
  // The copy starts on a boundary of eight bytes.
  return new Float64Array(new Uint8Array(data).buffer);
}
