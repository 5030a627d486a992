import fc from "fast-check";
import assert from "node:assert/strict";
import { Random } from "../../../src/model/random";
import { distanceFunction, tourLength } from "../../../src/problems/tsp/instance";
import { Demon, Metropolis, Threshold } from "../../../src/search/parts/acceptance";
import { Insertions, Swaps } from "../../../src/search/parts/city-moves";
import { Distances } from "../../../src/search/parts/distances";
import { neighborLists } from "../../../src/search/parts/neighbors";
import { Roulette } from "../../../src/search/parts/roulette";
import { randomTour } from "../../../src/search/parts/tour";
import { NearTwoOpt, UniformTwoOpt } from "../../../src/search/parts/two-opt-moves";
import { Walk } from "../../../src/search/parts/walk";
import { citiesAt, tiedCities } from "../../support/cities";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 60 });
const near = (instance) => neighborLists(instance, { neighbors: 3 });
const neighborhoods = {
  uniform: (_, tour, random) => new UniformTwoOpt(tour, random),
  near: (instance, tour, random) => new NearTwoOpt(tour, near(instance), random),
  swept: (instance, tour) => new NearTwoOpt(tour, near(instance), null),
  swap: (_, tour, random) => new Swaps(tour, random),
  insertion: ({ size }, tour, random) =>
    new Insertions(tour, random, new Roulette(new Float64Array(size * size).fill(1))),
};

describe("the parts of a search", () => {
  for (const [name, make] of Object.entries(neighborhoods)) {
    it(`${name} moves change the length by the Δ that they propose`, () =>
      check(tiedCities(4, 12), fc.nat(), (instance, seed) => {
        const random = new Random(seed);
        const tour = randomTour(new Distances(instance), random);
        const moves = make(instance, tour, random);
        for (let trial = 0; trial < 80; trial++) {
          const [before, delta] = [tourLength(instance, tour.order), moves.propose()];
          if (delta === Infinity) continue;
          moves.apply();
          assert.ok(Math.abs(tourLength(instance, tour.order) - before - delta) < 1e-9);
          tour.order.forEach((city, place) => assert.equal(tour.position[city], place));
        }
      }));
  }

  it("uniform moves offer each 2-opt move once a round", () => {
    const random = new Random(1);
    const instance = citiesAt(Array.from({ length: 9 }, () => [random.unit(), random.unit()]));
    const moves = new UniformTwoOpt(randomTour(new Distances(instance), random), random);
    const deltas = Array.from({ length: 36 }, () => moves.propose()).filter(Number.isFinite);
    assert.deepEqual([deltas.length, new Set(deltas).size], [27, 27]);
  });

  it("lists the nearest cities and those within the radius", () =>
    check(tiedCities(2, 25), fc.nat(6), fc.nat(3), (instance, neighbors, radius) => {
      const distance = distanceFunction(instance);
      const { start, cities } = neighborLists(instance, { neighbors: neighbors + 1, radius });
      for (let a = 0; a < instance.size; a++) {
        const expected = [...instance.x.keys()]
          .filter((b) => b !== a)
          .map((b) => distance(a, b))
          .sort((b, c) => b - c)
          .filter((away, rank) => rank <= neighbors || (radius > 0 && away <= radius));
        const listed = [...cities.subarray(start[a], start[a + 1])].map((b) => distance(a, b));
        assert.deepEqual(listed.slice(0, expected.length), expected);
      }
    }));

  it("links distant clusters by quadrant neighbours", () => {
    const instance = citiesAt([0, 1, 2, 1000, 1001, 1002].map((x) => [x, 0]));
    const { start, cities } = neighborLists(instance, { neighbors: 2, quadrant: 1 });
    assert.deepEqual([...cities.subarray(start[2], start[3])], [1, 0, 3]);
  });

  const shareOf = (happens) => Array.from({ length: 40_000 }, happens).filter(Boolean).length / 4e4;
  const random = new Random(1);
  const wheel = new Roulette(Float64Array.of(0, 1, 0, 3, 0));
  for (const [what, happens, share] of [
    ["exp(−Δ/T)", () => new Metropolis(2, random).accepts(3), Math.exp(-1.5)],
    ["1 − Δ/T", () => new Metropolis(4, random, true).accepts(3), 0.25],
    ["a demon one deviation short", () => new Demon(1, 9, 2, random).accepts(3), 0.1587],
    ["a wheel's largest sector", () => wheel.draw(random) === 3, 0.75],
    ["a wheel's empty sectors", () => wheel.draw(random) % 2 === 0, 0],
  ]) {
    it(`draws ${what} at its probability`, () =>
      assert.ok(Math.abs(shareOf(happens) - share) <= 0.04 * share));
  }

  it("a walk answers with the best tour that it met", () =>
    check(tiedCities(4, 12), fc.nat(), (instance, seed) => {
      const random = new Random(seed);
      const tour = randomTour(new Distances(instance), random);
      const walk = new Walk(new UniformTwoOpt(tour, random), new Threshold(2));
      let least = tour.length();
      for (let trial = 0; trial < 100; trial++) {
        walk.run(1);
        least = Math.min(least, tour.length());
      }
      assert.ok(Math.abs(tourLength(instance, walk.best()) - least) < 1e-9);
    }));
});
