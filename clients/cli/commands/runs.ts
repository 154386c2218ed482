import { Argument, type Command } from "commander";
import type { SolverReport } from "../../sdk/api-types.generated.js";
import { CASE_OPTION, MODEL_ARGUMENT, REVISION_OPTION, wholeNumber } from "../arguments.js";
import { openModel } from "../find.js";
import { connect } from "../login.js";
import { oneLine, print, printRunWarnings, printTable, reportCases, warn } from "../output.js";
import { ProgressBar } from "../progress-bar.js";

const KEPT = { NOTHING: "", ORDERING: "ordering kept", FACTORS: "factors kept" };

function describeSolver({ equations, kernel, threads, factorBytes, kept }: SolverReport): string {
  const size = Number((factorBytes / 1e6).toPrecision(3)).toLocaleString("en");
  const parts = [
    `${kernel.toLowerCase()} kernel`,
    threads === 1 ? "1 thread" : `${threads} threads`,
    `${size} MB of factors`,
    KEPT[kept],
  ];
  return `Equations: ${equations.toLocaleString("en")} (${parts.filter(Boolean).join(", ")})`;
}

async function run(
  model: string,
  options: { revision?: string; case?: string[]; wait: boolean; reuse: boolean },
): Promise<void> {
  const { client, id: modelId, revisionOf } = await openModel(model);
  const { id, revision } = await client.startRun(modelId, {
    revision: await revisionOf(options.revision),
    cases: options.case,
    reuse: options.reuse,
  });
  warn(`Revision ${revision} is queued as run:`);
  print(id);
  if (!options.wait) return;
  const bar = new ProgressBar();
  const finished = await client
    .waitForRun(id, ({ progress, stage, status }) =>
      bar.show(progress, stage ?? status.toLowerCase()),
    )
    .finally(() => bar.end());
  printRunWarnings(finished.diagnostics);
  if (finished.cases.length === 0) throw new Error(finished.error ?? "the run was cancelled");
  if (finished.reusedFrom)
    warn(
      `The analysis is that of revision ${finished.reusedFrom.revision}, whose numbers are reused.`,
    );
  if (finished.solver) warn(describeSolver(finished.solver));
  reportCases(finished.cases, warn);
}

async function listRuns(model: string, { last }: { last: number }): Promise<void> {
  const { client, id } = await openModel(model);
  const rows = (await client.runs(id, last)).map(async (one) => [
    one.id,
    one.revision,
    one.status.toLowerCase(),
    one.cases.length === 0 ? "" : (await client.run(one.id)).stale ? "out of date" : "current",
    [
      one.purpose === "LIVE" && "live",
      one.reusedFrom && "reused",
      one.solver && KEPT[one.solver.kept],
    ]
      .filter(Boolean)
      .join(", "),
  ]);
  printTable(["Id", "Revision", "Status", "Results", "Note"], await Promise.all(rows));
}

async function cancel(id: string): Promise<void> {
  const client = await connect();
  const [what, status] = await client.studies.get(id).then(
    async () => ["study", await client.studies.cancel(id)],
    async () => ["run", (await client.cancelRun(id)).status],
  );
  print(
    status === "CANCELLED"
      ? `The ${what} is cancelled.`
      : `The ${what} had already ${status.toLowerCase()}.`,
  );
}

async function live(model: string, action?: "on" | "off" | "watch"): Promise<void> {
  const { client, id, liveAnalysis } = await openModel(model);
  const isOn =
    action === "on" || action === "off"
      ? (await client.setLiveAnalysis(id, action === "on")).liveAnalysis
      : liveAnalysis;
  warn(`Live analysis is ${isOn ? "on" : "off"}.`);
  if (action !== "watch") return;
  for await (const { id: runId, revision, status, error } of client.watchLiveResults(id)) {
    print(
      oneLine(
        `revision ${revision}: run ${runId} ${status.toLowerCase()}${error ? `: ${error}` : ""}`,
      ),
    );
  }
}

export function addRunCommands(program: Command): void {
  program
    .command("run")
    .description("analyse a model on the server, and print the run's id")
    .argument(...MODEL_ARGUMENT)
    .option(...REVISION_OPTION)
    .option(...CASE_OPTION)
    .option("--no-wait", "return as soon as the run is queued")
    .option("--no-reuse", "solve again, even if an earlier run has the same analysis")
    .action(run);
  program
    .command("runs")
    .description("list a model's runs, newest first, and whether their results are current")
    .argument(...MODEL_ARGUMENT)
    .option("-n, --last <n>", "only the last so many", wholeNumber(1000), 10)
    .action(listRuns);
  program
    .command("cancel")
    .description("stop a run, a bisect or a trace")
    .argument("<id>")
    .action(cancel);
  program
    .command("live")
    .description("switch on or off the runs that follow edits, or watch their results")
    .argument(...MODEL_ARGUMENT)
    .addArgument(new Argument("[action]").choices(["on", "off", "watch"]))
    .action(live);
}
