import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { modelAsUpdate } from "../document/document.js";
import { readModel } from "../formats/model-files.js";
import type { Database, Run } from "../store/database.js";
import { headAt } from "../store/log.js";
import { createModel } from "../store/models.js";
import { packageFile } from "../store/package-files.js";
import { isFinished, queueRun } from "../store/runs.js";
import { findUser, FIRST_ADMIN } from "../store/users.js";

export const EXAMPLE_NAME = "Example building";

const POLL_MS = 100;

/** Loads and runs the example unless an earlier start did. Returns its run, after waiting a while. */
export async function loadExample(database: Database, waitMs: number): Promise<Run> {
  const { prisma } = database;
  const admin = await findUser(prisma, FIRST_ADMIN);
  const oldest = { createdAt: "asc" } as const;
  let example = await prisma.model.findFirst({ where: { name: EXAMPLE_NAME }, orderBy: oldest });
  if (!example) {
    const { model } = readModel(readFileSync(packageFile("examples", "building.json")), "JSON");
    const first = { update: modelAsUpdate(model), message: "Load the example" };
    example = await createModel(database, EXAMPLE_NAME, admin, first);
  }
  const order = { modelId: example.id, startedById: admin.id, caseNames: [] };
  let run =
    (await prisma.run.findFirst({ where: { modelId: example.id }, orderBy: oldest })) ??
    (await prisma.$transaction(async (db) => queueRun(db, await headAt(db, order.modelId), order)));
  for (const deadline = Date.now() + waitMs; !isFinished(run) && Date.now() < deadline;) {
    await sleep(POLL_MS);
    run = await prisma.run.findUniqueOrThrow({ where: { id: run.id } });
  }
  return run;
}
