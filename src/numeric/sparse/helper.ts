/** The program of each further thread of the solver. */
import { NODE } from "../host.js";
import { Progress } from "./progress.js";
import { openWorkspace } from "./storage.js";
import { type Assignment, work } from "./team.js";

NODE?.getBuiltinModule("node:worker_threads").parentPort?.on(
  "message",
  ({ storage, job, flags, thread }: Assignment) =>
    work(openWorkspace(storage, thread), job, new Progress(flags, thread)),
);
