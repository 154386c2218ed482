export type Verdict = "GOOD" | "BAD" | "UNSOLVED";

/** After this many failures in a row, what lies between two failures is taken to fail too. */
const PATIENCE = 8;

export type BisectStep =
  | { probe: number }
  /** The verdict turns after `from` and by `to`. None of the revisions between has been solved. */
  | { from: number; to: number };

/** What to do next, given the verdicts so far. Those of the two ends must be known, and differ. */
export function nextStep(verdicts: ReadonlyMap<number, Verdict>): BisectStep {
  const probed = [...verdicts.keys()].sort((a, b) => a - b);
  const [early, late] = [probed[0], probed[probed.length - 1]].map((one) => verdicts.get(one));
  const end = probed.findIndex((revision) => verdicts.get(revision) === late);
  const start = probed.slice(0, end).findLastIndex((revision) => verdicts.get(revision) === early);
  const marks = probed.slice(start, end + 1);
  const gaps = marks.slice(1).map((to, i) => ({ from: marks[i], to }));
  const open = marks.length - 2 < PATIENCE ? gaps : [gaps[0], gaps[gaps.length - 1]];
  const { from, to } = open.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  return to - from > 1
    ? { probe: Math.floor((from + to) / 2) }
    : { from: probed[start], to: probed[end] };
}

/** Evenly spaced revisions, both ends included. */
export function sampleRevisions(from: number, to: number, most: number): number[] {
  const count = Math.min(most, to - from + 1);
  return Array.from(
    { length: count },
    (_, i) => from + Math.round((i * (to - from)) / Math.max(1, count - 1)),
  );
}
