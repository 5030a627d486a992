// Grading three exercises in the sandbox, against the bare compile and run times.
import { availableParallelism } from "node:os";
import { openCatalog } from "../../src/packs/catalog";
import { boilerplateText } from "../../src/packs/material";
import { sandboxProblem } from "../../src/run/sandbox";
import { grade } from "../support/class";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { quoted, requireTools, shell, Skipped } from "./measure";

const exercises = ["tsp/nearest-neighbor", "packing/nfdh", "coloring/seq"];

/** A shell script that compiles one exercise's solution with gcc and runs it on every case. */
function bareScript(id) {
  const exercise = openCatalog().exercise(id);
  const inputs = exercise
    .cases()
    .map(({ instance }, k) => [`${k}.in`, exercise.problem.writeInput(instance)]);
  const sources = { "solver.c": modelSolution(id), "lab.h": boilerplateText(exercise, "c") };
  const folder = scratch({ ...sources, ...Object.fromEntries(inputs) });
  return `cd ${quoted(folder)}; gcc -O2 solver.c -lm; for input in *.in; do ./a.out <$input >answer; done\n`;
}

/** The bare work runs on all cores too, so both sides meet the same load and the same caches. */
function bareSeconds(students) {
  const cores = availableParallelism();
  const lanes = Array.from({ length: cores }, (_, lane) => {
    const share = Math.floor((students + lane) / cores);
    return `(for student in $(seq ${share}); do\n${exercises.map(bareScript).join("")}done) &\n`;
  });
  return shell(`${lanes.join("")}wait`).ms / 1000;
}

/** No two students hand in the same bytes, so no verdict is shared. */
function submissions(students) {
  const files = Array.from({ length: students }, (_, student) =>
    exercises.map((id) => [
      `${student}/${id}.c`,
      `${modelSolution(id)}\nint student = ${student};\n`,
    ]),
  );
  return scratch(Object.fromEntries(files.flat()));
}

async function gradedSeconds(folder, ...flags) {
  const chosen = exercises.flatMap((id) => ["--exercise", id]);
  const start = performance.now();
  const { results } = await grade(folder, scratch(), ...chosen, ...flags);
  if (!results.students.every(({ score, maxScore }) => score === maxScore))
    throw new Error("A model solution lost marks.");
  return (performance.now() - start) / 1000;
}

export async function* grading(students, rounds) {
  requireTools("gcc");
  const problem = await sandboxProblem();
  if (problem) throw new Skipped(problem);
  const folder = submissions(students);
  const [baseline, checked, unchecked] = [[], [], []];
  for (let round = 0; round < rounds; round++) {
    checked.push(await gradedSeconds(folder));
    baseline.push(bareSeconds(students));
    unchecked.push(await gradedSeconds(folder, "--no-memory-checks"));
  }
  const common = { baseline, unit: "s", target: { times: 1.5 } };
  yield { name: `grading ${students} students × 3 exercises`, work: checked, ...common };
  yield { name: "the same with `--no-memory-checks`", work: unchecked, ...common };
}
