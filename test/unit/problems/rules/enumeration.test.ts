import assert from "node:assert/strict";
import fc from "fast-check";
import { Random } from "../../../../src/model/random";
import { attempt, subjects } from "./versions/all";
import { tied } from "./versions/tied";
import { everyRun, randomly, range } from "./versions/ties";
import { canBeShortened } from "./versions/tours";

const orders = (values) =>
  values.length === 0
    ? [[]]
    : values.flatMap((v) => orders(values.filter((u) => u !== v)).map((rest) => [v, ...rest]));

const colorings = (size) =>
  size === 0 ? [[]] : colorings(size - 1).flatMap((rest) => range(4).map((c) => [...rest, c]));

/** Every tour; every colouring of up to four vertices; else what all the programs give. */
function answersTo(instance, random) {
  const { problem, size } = instance;
  if (problem === "coloring" && size <= 4) return colorings(size);
  if (problem === "tsp") {
    const turned = (tour, by) => [...tour.slice(by), ...tour.slice(0, by)];
    return orders(range(size, 1)).map((rest) => turned([0, ...rest], random.below(size)));
  }
  const answers = subjects
    .filter((other) => other.problem.id === problem)
    .flatMap(({ program, bugs }) => [
      ...range(8).map((seed) => program(instance, { choose: randomly(seed) })),
      ...bugs.map((bug) => program(instance, { bug, choose: randomly(random.below(99)) })),
    ]);
  return [...new Map(answers.map((answer) => [String(answer), answer])).values()];
}

function readings(tour) {
  return [tour, tour.toReversed()].flatMap((way) =>
    way.map((_, by) => [...way.slice(by), ...way.slice(0, by)]),
  );
}

/** Whether a run that has made this move could still end in the answer. */
function agreement(id, answer) {
  if (id.startsWith("packing"))
    return ([i, x, y]) => answer[2 * i] === x && answer[2 * i + 1] === y;
  if (id.startsWith("coloring")) return ([vertex, color]) => answer[vertex] === color;
  const known = new Map();
  const holds =
    id === "tsp/nearest-neighbor"
      ? (path) => readings(answer).some((way) => path.every((city, at) => way[at] === city))
      : (tour) =>
          readings(answer.filter((c) => tour.includes(c))).some(
            (way) => String(way) === String(tour),
          );
  return (move) =>
    known.get(String(move)) ?? known.set(String(move), holds(move)).get(String(move));
}

/** The step at which the furthest run departs, a tiny tour being read as written; null if none. */
function furthest(id, runs, answer) {
  const agrees = agreement(id, answer);
  // Colours are read as counted from 0 if the answer has a 0, and else from 1.
  const alike = (run) =>
    !id.startsWith("coloring") || run.answer.includes(0) === answer.includes(0);
  const reach = (some, holds) => some.map(({ moves }) => moves.findIndex((move) => !holds(move)));
  let steps = reach(runs.filter(alike), agrees);
  if (steps.includes(-1)) return null;
  if (id === "tsp/nearest-neighbor")
    steps = reach(runs, (path) => path.every((city, at) => answer[at] === city));
  if (id === "tsp/nearest-addition")
    steps = steps.filter((_, run) => [0, answer[0]].includes(runs[run].moves[0][0]));
  return steps.reduce((a, b) => Math.max(a, b)) + 1;
}

const thorough = Number(process.env.ALGOLAB_TEST_RUNS ?? 1);

describe("The diagnosis on tiny instances", () => {
  for (const { id, problem, algorithm, program } of subjects) {
    it(`equals an enumeration of all runs of ${id}`, () => {
      const outcomes = new Set();
      const check = (size, seed) => {
        const random = new Random(seed);
        const instance = tied[problem.id](size, random);
        const edges = { "tsp/two-opt": 2, "tsp/three-opt": 3 }[id];
        const runs = edges ? [] : everyRun(program, instance);
        for (const answer of answersTo(instance, random)) {
          const given = attempt(answer);
          if (problem.check(instance, given.answer).violations.length > 0) continue;
          const local = () => (canBeShortened(instance, answer, edges) ? 1 : null);
          const step = edges ? local() : furthest(id, runs, answer);
          const { kind, departure } = algorithm.diagnose(instance, given);
          assert.deepEqual(
            [answer, kind, departure?.step ?? null],
            [answer, step ? "departs" : "follows", step],
          );
          outcomes.add(kind);
        }
      };
      const largest = id === "tsp/nearest-addition" ? 5 : 6;
      const examples = [1, 2, 3].map((size) => [size, 1]);
      fc.assert(fc.property(fc.integer({ min: 4, max: largest }), fc.nat(), check), {
        seed: 1,
        numRuns: 10 * thorough,
        examples,
      });
      assert.equal(outcomes.size, 2);
    });
  }
});
