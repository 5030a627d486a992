import fc from "fast-check";
import assert from "node:assert/strict";
import { Random } from "../../../src/model/random";
import { searches } from "../../../src/search/algorithms";
import { curveIndex, curveOrder } from "../../../src/search/hilbert/curve";
import { citiesAt, tiedCities } from "../../support/cities";

const hilbert = searches.find(({ id }) => id === "tsp/hilbert-curve");
const attempt = (tour) => ({
  seed: 1,
  parameters: {},
  reported: [],
  answer: Float64Array.from(tour),
});
const sample = citiesAt([7, 2, 1, 4, 12, 10, 5].map((x, city) => [x, [1, 1, 4, 4, 8, 6, 8][city]]));

describe("the Hilbert curve", () => {
  it("goes from cell to touching cell, from the lower left to the lower right", () => {
    const cells = new Int32Array(2 ** 20).fill(-1);
    for (let cell = 0; cell < cells.length; cell++)
      cells[curveIndex(cell & 1023, cell >> 10)] = cell;
    assert.deepEqual([cells[0], cells.at(-1), cells.includes(-1)], [0, 1023, false]);
    const apart = (a, b) => Math.abs((a & 1023) - (b & 1023)) + Math.abs((a >> 10) - (b >> 10));
    assert.ok(cells.subarray(1).every((cell, index) => apart(cell, cells[index]) === 1));
  });

  it("accepts any ties, either cell on a line, and any start and direction", () =>
    fc.assert(
      fc.property(tiedCities(1, 30), fc.nat(), fc.boolean(), (instance, seed, backwards) => {
        const random = new Random(seed);
        const blur = (axis) => axis.map((value) => value + (random.unit() - 0.5) * 1e-9);
        const tour = [...curveOrder({ x: blur(instance.x), y: blur(instance.y) })];
        tour.push(...tour.splice(0, random.below(tour.length)));
        const answer = attempt(backwards ? tour.reverse() : tour);
        assert.deepEqual(hilbert.diagnose(instance, answer), { kind: "follows" });
      }),
      { seed: 1, numRuns: 400 },
    ));

  it("names the step that departs", () => {
    const wrong = attempt([1, 3, 6, 2, 4, 5, 0]);
    const { departure } = hilbert.diagnose(sample, wrong);
    assert.match(departure.message, /^Step 3: you went to city 6 .* but city 2 .*240,405/);
    assert.equal(hilbert.replay(sample, wrong).departure, 3);
  });

  it("is traced by hand in the handout's order", () => {
    assert.match(hilbert.trace(sample, [1, 2]).refusal, /city 3/);
    assert.ok(hilbert.trace(sample, [1, 3, 2, 6, 4, 5, 0]).done);
  });
});
