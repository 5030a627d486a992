// Diagnoses and reference solvers, against programs in C.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { judgeOutput } from "../../src/judge/answer";
import { setUp } from "../../src/judge/setup";
import { openCatalog } from "../../src/packs/catalog";
import { boilerplateText } from "../../src/packs/material";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { exerciseNamed } from "../viewer/runs";
import { interleaved, requireTools, shell } from "./measure";
import { probe } from "./probing";

const cSource = (name) => readFileSync(join(__dirname, "c", name), "utf8");

/** The exercise's largest case; among equals, the one with the longest input. */
function largestCase(exercise, parameters = {}) {
  const length = ({ instance }) => exercise.problem.writeInput(instance).length;
  const [largest] = exercise
    .cases()
    .toSorted((a, b) => b.instance.size - a.instance.size || length(b) - length(a));
  const setup = setUp(exercise, largest, { parameters });
  return { setup, order: { id: exercise.id, name: setup.name, parameters } };
}

/** Builds a C solver. `run` gives the time of the whole process, and that of its `solve` alone. */
function cProgram(exercise, source, { problem, instance, parameters }) {
  requireTools("gcc");
  const cwd = scratch({
    "lab.h": boilerplateText(exercise, "c"),
    "solver.c": source,
    "timed.c": cSource("timed.c"),
    input: problem.writeInput(instance),
  });
  shell("gcc -O2 timed.c -lm", { cwd });
  const env = Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      `ALGOLAB_PARAM_${name.toUpperCase()}`,
      value,
    ]),
  );
  const run = () => {
    const { ms, stderr } = shell("./a.out <input >answer", { cwd, env });
    return { whole: ms, solving: parseFloat(stderr) };
  };
  return { run, answer: join(cwd, "answer") };
}

export async function* diagnosis() {
  for (const { id } of openCatalog().entries) {
    const exercise = exerciseNamed(id);
    const { setup, order } = largestCase(exercise);
    const { run, answer } = cProgram(exercise, modelSolution(id), setup);
    const diagnose = () => probe("diagnose", { ...order, answer }).ms;
    const samples = await interleaved(3, diagnose, () => run().whole);
    yield { name: `${id}, ${setup.name}`, ...samples, target: { times: 1, plus: 50 } };
  }
}

export async function* references() {
  for (const id of ["tsp/nearest-addition", "packing/blf", "coloring/rlf"]) {
    const exercise = exerciseNamed(id);
    const { setup, order } = largestCase(exercise);
    const { run, answer } = cProgram(exercise, cSource(`cubic-${id.split("/")[1]}.c`), setup);
    const solve = () => probe("solve", { ...order, calls: 10 }).ms;
    const samples = await interleaved(3, solve, () => run().solving);
    const { report } = judgeOutput(setup, readFileSync(answer, "utf8"));
    if (report.verdict !== "passed") throw new Error(`The baseline is wrong: ${report.message}`);
    yield { name: `${id}, ${setup.name}`, ...samples, target: { times: 1 / 30 } };
  }
}

/** Two thirds of the trials a second is one and a half times the time for the same trials. */
export async function* trials() {
  for (const id of ["tsp/annealing", "tsp/demon", "tsp/threshold-accepting"]) {
    const exercise = exerciseNamed(id);
    const { setup, order } = largestCase(exercise, { trials: 5_000_000 });
    const { run } = cProgram(exercise, modelSolution(id), setup);
    const solve = () => probe("solve", { ...order, calls: 1 }).ms;
    const samples = await interleaved(5, solve, () => run().solving);
    yield { name: `${id}, ${setup.name}`, ...samples, target: { times: 1.5 } };
  }
}
