import { hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BEAM_S2K, lineOf, scratchFolder, withTable } from "../support/files.js";
import { gusset } from "../support/processes.js";
import { expectNear } from "../support/structures.js";

async function solve(content, args = [], out = scratchFolder()) {
  const file = join(scratchFolder(), "model.$2K");
  writeFileSync(file, content);
  const table = (name) =>
    readFileSync(join(out, `${name}.csv`), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  return { ...(await gusset(["solve", file, "--out", out, ...args])), table, out };
}

test("solve writes SAP2000's tables in the file's units", async () => {
  const { status, stdout, table } = await solve(BEAM_S2K.replace("KN, m, C", "Kip, ft, F"));
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/DEAD: finished, equilibrium error \d/),
  ]);
  expect(
    ["joint-displacements", "joint-reactions", "base-reactions", "frame-forces"].map((name) =>
      table(name)[0].join(" "),
    ),
  ).toEqual([
    "Joint OutputCase StepType StepNum U1 U2 U3 R1 R2 R3",
    "Joint OutputCase StepType StepNum F1 F2 F3 M1 M2 M3",
    "OutputCase StepType StepNum GlobalFX GlobalFY GlobalFZ GlobalMX GlobalMY GlobalMZ",
    "Frame Station OutputCase StepType StepNum P V2 V3 T M2 M3",
  ]);
  expect(
    table("base-reactions")
      .slice(1)
      .map((row) => row.slice(0, 3).join()),
  ).toEqual(["DEAD,,", "LIVE,,", "ULS,,", "ENVELOPE,Max,", "ENVELOPE,Min,"]);
  const row = table("frame-forces").find(
    ([frame, station, name]) => `${frame} ${station} ${name}` === "B1 6 DEAD",
  );
  expectNear(Number(row.at(-1)), -45, 1e-13);
});

test("large tables are the same on any number of threads", async () => {
  const content = BEAM_S2K.replaceAll("MaxStaSpcg=0.75", "MaxStaSpcg=0.0006");
  const [one, three] = await Promise.all(
    ["1", "3"].map((threads) => solve(content, ["--threads", threads])),
  );
  const digests = ({ out }) =>
    readdirSync(out).map((name) => [name, hash("sha256", readFileSync(join(out, name)))]);
  expect(digests(three)).toEqual(digests(one));
  for (const name of ["frame-forces", "frame-displacements"])
    expect(three.table(name)).toHaveLength(1 + 5 * 2 * 10_001);
});

test("a failed case gives status 1, and the finished ones are still written", async () => {
  const content = withTable("FRAME LOADS - OPEN STRUCTURE WIND", "Frame=B1 LoadPat=LIVE FOverLA=1");
  const { status, stderr, table } = await solve(content);
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(
      'error: LIVE: table "FRAME LOADS - OPEN STRUCTURE WIND" is not supported',
    ),
  ]);
  expect(table("base-reactions").map(([name]) => name)).toEqual(["OutputCase", "DEAD"]);
  expect(await solve(content, ["--case", "DEAD"])).toMatchObject({ status: 0, stderr: "" });
});

test("a bad file gives status 1 and its line, and leaves no earlier results to be mistaken for its own", async () => {
  const { out } = await solve(BEAM_S2K);
  const { status, stderr } = await solve(BEAM_S2K.replace("XorR=6", "XorR=six"), [], out);
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(
      `line ${lineOf(BEAM_S2K, "XorR=6")}, table "JOINT COORDINATES", field XorR`,
    ),
  ]);
  expect(existsSync(join(out, "frame-forces.csv"))).toBe(false);
});

test.each([
  [["solve", "examples/beam.s2k"], "--out"],
  [["solve", "absent.s2k", "--out", "OUT"], "there is no such file"],
  [["solve", "README.md", "--out", "OUT"], "must end in"],
  [
    ["solve", "examples/beam.s2k", "--out", "OUT", "--case", "SNOW"],
    'no case or combination "SNOW"',
  ],
  [["serve", "--port", "http"], "whole number"],
  [["worker"], "set DATABASE_URL"],
  [["frobnicate"], "unknown command"],
])("%j is a wrong call", async (args, cause) => {
  const outcome = await gusset(args.map((arg) => (arg === "OUT" ? scratchFolder() : arg)));
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("convert goes both ways by extension, and the results stay", async () => {
  const [json, s2k] = ["beam.json", "beam.s2k"].map((name) => join(scratchFolder(), name));
  await gusset(["convert", "examples/beam.s2k", json]);
  await gusset(["convert", json, s2k]);
  expect((await solve(readFileSync(s2k))).table("frame-forces")).toEqual(
    (await solve(BEAM_S2K)).table("frame-forces"),
  );
});
