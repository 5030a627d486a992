import assert from "node:assert/strict";
import fc from "fast-check";
import { Random } from "../../../../src/model/random";
import { bottomLeftFill } from "../../../../src/problems/packing/rules/free-space";
import { settings, subject, subjects } from "./versions/all";
import { cities, items, tied } from "./versions/tied";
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
        assert.equal(
          judge(instance, problem.id === "tsp" ? turned(answer, seed) : answer),
          "follows",
        );
      }));

    it(`of ${id} follows it on the built-in instances, with each habit`, () => {
      for (const { name, instance } of cases().filter((c) => c.instance.size <= 1.5 * largest)) {
        for (const [habit, chooser] of Object.entries(habits)) {
          assert.equal(
            judge(instance, program(instance, { choose: chooser() })),
            "follows",
            `${name}, ${habit}`,
          );
        }
      }
    });

    it(`such as the reference solver of ${id} follows it`, () => {
      const check = (instance) =>
        assert.equal(judge(instance, algorithm.solve(instance, settings)), "follows");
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
        assert.equal(
          judge(instance, program(instance, { bug: "float", choose: randomly(seed) })),
          "follows",
        );
      }
    });
  }

  it("may take a city that is further by one part in a million, but not by three", () => {
    // From city 1 the tour goes to 2, and 3 is at 10. No other start or direction gets round.
    const verdict = (far) => {
      const rows = [
        [0, 1, 30, 4, 5],
        [1, 0, far, 10, 50],
        [30, far, 0, 20, 60],
        [4, 10, 20, 0, 70],
        [5, 50, 60, 70, 0],
      ];
      const matrix = Float64Array.from(rows.flat(), (value) => value / 7);
      const instance = {
        ...cities(
          range(5).map(() => [0, 0]),
          "matrix",
        ),
        matrix,
      };
      return subject("tsp/nearest-neighbor").judge(instance, [4, 0, 1, 2, 3]);
    };
    assert.deepEqual([verdict(10.000009), verdict(10.00003)], ["follows", "departs"]);
  });

  it("may leave an exchange that gains one part in a million, but not three", () => {
    const verdict = (id, extra) => {
      const rows = [
        [0, 1.5 + extra, 1.5, 1],
        [1.5 + extra, 0, 1, 1.5],
        [1.5, 1, 0, 1.5],
        [1, 1.5, 1.5, 0],
      ];
      const instance = {
        ...cities(
          range(4).map(() => [0, 0]),
          "matrix",
        ),
        matrix: Float64Array.from(rows.flat()),
      };
      return subject(id).judge(instance, [0, 1, 2, 3]);
    };
    for (const id of ["tsp/two-opt", "tsp/three-opt"]) {
      assert.deepEqual([verdict(id, 2.7e-6), verdict(id, 9e-6)], ["follows", "departs"]);
    }
  });

  it("of NF holds one reading throughout", () => {
    const instance = items(4, [
      [2, 1],
      [2, 2],
      [2, 1],
      [2, 2],
    ]);
    const answers = [
      [0, 0, 0, 1, 2, 1, 0, 3],
      [0, 0, 2, 0, 0, 2, 2, 2],
      [0, 0, 2, 0, 0, 2, 0, 3],
    ];
    const verdicts = answers.map((answer) => subject("packing/nf").judge(instance, answer));
    assert.deepEqual(verdicts, ["follows", "follows", "departs"]);
  });

  it("of bottom-left fill gives what the fast placement for searches does", () => {
    const { problem, program } = subject("packing/blf");
    forTiedInstances(problem, 45, 40, (instance) => {
      const expected = program(instance, { choose: habits.first() });
      assert.deepEqual([...bottomLeftFill(instance, range(instance.size))], expected);
    });
  });
});
