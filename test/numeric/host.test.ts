import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { builtFile } from "../../src/numeric/host.js";

test("a solving thread frees large shared memory as soon as it lets go", async () => {
  const program = `
    const { parentPort, workerData } = require("node:worker_threads");
    const memory = new WeakRef(new SharedArrayBuffer(8));
    import(workerData).then(({ release }) =>
      setImmediate(() => {
        release(1e9);
        parentPort.postMessage(memory.deref() === undefined);
      }),
    );`;
  const thread = new Worker(program, { eval: true, workerData: builtFile("host.js") });
  expect(await once(thread, "message")).toEqual([true]);
});
