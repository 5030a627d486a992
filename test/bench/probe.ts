// Times one piece of the product in a process of its own, and prints what it measured as JSON.
import { readFileSync } from "node:fs";
import { readInstanceFile } from "../../src/instances/read";
import { judgeOutput } from "../../src/judge/answer";
import { setUp, setUpPlainly } from "../../src/judge/setup";
import { caseOf } from "../../src/packs/cases";
import { openCatalog } from "../../src/packs/catalog";
import { sceneSvg } from "../../src/pages/svg";
import { problemNamed } from "../../src/problems/registry";

function timed(work) {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

function setupOf({ id, name, parameters }) {
  const exercise = openCatalog().exercise(id);
  const subject = exercise.cases().find((candidate) => candidate.name === name);
  return setUp(exercise, subject, { parameters });
}

const probes = {
  /** The first diagnosis of a process, as `algolab check` meets it. */
  diagnose(order) {
    const setup = setupOf(order);
    const text = readFileSync(order.answer, "utf8");
    const { attempt } = judgeOutput({ ...setup, algorithm: null }, text);
    const { ms, result } = timed(() => setup.algorithm.diagnose(setup.instance, attempt));
    if (result.kind !== "follows") throw new Error(`${order.id}: ${JSON.stringify(result)}`);
    return { ms };
  },

  /** Each call gets a copy of the instance, so that nothing computed from it is found again. */
  solve(order) {
    const { algorithm, instance, ...settings } = setupOf(order);
    const copies = Array.from({ length: order.calls }, () => structuredClone(instance));
    const { ms } = copies.map((copy) => timed(() => algorithm.solve(copy, settings))).at(-1);
    return { ms };
  },

  draw({ file, answer }) {
    const before = process.memoryUsage.rss();
    const { ms } = timed(() => {
      const named = readInstanceFile(file);
      const problem = problemNamed(named.instance.problem);
      const setup = setUpPlainly(problem, caseOf(named, "own"));
      const { report, attempt } = judgeOutput(setup, readFileSync(answer, "utf8"));
      if (report.verdict !== "passed") throw new Error(report.message);
      return sceneSvg(problem.scene(named.instance, attempt.answer, []));
    });
    return { ms, megabytes: (1024 * process.resourceUsage().maxRSS - before) / 2 ** 20 };
  },
};

console.log(JSON.stringify(probes[process.argv[2]](JSON.parse(process.argv[3]))));
