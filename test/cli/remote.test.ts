import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { gusset } from "../support/processes.js";
import { ADMIN_TOKEN, useServer } from "../support/server.js";

const rig = useServer({ workers: 1 });

/** The command as someone with a home folder of their own. */
function person() {
  const home = scratchFolder();
  const call = (...args) => gusset(args, { XDG_CONFIG_HOME: home });
  const output = async (...args) => {
    const outcome = await call(...args);
    expect(outcome).toMatchObject({ status: 0 });
    return outcome.stdout.trim();
  };
  return { home, call, output };
}

test("from signing in to results, sharing and revoking", async () => {
  const [admin, checker] = [person(), person()];
  expect(await admin.call("models")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("gusset login"),
  });
  expect(await admin.call("login", rig.url, "--token", "wrong")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not valid"),
  });
  await gusset(["login", rig.url], { XDG_CONFIG_HOME: admin.home }, `${ADMIN_TOKEN}\n`);
  expect(statSync(join(admin.home, "gusset", "login.json")).mode & 0o077).toBe(0);

  const modelId = await admin.output(
    "import",
    "examples/beam.s2k",
    "-m",
    "From the \u001b[31marchive",
  );
  const run = await admin.call("run", "beam");
  expect(run).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /\[#{24}\] 100% succeeded\nEquations: 5 \((native|wasm) kernel, \d+ threads?, [\d.]+ MB of factors\)\nDEAD: finished/,
    ),
  });

  await checker.output("login", rig.url, "--token", await admin.output("user", "add", "checker"));
  await admin.output("share", modelId, "checker", "viewer");
  expect(
    await checker.output("results", "beam", "frame-forces", "--largest", "m3", "--group", "Left"),
  ).toMatch(/\nB1 +6 +ULS .* -82.8$/);
  const csv = await checker.output(
    "results",
    run.stdout.trim(),
    "base-reactions",
    "--case",
    "DEAD",
    "--units",
    "N, m, C",
    "--csv",
  );
  expect(Number(csv.split("\n")[1].split(",")[5])).toBeCloseTo(120_000, 6);
  expect(await checker.output("log", "beam")).toMatch(
    /\n +1 .* admin +[0-9a-f]{12} +From the \uFFFD\[31marchive$/,
  );
  await checker.output("export", "beam", join(checker.home, "out.json"), "--revision", "1");
  expect(JSON.parse(readFileSync(join(checker.home, "out.json"), "utf8")).joints).toHaveLength(3);
  expect(await checker.call("run", "beam")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("needs the role reviewer"),
  });

  const tokenId = (await admin.output("token", "list", "--user", "checker"))
    .split("\n")[1]
    .split(" ")[0];
  await admin.output("token", "revoke", tokenId);
  expect(await checker.call("models")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("revoked"),
  });
});
