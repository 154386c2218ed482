/** An analysis as a folder of CSV files. Spelling the numbers is slow, so threads share the tables. */
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import {
  type ResultLayout,
  TABLE_NAMES,
  type TableName,
} from "../../src/engine/results/results.js";
import {
  GENERATED_JOINTS,
  generatedJointLines,
  resultText,
  stepValues,
  type StepValues,
  tableFileName,
  writtenTables,
} from "../../src/formats/csv.js";
import type { Units } from "../../src/model/units.js";
import type { Analysis } from "../../src/run/analyse.js";
import { packageFile } from "../../src/store/package-files.js";

interface Table {
  name: TableName;
  steps: StepValues[];
}

/** What one thread writes. */
export interface Share {
  folder: string;
  layout: ResultLayout;
  units: Units;
  tables: Table[];
}

/** Fewer values are written before another thread has started. */
const LEAST_HANDED_OVER = 500_000;

/** Another thread gets a copy of its values, and all the copies stay within this many. */
const MOST_HANDED_OVER = 64_000_000;

function fileIn(folder: string, name: string): string {
  return join(folder, `${name}.csv`);
}

function writePieces(file: string, pieces: Iterable<string>): void {
  const handle = openSync(file, "w");
  for (const piece of pieces) writeFileSync(handle, piece);
  closeSync(handle);
}

export function writeShare({ folder, layout, units, tables }: Share): void {
  for (const { name, steps } of tables)
    writePieces(fileIn(folder, tableFileName(name)), resultText(name, layout, steps, units));
}

function sizeOf({ steps }: Table): number {
  return steps.reduce((sum, { values }) => sum + values.length, 0);
}

/** From the largest down, each table goes to the thread with the least. The first is this one. */
function dealOut(tables: Table[], threads: number): Table[][] {
  const hands = Array.from({ length: threads }, () => ({ size: 0, tables: [] as Table[] }));
  let copied = 0;
  for (const table of tables.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const size = sizeOf(table);
    const mayLeave = size >= LEAST_HANDED_OVER && copied + size <= MOST_HANDED_OVER;
    const hand = hands.reduce((least, one) => (mayLeave && one.size < least.size ? one : least));
    if (hand !== hands[0]) copied += size;
    hand.size += size;
    hand.tables.push(table);
  }
  return hands.map((hand) => hand.tables);
}

export function removeTableFiles(folder: string): void {
  for (const name of [...TABLE_NAMES.map(tableFileName), GENERATED_JOINTS])
    rmSync(fileIn(folder, name), { force: true });
}

export async function writeTableFiles(
  folder: string,
  { layout, cases, solver }: Analysis,
  units: Units,
): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const all = writtenTables(layout).map((name) => ({ name, steps: stepValues(name, cases) }));
  const [own, ...others] = dealOut(all, solver?.threads ?? 1).map((tables): Share => ({
    folder,
    layout,
    units,
    tables,
  }));
  const script = packageFile("dist", "clients", "cli", "table-thread.js");
  const threads = others
    .filter(({ tables }) => tables.length > 0)
    .map((workerData) => new Worker(script, { workerData, execArgv: [] }));
  try {
    writeShare(own);
    const joints = generatedJointLines(layout, units);
    if (joints.length > 0) writeFileSync(fileIn(folder, GENERATED_JOINTS), joints.join(""));
    await Promise.all(threads.map((thread) => once(thread, "exit")));
  } catch (error) {
    // A table that was cut short would pass for a whole one.
    await Promise.all(threads.map((thread) => thread.on("error", () => undefined).terminate()));
    removeTableFiles(folder);
    throw error;
  }
}
