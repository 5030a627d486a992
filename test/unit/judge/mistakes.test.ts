import assert from "node:assert/strict";
import { withMistakesOf, withMistakesOfRun } from "../../../src/judge/mistakes";

const mistake = (id) => ({ id, message: `It is ${id}.` });

function naming(id, size = 1) {
  const departure = id === "passed" ? null : { step: 1, message: "m", mistake: id && mistake(id) };
  const verdict = departure ? "not-the-algorithm" : "passed";
  return { report: { size, verdict, departure, notes: [] } };
}

function dropped(...ids) {
  const cases = ids.map(naming);
  return [...withMistakesOfRun(cases)].map(([index, { report }]) => [index, report.departure]);
}

describe("a named mistake", () => {
  it("stays where it explains the run", () =>
    assert.deepEqual(dropped("a", "a", null, "a", "passed", "passed", "passed"), []));
  it("loses the half of a pair that the run does not bear out", () =>
    assert.deepEqual(dropped("a-or-b", "a", "a"), [
      [0, { step: 1, message: "m", mistake: mistake("a") }],
    ]));
  it("is told to the smallest case, where that names none", () => {
    const changed = withMistakesOfRun([null, null, "a", "a-or-b", "a"].map(naming));
    assert.deepEqual([...changed.keys()], [0, 3]);
    assert.deepEqual(changed.get(0).report.notes, ["A known mistake fits 3 other cases. It is a."]);
  });
  it("goes where it fits one case by chance", () =>
    assert.deepEqual(dropped("a", null, null), [[0, { step: 1, message: "m" }]]));
  it("stays on a counterexample only if the case that was shrunk had it", () => {
    const named = (source) => withMistakesOf(naming(source), naming("a")).report.departure.mistake;
    assert.deepEqual(["a", "b", null].map(named), [mistake("a"), undefined, undefined]);
  });
});
