import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { edit, moveJoint } from "../support/history.js";
import { launch } from "../support/processes.js";
import { useServer } from "../support/server.js";

const rig = useServer();

test("a bisect goes on after its worker is killed between a probe and the next step", async () => {
  const modelId = await rig.beamModel();
  for (const set of [{ y: 0.0001 }, { restraints: ["U3"] }, { y: 0 }])
    await edit(rig.admin, modelId, moveJoint("1", set));
  const id = await rig.admin.studies.startBisect({ modelId, good: 1, unstable: true });
  const holder = new pg.Client(rig.databaseUrl);
  await holder.connect();
  await holder.query('BEGIN; SELECT FROM "Study" FOR NO KEY UPDATE');
  const first = launch(["worker"], { DATABASE_URL: rig.databaseUrl });
  await expect.poll(rig.blockedQueries).toHaveLength(1);
  await first.stop("SIGKILL");
  // With the other end finished too, only the dead worker's job can take the study on.
  const second = launch(["worker"], { DATABASE_URL: rig.databaseUrl });
  await expect.poll(rig.blockedQueries).toHaveLength(2);
  await second.stop("SIGKILL");
  await holder.end();
  const third = launch(["worker"], { DATABASE_URL: rig.databaseUrl });
  onTestFinished(() => third.stop());
  expect((await rig.admin.studies.wait(id)).finding).toMatchObject({
    exact: true,
    revision: { revision: 3 },
  });
});
