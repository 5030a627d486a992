import assert from "node:assert/strict";
import { withoutChanceMistakes } from "../../../src/judge/mistakes";

function dropped(...ids) {
  const cases = ids.map((id) => ({
    report: {
      departure: id === "passed" ? null : { step: 1, message: "m", mistake: id && { id } },
    },
  }));
  return [...withoutChanceMistakes(cases)].map(([index, { report }]) => [index, report.departure]);
}

describe("a named mistake", () => {
  it("stays where it explains the run", () =>
    assert.deepEqual(dropped("a-or-b", "a", null, "a", "passed", "passed", "passed"), []));
  it("goes where it fits one case by chance", () =>
    assert.deepEqual(dropped("a", null, null), [[0, { step: 1, message: "m" }]]));
});
