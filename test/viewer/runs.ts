import { judgeOutput } from "../../src/judge/answer";
import { referenceAnswer } from "../../src/judge/reference";
import { judgedRun } from "../../src/judge/run";
import { setUp } from "../../src/judge/setup";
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
