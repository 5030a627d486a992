import assert from "node:assert/strict";
import { criticalT, summarize } from "../../../src/experiments/statistics";

describe("an experiment's statistics", () => {
  for (const [freedom, tabulated] of [
    [1, 12.706],
    [9, 2.262],
    [10, 2.228],
    [24, 2.064],
    [120, 1.98],
  ]) {
    it(`take t = ${tabulated} at ${freedom} degrees of freedom`, () =>
      assert.equal(Number(criticalT(freedom).toFixed(3)), tabulated));
  }

  it("give the mean, the sample's deviation and the margin", () => {
    const { mean, deviation, margin } = summarize([2, 4, 6]);
    assert.deepEqual([mean, deviation, margin.toFixed(2)], [4, 2, "4.97"]);
  });

  it("claim no spread for one run", () =>
    assert.deepEqual(summarize([3]), { mean: 3, deviation: null, margin: null }));
});
