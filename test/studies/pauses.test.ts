import { expect, onTestFinished, test, vi } from "vitest";
import { Pauses } from "../../src/studies/pauses.js";

/** Plays edits, each `[milliseconds, model, matters]`, and gives the answers in the same form. */
function answersTo(edits) {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => vi.useRealTimers());
  const answers = [];
  const pauses = new Pauses((model, matters) => answers.push([Date.now(), model, matters]));
  for (const [at, model, matters] of edits) setTimeout(() => pauses.edited(model, matters), at);
  vi.runAllTimers();
  return answers;
}

test("a lone edit is answered at once, with those that came along with it, and only once", () => {
  expect(
    answersTo([
      [0, "a", true],
      [5, "a", false],
      [100, "b", false],
      [600, "a", false],
    ]),
  ).toEqual([
    [10, "a", true],
    [110, "b", false],
    [610, "a", false],
  ]);
});

test("typing is answered at its start, and half a second after its end", () => {
  const keystrokes = Array.from({ length: 20 }, (_, n) => [200 * n, "a", n === 7]);
  expect(answersTo(keystrokes)).toEqual([
    [10, "a", false],
    [200 * 19 + 500, "a", true],
  ]);
});
