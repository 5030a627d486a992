import assert from "node:assert/strict";
import { shrink } from "../../../src/judge/shrink";
import { Random } from "../../../src/model/random";
import { packing } from "../../../src/problems/packing/problem";

async function shrunkSize(failsAt) {
  const { instance } = await shrink(packing.generate("random", 90, new Random(1)), {
    problem: packing,
    smallestSize: 2,
    largestSize: Infinity,
    fails: async (instance) => (failsAt(instance.size) ? { instance } : null),
    timeIsUp: () => false,
  });
  return instance.size;
}

describe("shrinking", () => {
  it("reaches the least size that fails", async () =>
    assert.equal(await shrunkSize((size) => size >= 11), 11));

  it("gets past sizes at which the failure hides", async () =>
    assert.equal(await shrunkSize((size) => size >= 13 && size <= 15), 13));

  it("keeps the instance where no smaller one fails", async () =>
    assert.equal(await shrunkSize((size) => size === 90), 90));
});
