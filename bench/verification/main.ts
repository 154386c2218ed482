/** Solves the verification problems and writes their page. */
import { writeFileSync } from "node:fs";
import { PAGE, pageOf } from "./page.js";
import { PROBLEMS } from "./problems.js";

writeFileSync(PAGE, await pageOf(PROBLEMS.map((problem) => [problem, problem.run()])));
