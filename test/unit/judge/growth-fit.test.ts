import assert from "node:assert/strict";
import { fitGrowth } from "../../../src/judge/growth-fit";

const sizes = [25, 50, 100, 200, 400, 566, 800, 1131, 1600];
const fit = (time) => fitGrowth(sizes.map((size, k) => ({ size, seconds: time(size, k) })));

describe("the growth of a running time", () => {
  it("is cubic under a slow start-up", () =>
    assert.equal(fit((n) => 0.08 + 1e-9 * n ** 3).toFixed(1), "3.0"));
  it("is quadratic through a little noise", () =>
    assert.equal(Math.round(fit((n, k) => 0.001 + 1e-7 * n ** 2 * (1 + 0.1 * (k % 2)))), 2));
  it("is not told from tiny times", () =>
    assert.equal(
      fit((n) => 0.001 + 1e-9 * n ** 2),
      null,
    ));
  it("is not told from noise", () =>
    assert.equal(
      fit((n, k) => 0.001 + 1e-6 * n ** 2 * (k % 2 ? 6 : 1)),
      null,
    ));
  it("is not told from no timings", () => assert.equal(fitGrowth([]), null));
});
