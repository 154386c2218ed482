import { workerData } from "node:worker_threads";
import { type Share, writeShare } from "./table-files.js";

writeShare(workerData as Share);
