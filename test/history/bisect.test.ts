import fc from "fast-check";
import { expect, test } from "vitest";
import { nextStep, sampleRevisions } from "../../src/history/bisect.js";
import { seeded } from "../support/seeded.js";

function search(last, verdictOf) {
  const verdicts = new Map([0, last].map((revision) => [revision, verdictOf(revision)]));
  for (;;) {
    const step = nextStep(verdicts);
    if (!("probe" in step)) return { ...step, probes: verdicts.size - 2 };
    expect(verdicts.has(step.probe)).toBe(false);
    verdicts.set(step.probe, verdictOf(step.probe));
  }
}

const history = fc
  .integer({ min: 1, max: 100_000 })
  .chain((last) => fc.tuple(fc.constant(last), fc.integer({ min: 1, max: last })));

test("it takes log₂ n probes, whichever end is the bad one", () => {
  const holds = ([last, culprit], [early, late]) => {
    const found = search(last, (revision) => (revision < culprit ? early : late));
    expect(found).toMatchObject({ from: culprit - 1, to: culprit });
    expect(found.probes).toBeLessThanOrEqual(Math.ceil(Math.log2(last)));
  };
  fc.assert(
    fc.property(history, fc.constantFrom(["GOOD", "BAD"], ["BAD", "GOOD"]), holds),
    seeded(300),
  );
});

test("a stretch that cannot be solved is stepped over, or named if the culprit is in it", () => {
  const stretch = fc.tuple(
    fc.double({ min: 0, max: 1, noNaN: true }),
    fc.integer({ min: 1, max: 50_000 }),
  );
  const holds = ([last, culprit], [share, length]) => {
    const start = 1 + Math.floor(share * (last - 1));
    const end = Math.min(last - 1, start + length - 1);
    const verdictOf = (n) => (n >= start && n <= end ? "UNSOLVED" : n < culprit ? "GOOD" : "BAD");
    const isHidden = start <= end && culprit >= start && culprit <= end + 1;
    const found = search(last, verdictOf);
    expect(found).toMatchObject(
      isHidden ? { from: start - 1, to: end + 1 } : { from: culprit - 1, to: culprit },
    );
    expect(found.probes).toBeLessThanOrEqual(2 * Math.ceil(Math.log2(last)) + 8);
  };
  fc.assert(fc.property(history, stretch, holds), seeded(500));
});

test("samples are even, and never repeat", () => {
  expect(sampleRevisions(1, 101, 5)).toEqual([1, 26, 51, 76, 101]);
  expect([sampleRevisions(3, 5, 25), sampleRevisions(7, 7, 25)]).toEqual([[3, 4, 5], [7]]);
});
