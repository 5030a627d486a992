import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf, filesUnder } from "../../src/files/tree";
import { recallRun } from "../../src/judge/folder";
import { openSolver } from "../../src/judge/solver";
import { entrySources, history } from "../../src/lab/history";
import { algolab } from "../support/algolab";
import { scratch } from "../support/scratch";
import { needsTools } from "../support/tools";

const fixtures = join(__dirname, "../fixtures");
const tools = { c: "gcc", cpp: "g++", python: "python3", java: "javac", javascript: "node" };

for (const release of readdirSync(fixtures).filter((name) => name.startsWith("release-"))) {
  /** A copy to work in. The folder's state is kept under another name, since git ignores it. */
  const copy = () => {
    const cwd = scratch();
    cpSync(join(fixtures, release), cwd, { recursive: true });
    renameSync(join(cwd, "folder/state"), join(cwd, "folder/.algolab"));
    const run = (...words) =>
      algolab([...words, "--json"], { cwd, env: { ALGOLAB_HOME: join(cwd, "home") } });
    return { cwd, run, json: (path) => JSON.parse(readFileSync(join(cwd, path), "utf8")) };
  };
  const grading = ["grade", "submissions", "--pack", "./pack", "--out", "grades"];

  describe(`what ${release} stored`, () => {
    needsTools("gcc", "bwrap");

    it("an exercise folder opens with its history, and runs", async () => {
      const { cwd, run } = copy();
      const solver = openSolver(join(cwd, "folder"));
      const entries = [...history(solver.path)];
      assert.deepEqual(
        entries.map(({ passed }) => passed),
        [true, false],
      );
      const [{ report, instance, attempt }] = recallRun(solver, entries[1].id).cases;
      assert.deepEqual(
        [report.verdict, instance.size, attempt.answer.length],
        ["not-the-algorithm", 7, 14],
      );
      const [source] = entrySources(solver.path, entries[0].id);
      assert.deepEqual(source.bytes, readFileSync(join(solver.path, "solver.c")));
      const { passed, cases } = (await run("run", "folder")).json;
      assert.deepEqual([passed, cases.at(-1).instance], [true, "counterexample"]);
    });

    it("a pack verifies, and its file can be added", async () => {
      const { run } = copy();
      assert.equal((await run("pack", "verify", "pack", "--lang", "c")).json.passed, true);
      assert.deepEqual((await run("pack", "add", "course.algopack")).json.exercises, [
        "week1/shelves",
      ]);
    });

    it("an experiment runs, to the table that it gave", async () => {
      const { run, json } = copy();
      const means = ({ rows }) =>
        rows.map(({ solver, parameters, mean }) => [solver, parameters, mean]);
      const before = means(json("study-results/results.json"));
      assert.deepEqual(means((await run("experiment", "study.experiment.json")).json), before);
    });

    it("a class's results are regraded to the same marks", async () => {
      const { run, json } = copy();
      const marks = ({ students }) =>
        students.map(({ id, score, maxScore }) => [id, score, maxScore]);
      const before = marks(json("grades/results.json"));
      assert.deepEqual(before, [
        ["right", 5, 5],
        ["unsorted", 0, 5],
      ]);
      assert.deepEqual(marks((await run(...grading)).json), before);
    });

    for (const [file, words] of [
      ["folder/algolab.json", ["run", "folder"]],
      ["pack/pack.json", ["pack", "build", "pack"]],
      ["pack/week1/shelves/exercise.json", ["pack", "verify", "pack"]],
      ["study.experiment.json", ["experiment", "study.experiment.json"]],
      ["study-results/results.json", ["experiment", "study.experiment.json"]],
      ["grades/results.json", grading],
    ]) {
      it(`a newer ${file} is refused untouched`, async () => {
        const { cwd, run, json } = copy();
        writeFileSync(join(cwd, file), JSON.stringify({ ...json(file), format: 99 }));
        const paths = () => filesUnder(cwd).filter((path) => !path.startsWith("home/"));
        const state = () => paths().map((path) => [path, digestOf(readFileSync(join(cwd, path)))]);
        const before = state();
        const { status, stderr } = await run(...words);
        assert.deepEqual([status, state()], [2, before]);
        assert.match(stderr, /format 99, from a newer AlgoLab/);
      });
    }
  });

  for (const [language, tool] of Object.entries(tools)) {
    describe(`${language} solvers on the boilerplate of ${release}`, () => {
      needsTools(tool);
      for (const [problem, instance] of [
        ["tsp", "cities-51"],
        ["packing", "items-25"],
        ["coloring", "graph-8"],
      ]) {
        it(`pass in ${problem}`, async () => {
          const folder = scratch();
          cpSync(join(fixtures, release, "solvers", language, problem), folder, {
            recursive: true,
          });
          const { json } = await algolab(["run", folder, "--instance", instance, "--json"]);
          assert.equal(json.passed, true, JSON.stringify(json));
        });
      }
    });
  }
}
