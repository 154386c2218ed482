/**
 * Loaded into `gusset` ahead of its own code. As the process ends, it writes what was used to the
 * file usage.json. It is run as plain JavaScript, so it may import only Node's modules.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

export interface Usage {
  /** Resident bytes. */
  peak: number;
  /** The same without the memory that became resident in factorising and substituting. */
  otherPeak: number;
  /** Spent in factorising and substituting. */
  factorSeconds: number;
  equations: number;
}

type Ldl = typeof import("../../src/numeric/sparse/ldl.js");
type Factors = InstanceType<Ldl["LdlFactors"]>;

const module = new URL("../../src/numeric/sparse/ldl.js", pathToFileURL(process.argv[1]));
const { prototype } = ((await import(module.href)) as Ldl).LdlFactors;

let [factorSeconds, factorBytes, otherPeak, equations] = [0, 0, 0, 0];

const STATUS = "/proc/self/status";

/** On Linux, maxRSS begins at the size of the process that started this one. */
function peak(): number {
  const own = existsSync(STATUS) && /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(STATUS, "utf8"));
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS);
}

function watched<A extends unknown[], R>(
  method: (this: Factors, ...args: A) => R,
): (this: Factors, ...args: A) => R {
  return function (...args) {
    // The rest may have had its peak before there were any factors.
    otherPeak ||= peak();
    const [start, before] = [performance.now(), process.memoryUsage.rss()];
    const result = method.apply(this, args);
    factorBytes += Math.max(0, process.memoryUsage.rss() - before);
    factorSeconds += (performance.now() - start) / 1000;
    equations = this.matrix.order;
    return result;
  };
}

prototype.refactorise = watched(Reflect.get(prototype, "refactorise"));
prototype.solveAll = watched(Reflect.get(prototype, "solveAll"));

process.on("exit", () => {
  otherPeak = Math.max(otherPeak, peak() - factorBytes);
  const usage: Usage = { peak: peak(), otherPeak, factorSeconds, equations };
  writeFileSync("usage.json", JSON.stringify(usage));
});
