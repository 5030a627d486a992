// Whole processes of the command line.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findInstance } from "../../src/instances/find";
import { Random } from "../../src/model/random";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { exerciseNamed } from "../viewer/runs";
import {
  algolabCommand,
  compareScripts,
  emptyNode,
  publicFile,
  quoted,
  requireTools,
  shell,
} from "./measure";

export async function* listing() {
  const samples = await compareScripts(21, algolabCommand("list"), emptyNode);
  yield { name: "`algolab list`", ...samples, target: { times: 2 } };
}

/** An exercise folder whose pack gives it 100 cases of 10 to 50 elements. */
function folderOfSmallCases(id) {
  const { problem } = exerciseNamed(id);
  const cases = Array.from({ length: 100 }, (_, k) => {
    const { instance } = problem.generate(problem.families[0], 10 + (k % 41), new Random(k));
    return [`instances/case-${k}.txt`, problem.writeInput(instance)];
  });
  const exercises = [{ id, sample: "case-0", instances: ["*"] }];
  const pack = scratch({
    "pack.json": JSON.stringify({ format: 1, id: "small", title: "Small", exercises }),
    ...Object.fromEntries(cases),
  });
  const folder = scratch();
  shell(algolabCommand("new", id, folder, "--lang", "c", "--pack", pack));
  writeFileSync(join(folder, "solver.c"), modelSolution(id));
  return { pack, folder };
}

export async function* running() {
  requireTools("gcc");
  for (const id of ["tsp/nearest-neighbor", "packing/nfdh", "coloring/dsatur"]) {
    const { pack, folder } = folderOfSmallCases(id);
    const [solver, checker] = [join(folder, "solver.c"), join(__dirname, "c", "checker.c")];
    const cwd = scratch();
    shell(`gcc -O2 ${quoted(solver)} -o solver -lm; gcc -O2 ${quoted(checker)} -o checker`, {
      cwd,
    });
    const loop = `for input in ${quoted(pack)}/instances/*; do
      ./solver <"$input" >answer
      ./checker "$input" answer
    done`;
    const samples = await compareScripts(15, algolabCommand("run", folder), loop, { cwd });
    yield { name: `\`algolab run\`, 100 cases of ${id}`, ...samples, target: { times: 1 } };
  }
}

export async function* checking() {
  const files = {
    "tsplib/pla85900.tsp": "tsp/hilbert-curve",
    "strip/count-width-ids/zdf16.txt": "packing/nfdh",
    "dimacs/DSJC1000.5.col": "coloring/seq",
  };
  for (const [path, id] of Object.entries(files)) {
    const file = publicFile(path);
    const { name, instance } = findInstance(file);
    const { problem, algorithm } = exerciseNamed(id);
    const answer = problem.writeAnswer(algorithm.solve(instance, { seed: 1, parameters: {} }));
    const check = algolabCommand("check", file, join(scratch({ answer }), "answer"));
    const samples = await compareScripts(11, check, emptyNode);
    yield { name: `\`algolab check\`, ${name}`, ...samples, target: { times: 5 } };
  }
}
