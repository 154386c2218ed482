/** The built `gusset` command, from the start of its process to the end. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { buildModel, type ModelInput, writeModel } from "../../src/index.js";
import { beside, outputOf } from "./child.js";
import type { Usage } from "./probe.js";
import { timed } from "./timing.js";

export interface CommandRun extends Usage {
  seconds: number;
}

/** A loader of TypeScript would add its own time and memory to the command's. */
function writeProbe(folder: string): string {
  const file = join(folder, "probe.mjs");
  const options = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ES2022 };
  writeFileSync(file, ts.transpile(readFileSync(beside("probe.ts"), "utf8"), options));
  return pathToFileURL(file).href;
}

function runCommand(folder: string, args: readonly string[]): CommandRun {
  const all = ["--import", writeProbe(folder), beside("../../dist/clients/cli/main.js"), ...args];
  const [, seconds] = timed(() => outputOf(process.execPath, all, { cwd: folder }));
  const usage = JSON.parse(readFileSync(join(folder, "usage.json"), "utf8")) as Usage;
  return { ...usage, seconds };
}

/** It loads all its code, and does nothing. */
export function runIdle(folder: string, repeats: number): CommandRun[] {
  return Array.from({ length: repeats }, () => runCommand(folder, ["--version"]));
}

/** `gusset solve` on the model as an .s2k file. It fails unless every case is solved and in balance. */
export function runSolve(folder: string, model: ModelInput, repeats: number): CommandRun[] {
  writeFileSync(join(folder, "model.s2k"), writeModel(buildModel(model), "S2K"));
  return Array.from({ length: repeats }, () => {
    const run = runCommand(folder, ["solve", "model.s2k", "--out", "tables"]);
    rmSync(join(folder, "tables"), { recursive: true });
    if (run.equations === 0) throw new Error("the probe saw no factorisation");
    return run;
  });
}
