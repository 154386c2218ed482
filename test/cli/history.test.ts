import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BEAM_S2K, scratchFolder } from "../support/files.js";
import { edit, HEAVY, moveJoint, setFrame, tamper } from "../support/history.js";
import { gusset, launch } from "../support/processes.js";
import { ADMIN_TOKEN, useServer } from "../support/server.js";

const rig = useServer({ workers: 1 });

const settings = (token = ADMIN_TOKEN) => ({ GUSSET_URL: rig.url, GUSSET_TOKEN: token });
const call = (...args) => gusset(args, settings());

/** What a command that must succeed prints, with times left out. */
async function output(...args) {
  const { status, stdout, stderr } = await call(...args);
  expect(status, stderr).toBe(0);
  return stdout.replace(/\d{4}-[\d-]+T[\d:.]+Z/g, "T");
}

async function beam() {
  return (await rig.admin.importModel({ name: randomUUID(), format: "S2K", content: BEAM_S2K }))
    .model.id;
}

test("history, blame, tags, comments and going back", async () => {
  const id = await beam();
  const ann = await rig.member(id, "EDITOR", "ann");
  await output("tag", "add", id, "Issued");
  await edit(
    ann,
    id,
    [HEAVY, setFrame("B1", { section: "Heavy" })],
    "Deflection\nrevision 9 by admin \u001b[2J",
  );
  for (const x of [13, 14]) await edit(ann, id, moveJoint("3", { x }));
  expect(await output("history", id, "--author", "ann", "-n", "1")).toBe(
    "revisions 3-4 by ann at T\n  joint 3: x 12 m → 14 m\n",
  );
  expect(await output("history", id, "frame", "B1", "--author", "ann")).toBe(
    "revision 2 by ann at T: Deflection revision 9 by admin \uFFFD[2J\n  frame B1: section Floor beam → Heavy\n",
  );
  expect(await output("diff", id, "Issued", "3", "--kind", "joint", "--units", "kN, mm, C")).toBe(
    "joint 3: x 12000 mm → 13000 mm\n",
  );
  expect(await output("blame", id, "joints", "3")).toMatch(/^x +14 m +4 +ann /m);
  expect(await output("blame", id, "frame", "B1", "--attached")).toMatch(
    /load pattern LIVE\), id \w+\n(.+\n){3}force +8 kN\/m +1 +admin/,
  );
  expect(await output("revert", id, "3", "--change-set")).toBe(
    "Made revision 5.\n  joint 3: x 14 m → 12 m\n",
  );
  expect(await output("restore", id, "Issued", "--dry-run")).toMatch(
    /^This would change revision 5:.*section Heavy → Floor beam\n$/s,
  );
  await output("tag", "sign-off", id, "Issued", "-m", "Checked");
  expect(await output("tag", "list", id)).toMatch(/Issued +1 .*admin at T: Checked/);
  const comment = (await output("comment", "add", id, "load-pattern", "LIVE", "Too light")).trim();
  await output("comment", "resolve", id, comment);
  expect(await output("comment", "list", id, "--all")).toMatch(
    /load pattern LIVE +admin +T +admin +Too light/,
  );
  expect(await output("comment", "list", id)).not.toContain("Too light");
  await output("comment", "reopen", id, comment);
  expect(await output("comment", "list", id)).toContain("Too light");
  await output("tag", "add", id, "Draft");
  await output("tag", "remove", id, "Draft");
  expect((await rig.admin.review.tags(id)).map(({ name }) => name)).toEqual(["Issued"]);
  expect(await call("diff", id, "Isued")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("neither a revision's number nor a tag"),
  });
  expect(await call("blame", id, "wall", "1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("must be one of settings"),
  });
});

