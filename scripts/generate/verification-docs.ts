import type { Comparison } from "../../bench/verification/problem.js";
import { PROBLEMS } from "../../bench/verification/problems.js";

const INTRODUCTION = `# Verification

Published problems, solved by the present engine. \`npm run generate\` writes this page from
\`bench/verification\`, and \`npm test\` fails if a difference is more than is allowed.

A frame's result must agree to the last printed digit of its reference. A mesh's must be within 2%, which is
MacNeal and Harder's best grade. A row with nothing allowed is not a test: it shows a mesh to avoid.
The references were taken from open programs' test suites that quote the works named.

Besides these, one suite in \`test/elements\` runs over every kind of element: symmetry, exactly the rigid-body
modes, the same stiffness when turned or renumbered, the patch test, mass, loads in balance with reactions, and
convergence of order 2 in movements and 1 in stresses.`;

function percent(share: number): string {
  const digits = (100 * Math.abs(share)).toFixed(3);
  return `${Number(digits) > 0 && share < 0 ? "-" : ""}${digits}%`;
}

function row({ quantity, reference, ours, allowed }: Comparison): string {
  const limit =
    allowed === undefined ? "" : `${Number((100 * Math.abs(allowed / reference)).toPrecision(2))}%`;
  return `| ${quantity} | ${reference} | ${ours.toPrecision(6)} | ${percent(ours / reference - 1)} | ${limit} |`;
}

export function verificationDocs(): string {
  const sections = PROBLEMS.map(({ title, text, compare }) =>
    [
      `## ${title}\n\n${text}\n`,
      "| quantity | reference | Gusset | difference | allowed |",
      "| --- | --: | --: | --: | --: |",
      ...compare().map(row),
    ].join("\n"),
  );
  return [INTRODUCTION, ...sections].join("\n\n");
}
