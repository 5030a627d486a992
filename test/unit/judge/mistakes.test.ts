import assert from "node:assert/strict";
import { withMistakesOf, withoutChanceMistakes } from "../../../src/judge/mistakes";

const naming = (id) => ({
  report: { departure: id === "passed" ? null : { step: 1, message: "m", mistake: id && { id } } },
});

function dropped(...ids) {
  const cases = ids.map(naming);
  return [...withoutChanceMistakes(cases)].map(([index, { report }]) => [index, report.departure]);
}

describe("a named mistake", () => {
  it("stays where it explains the run", () =>
    assert.deepEqual(dropped("a-or-b", "a", null, "a", "passed", "passed", "passed"), []));
  it("goes where it fits one case by chance", () =>
    assert.deepEqual(dropped("a", null, null), [[0, { step: 1, message: "m" }]]));
  it("stays on a counterexample only if the case that was shrunk had it", () => {
    const named = (source) => withMistakesOf(naming(source), naming("a")).report.departure.mistake;
    assert.deepEqual(["a", "b", null].map(named), [{ id: "a" }, undefined, undefined]);
  });
});
