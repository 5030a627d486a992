import { judgeOutput } from "../../src/judge/answer";
import { referenceAnswer } from "../../src/judge/reference";
import { judgedRun } from "../../src/judge/run";
import { setUp } from "../../src/judge/setup";
import { Random } from "../../src/model/random";
import { caseOf } from "../../src/packs/cases";
import { openCatalog } from "../../src/packs/catalog";
import "../support/scratch";

export const exerciseNamed = (id) => openCatalog().exercise(id);

export const right = (setup) => referenceAnswer(setup).text;
/** Answers by another exercise's algorithm, which is feasible but departs. */
export const like = (id) => (setup) => right({ ...setup, algorithm: exerciseNamed(id).algorithm });
export const zeros = ({ instance }) =>
  (instance.problem === "packing" ? "0 0\n" : "0\n").repeat(instance.size);

/** Judges `solver(setup)` on cases given by name or as `{ name, instance }`; by default on all. */
export function runOf(id, solver, wanted?) {
  const exercise = exerciseNamed(id);
  const cases =
    wanted?.map((one) =>
      typeof one === "string"
        ? exercise.cases().find(({ name }) => name === one)
        : caseOf({ best: null, notes: [], ...one }, "own"),
    ) ?? exercise.cases();
  const setups = cases.map((subject) => setUp(exercise, subject));
  const judged = setups.map((setup) => judgeOutput(setup, solver(setup)));
  return judgedRun(exercise, { ok: true, log: "", sourceMessages: [] }, judged);
}

export function withReport(run, change) {
  const cases = run.cases.map((judged) => ({ ...judged, report: { ...judged.report, ...change } }));
  return { ...run, cases, report: { ...run.report, cases: cases.map(({ report }) => report) } };
}

const timings = (seconds) => [75, 150, 300, 600].map((size) => ({ size, seconds: seconds(size) }));
export const growth = {
  yours: timings((size) => 2e-9 * size ** 3),
  reference: timings((size) => 3e-8 * size ** 2),
  message: "Your time grows like n³.",
  improvable: true,
};

/** What a search prints while it turns a shuffled tour into the reference's, in `count` reports. */
function searchLines(setup, count) {
  const best = right(setup).trim().split(/\s+/).map(Number);
  const lines = Array.from({ length: count }, (_, index) => {
    const settled = Math.floor((best.length * index) / count);
    const tour = [...best.slice(0, settled), ...new Random(index).shuffle(best.slice(settled))];
    const { objective } = setup.problem.check(setup.instance, Float64Array.from(tour));
    const curve = [objective, 0.9 * objective, 1000 * 0.7 ** index, 1 - index / count];
    return `curve ${1000 * index} ${curve.join(" ")}\nsnapshot ${1000 * index} ${tour.join(" ")}\n`;
  });
  return `${lines.join("")}${best.join(" ")}\n`;
}

export function searchRun() {
  const { problem } = exerciseNamed("tsp/annealing");
  const { instance } = problem.generate("uniform", 60, new Random(1));
  return runOf("tsp/annealing", (setup) => searchLines(setup, 30), [{ name: "cities", instance }]);
}

/** Half of all possible edges, and no points to draw it by. */
export function denseGraph(size) {
  const [random, ends] = [new Random(1), []];
  for (let v = 1; v < size; v++) {
    for (let u = 0; u < v; u++) if (random.unit() < 0.5) ends.push(u, v);
  }
  return { problem: "coloring", size, edges: Int32Array.from(ends), points: null };
}
