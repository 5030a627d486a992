// Grading 200 students × 3 exercises in the sandbox, against the bare compile and run times.
// Alone: npx tsx test/bench/grading.ts [students]
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { openCatalog } from "../../src/packs/catalog";
import { boilerplateText } from "../../src/packs/material";
import { grade, modelSolution } from "../support/class";
import { scratch } from "../support/scratch";

const exercises = ["tsp/nearest-neighbor", "packing/nfdh", "coloring/seq"];

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** A shell script that compiles one exercise's solution with gcc and runs it on every case. */
function bareScript(id) {
  const exercise = openCatalog().exercise(id);
  const inputs = exercise
    .cases()
    .map(({ instance }, k) => [`${k}.in`, exercise.problem.writeInput(instance)]);
  const sources = { "solver.c": modelSolution(id), "lab.h": boilerplateText(exercise, "c") };
  const folder = scratch({ ...sources, ...Object.fromEntries(inputs) });
  return `cd ${folder}; gcc -O2 solver.c -lm; for input in *.in; do ./a.out <$input >answer; done\n`;
}

/** The bare work runs on all cores too, so both sides meet the same load and the same caches. */
function bareSeconds(students) {
  const cores = availableParallelism();
  const lanes = Array.from({ length: cores }, (_, lane) => {
    const share = Math.floor((students + lane) / cores);
    return `(for student in $(seq ${share}); do\n${exercises.map(bareScript).join("")}done) &\n`;
  });
  const script = join(scratch(), "bare.sh");
  writeFileSync(script, `${lanes.join("")}wait\n`);
  return secondsOf(() => execFileSync("sh", ["-e", script]));
}

/** No two students hand in the same bytes, so no verdict is shared. */
export async function measureGrading(students = 200) {
  const files = Array.from({ length: students }, (_, student) =>
    exercises.map((id) => [
      `${student}/${id}.c`,
      `${modelSolution(id)}\nint student = ${student};\n`,
    ]),
  );
  const folder = scratch(Object.fromEntries(files.flat()));
  const chosen = exercises.flatMap((id) => ["--exercise", id]);
  const graded = (...flags) =>
    secondsOf(async () => {
      const { results } = await grade(folder, scratch(), ...chosen, ...flags);
      if (!results.students.every(({ score, maxScore }) => score === maxScore))
        throw new Error("A model solution lost marks.");
    });
  return {
    bare: await bareSeconds(students),
    withoutMemoryChecks: await graded("--no-memory-checks"),
    withMemoryChecks: await graded(),
  };
}

if (require.main === module)
  void measureGrading(Number(process.argv[2] ?? 200)).then((seconds) => {
    for (const [name, value] of Object.entries(seconds))
      console.log(`${name}: ${value.toFixed(1)} s, ${(value / seconds.bare).toFixed(2)}×`);
  });