test("an option is compared and merged, and what went wrong is put right", async () => {
  const id = await beam();
  const option = (await output("fork", id, "Option B")).trim();
  await edit(rig.admin, option, [moveJoint("3", { x: 14 }), { addJoint: { name: "4", z: 5 } }]);
  await edit(rig.admin, id, moveJoint("3", { x: 12.5 }));
  for (const one of [id, option]) await rig.admin.analyse(one);
  expect(await output("diff", id, "--against", "Option B")).toMatch(
    /^joint 3: x 12.5 m → 14 m\njoint 4: added/,
  );
  // The moments over the middle support are −w(L₁³ + L₂³) / 8(L₁ + L₂).
  expect(await output("compare", id, option, "--case", "DEAD", "--limit", "2")).toMatch(
    /frame-forces +M3 +B1 +6 +DEAD +-49.0625 +-65 +-15.9375 +kN·m/,
  );
  const watcher = launch(["collisions", id, "--watch"], settings());
  onTestFinished(() => watcher.stop());
  await watcher.printed(/There are no open collisions/);
  const merged = await call("merge", "Option B", id);
  await watcher.printed(/3-\w+: joint 3: x is/);
  expect(merged.stderr).toMatch(
    /afterwards, joint 4: is connected to nothing\n.*collision 3-\w+: joint 3: x is/,
  );
  const [, collision, lost] = /^(\S+): .*; (\S+) m by admin is lost/.exec(
    await output("collisions", id),
  );
  expect(await output("settle", id, collision, "recover")).toContain(`→ ${lost} m`);
  const [, diagnostic] = /from revision 3 .*\n {2}repair (\w+): remove joint 4/.exec(
    await output("check", id),
  );
  await output("repair", id, diagnostic);
  expect(await output("check", id)).toBe("Nothing is wrong or doubtful.\n");
});

test("bisect, trace, stale results and live analysis", async () => {
  const id = await beam();
  await rig.admin.analyse(id);
  for (const x of [12.5, 14, 15]) await edit(rig.admin, id, moveJoint("3", { x }));
  const moment = ["--case", "DEAD", "--min", "M3"];
  expect(await output("bisect", id, "1", ...moment, "--below", "-50")).toBe(
    "revision 3 by admin at T\n  joint 3: x 12.5 m → 14 m\n",
  );
  const rows = (await output("trace", id, "1", "3", ...moment, "--csv"))
    .trim()
    .split("\n")
    .slice(1);
  expect(rows.map((row) => Number(row.split(",")[1]).toFixed(6))).toEqual([
    "-45.000000",
    "-49.062500",
    "-65.000000",
  ]);
  expect(await output("trace", id, "1", "3", ...moment)).toMatch(
    /-45 +B\d +·{40}●\n.*·{32}●\n.* ●\n$/,
  );
  expect(await call("bisect", id, "1", "--unstable")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("given as bad, but is good"),
  });
  expect((await call("bisect", id, "1", ...moment)).status).toBe(2);
  expect((await call("results", id)).stderr).toContain("these results are out of date");

  await output("live", id, "on");
  const watcher = launch(["live", id, "watch"], settings());
  onTestFinished(() => watcher.stop());
  await watcher.printed(/revision 4: run \S+ succeeded/);
  expect(await output("runs", id)).toMatch(
    / 4 +succeeded +current +live, reused\n.* 1 +succeeded +out of date/,
  );
});

test("a trace is cancelled", async () => {
  const modelId = await beam();
  await edit(rig.admin, modelId, moveJoint("3", { x: 13 }));
  const release = await rig.lockTable("RunReport");
  const measure = { table: "frameForces", component: "M3", case: "DEAD" };
  const id = await rig.admin.studies.startTrace({ modelId, measure });
  const printed = await output("cancel", id).finally(release);
  expect([printed, (await rig.admin.studies.get(id)).status]).toEqual([
    "The study is cancelled.\n",
    "CANCELLED",
  ]);
});

test("an archive verifies with no server and imports, and damage is named", async () => {
  const [id, folder] = [await beam(), scratchFolder()];
  const [file, trail] = [join(folder, "beam.gusset"), join(folder, "trail.csv")];
  for (const x of [13, 14]) await edit(rig.admin, id, moveJoint("3", { x }), `To ${x}`);
  const { hash } = (await rig.admin.history(id))[2];
  await output("archive", "export", id, file);
  const offline = (...args) => gusset(["verify", file, ...args], { XDG_CONFIG_HOME: folder });
  expect(await offline("--hash", hash)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`3 revisions, the last with the hash ${hash}`),
  });
  const copy = (await output("archive", "import", file, "--name", "Copy")).trim();
  expect(await output("reindex", copy)).toContain("3 revisions");
  expect(await output("events", "Copy")).toMatch(/made the model.*\n.*imported/);
  await output("audit", copy, "joint", "3", "--out", trail);
  expect(readFileSync(trail, "utf8")).toMatch(/^\uFEFFTime,.*,joint 3,x,13,14,m,/s);

  writeFileSync(file, readFileSync(file, "utf8").replace("To 13", "To 31"));
  expect(await offline()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("revision 2 has been altered"),
  });
  await tamper(rig, `DELETE FROM "Revision" WHERE "modelId" = '${copy}' AND number = 2`);
  expect(await call("verify")).toMatchObject({
    status: 1,
    stderr: 'error: "Copy": revision 2 is missing\n',
  });
});
