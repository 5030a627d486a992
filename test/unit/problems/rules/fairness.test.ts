import assert from "node:assert/strict";
import fc from "fast-check";
import { Random } from "../../../../src/model/random";
import { settings, subject, subjects } from "./versions/all";
import { cities, tied } from "./versions/tied";
import { habits, randomly, range } from "./versions/ties";

const thorough = Number(process.env.ALGOLAB_TEST_RUNS ?? 1);

function forTiedInstances(problem, largest, runs, check) {
  const property = fc.property(fc.integer({ min: 1, max: largest }), fc.nat(), (size, seed) => {
    check(tied[problem.id](size, new Random(seed)), seed);
  });
  fc.assert(property, { seed: 1, numRuns: runs * thorough });
}

function turned(tour, seed) {
  const way = seed % 2 ? tour.toReversed() : tour;
  const by = (seed >> 1) % tour.length;
  return [...way.slice(by), ...way.slice(0, by)];
}

describe("A correct program", () => {
  for (const { id, problem, algorithm, program, judge, cases } of subjects) {
    const largest = id === "tsp/three-opt" ? 16 : 45;

    it(`of ${id} follows it however it breaks ties`, () =>
      forTiedInstances(problem, largest, 60, (instance, seed) => {
        const answer = program(instance, { choose: randomly(seed) });
        assert.equal(judge(instance, problem.id === "tsp" ? turned(answer, seed) : answer), "follows");
      }));

    it(`of ${id} follows it on the built-in instances, with each habit`, () => {
      for (const { name, instance } of cases().filter((c) => c.instance.size <= 1.5 * largest)) {
        for (const [habit, chooser] of Object.entries(habits)) {
          assert.equal(judge(instance, program(instance, { choose: chooser() })), "follows", `${name}, ${habit}`);
        }
      }
    });

    it(`such as the reference solver of ${id} follows it`, () => {
      const check = (instance) => assert.equal(judge(instance, algorithm.solve(instance, settings)), "follows");
      forTiedInstances(problem, 80, 30, check);
      for (const { instance } of cases()) check(instance);
    });
  }

  for (const id of ["tsp/nearest-neighbor", "tsp/nearest-addition", "tsp/two-opt"]) {
    it(`of ${id} may keep coordinates and distances in float`, () => {
      const { program, judge } = subject(id);
      for (const seed of range(20)) {
        const random = new Random(seed);
        const blurred = (at) => 1000.1 + at / 10 + random.below(3) * 1e-6;
        const instance = cities(range(25).map((i) => [blurred(i % 5), blurred(Math.floor(i / 5))]));
        assert.equal(judge(instance, program(instance, { bug: "float", choose: randomly(seed) })), "follows");
      }
    });
  }

  it("may take a city that is further by one part in a million, but not by three", () => {
    const { judge } = subject("tsp/nearest-neighbor");
    const table = (far) => {
      const rows = [[0, 1, far, 9], [1, 0, 5, 4], [far, 5, 0, 3], [9, 4, 3, 0]];
      return { ...cities(range(4).map(() => [0, 0]), "matrix"), matrix: Float64Array.from(rows.flat()) };
    };
    assert.equal(judge(table(1 + 0.9e-6), [0, 2, 1, 3]), "departs");
  });
});
