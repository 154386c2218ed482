// Installs and builds whatever is missing or out of date. It needs nothing but Node.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, runNode } from "./run.mjs";

const BUILD_STAMP = "dist/.sources";

function isInstalled() {
  const record = "node_modules/.package-lock.json";
  if (!existsSync(record)) return false;
  const [wanted, present] = ["package-lock.json", record].map(
    (file) => JSON.parse(readFileSync(file, "utf8")).packages,
  );
  return Object.entries(wanted).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" ||
      present[path]?.version === version ||
      (!present[path] && (optional || devOptional)),
  );
}

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

function sourceHash() {
  const sources = ["src", "clients", "kernels", "prisma", "package-lock.json", "tsconfig.json"];
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`Gusset needs Node 20 or later, and this is ${process.version}.`);
  process.exit(1);
}
if (!isInstalled()) {
  console.log("Installing packages…");
  // No package needs its install script, and Prisma's would try to download an engine.
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  run("npm", args, { shell: process.platform === "win32" });
}
if (!existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, "utf8") !== sourceHash()) {
  console.log("Building…");
  process.stdout.write(runNode(["scripts/build.mjs"]));
  writeFileSync(BUILD_STAMP, sourceHash());
}
