// Builds the solver's two kernels.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import asc from "assemblyscript/asc";

/** As a module of text, so that the solver needs no file and runs in a browser too. */
export async function buildWasmKernel() {
  const { error, stderr, binary } = await asc.compileString(
    readFileSync("kernels/simd.ts", "utf8"),
    {
      optimizeLevel: 3,
      runtime: "stub",
      enable: ["simd", "threads"],
      importMemory: true,
      sharedMemory: true,
      maximumMemory: 65536,
      noAssert: true,
    },
  );
  if (error) throw new Error(stderr.toString());
  const text = Buffer.from(binary).toString("base64");
  writeFileSync("src/numeric/kernels/simd.generated.ts", `export const SIMD_MODULE = "${text}";\n`);
}

/** Returns why it was not built, if it was not. Gusset works without it. */
export function buildNativeKernel(
  output = "dist/src/numeric/kernels/avx2.node",
  compiler = process.env.CC ?? "cc",
) {
  if (process.arch !== "x64" || process.platform === "win32")
    return "it is for x86-64 Linux and macOS";
  const headers = [process.env.npm_config_nodedir, dirname(dirname(process.execPath))]
    .flatMap((root) => (root ? join(root, "include", "node") : []))
    .find((folder) => existsSync(join(folder, "node_api.h")));
  if (!headers) return "Node's C headers are not installed";
  const linking = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : [];
  const args = [
    "-O2",
    "-shared",
    "-fPIC",
    ...linking,
    "-I",
    headers,
    "-o",
    output,
    "kernels/avx2.c",
  ];
  const { error, status, stderr } = spawnSync(compiler, args, { encoding: "utf8" });
  if (error) return `there is no C compiler named ${compiler}`;
  return status === 0 ? undefined : `${compiler} failed: ${stderr}`;
}
