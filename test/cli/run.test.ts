import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { recallRun, runSolver } from "../../src/judge/folder";
import { openSolver } from "../../src/judge/solver";
import { history, progress } from "../../src/lab/history";
import { algolab } from "../support/algolab";
import { exerciseFolder, modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { needsTools } from "../support/tools";

const verdicts = ({ cases }) => [...new Set(cases.map(({ verdict }) => verdict))];

describe("algolab run", () => {
  needsTools("gcc");

  it("shows the starter's overlaps, as text, JSON and a page", async () => {
    const folder = exerciseFolder("packing/nf");
    const page = join(scratch(), "run.html");
    const { status, json } = await algolab(["run", folder, "--json", "--html", page]);
    assert.deepEqual([status, json.exercise, json.passed], [1, "packing/nf", false]);
    const [{ instance, size, verdict, violationCount, violations, departure }] = json.cases;
    assert.deepEqual(
      [instance, size, verdict, violationCount, violations[0].kind, departure],
      ["items-7", 7, "infeasible", 21, "overlap", null],
    );
    assert.equal(json.cases.at(-1).violations.length, 1000);
    assert.match(readFileSync(page, "utf8"), /^<!doctype html>/i);
    const { stdout } = await algolab(["run"], { cwd: folder });
    assert.match(
      stdout,
      /items-7: Every item is at \(0, 0\)[^]*Items \d and \d overlap by \d × \d[^]*0 of \d+ passed\n$/,
    );
    assert.ok(!stdout.includes("\x1b"));
  });

  it("fails every case of a solver that does not compile, at its line", async () => {
    const folder = exerciseFolder(
      "packing/nf",
      '#include "lab.h"\nvoid solve(void) {\n  oops;\n}\n',
    );
    const { status, json } = await algolab(["run", folder, "--json"]);
    assert.deepEqual([status, verdicts(json)], [1, ["build-failed"]]);
    assert.match(json.cases[0].message, /solver\.c:3: .*oops/);
  });

  it("reports an index out of range even though the answer is right", async () => {
    const source = modelSolution("packing/nf").replace(
      "void solve(void) {",
      "$&\n  volatile int last = item_w[n];\n  (void)last;",
    );
    const line = source.split("\n").findIndex((text) => text.includes("volatile")) + 1;
    const folder = exerciseFolder("packing/nf", source);
    for (const time of ["first", "again"]) {
      const [sample] = (await algolab(["run", folder, "--json"])).json.cases;
      assert.equal(sample.verdict, "crashed", time);
      assert.match(sample.message, new RegExp(`solver\\.c:${line}: index 7 of an array of 7`));
      assert.match(sample.notes.join(), /happened to be right/);
    }
  });

  it("keeps a run in the history, and recalls it whole", async () => {
    const solver = openSolver(exerciseFolder("packing/nfdh", modelSolution("packing/nf")));
    const { run } = await runSolver(solver);
    await runSolver(solver, { only: ["items-7"] });
    const whole = progress(solver.path);
    assert.deepEqual([[...history(solver.path)].length, whole.passed], [2, false]);
    const recalled = recallRun(solver, whole.id);
    assert.deepEqual(recalled.report, JSON.parse(JSON.stringify(run.report)));
    const drawn = ({ cases }) => cases.map(({ instance, attempt }) => [instance, attempt]);
    assert.deepEqual(drawn(recalled), drawn(run));
  });
});

describe("algolab run --command", () => {
  const run = async (script, ...flags) => {
    const cwd = scratch({ "s.js": script, "three.txt": "3 real\n0 0\n3 0\n0 4\n" });
    const words = ["run", "--exercise", "tsp/two-opt", "--command", "node s.js", "--json"];
    return (await algolab([...words, ...flags], { cwd })).json;
  };

  it("hands over the seed and the parameters", async () => {
    const script = `require("fs").writeFileSync(process.env.ALGOLAB_OUT, "0 1 2");
      console.log(process.env.ALGOLAB_SEED, process.env.ALGOLAB_PARAM_MOOD);`;
    const flags = ["--instance", "three.txt", "--seed", "9", "--param", "mood=calm"];
    const [{ verdict, objective, log }] = (await run(script, ...flags)).cases;
    assert.deepEqual([verdict, objective, log], ["passed", 12, "9 calm\n"]);
  });

  it("notes an answer that changes between runs, and fails nothing for it", async () => {
    const script = `const fs = require("fs");
      console.log(fs.existsSync("ran") ? "2 1 0" : "0 1 2");
      fs.writeFileSync("ran", "");`;
    const { passed, cases } = await run(script, "--instance", "three.txt");
    assert.equal(passed, true);
    assert.match(cases[0].notes.join(), /same seed gave different answers/);
  });
});

describe("algolab check and solve", () => {
  const check = async (answer, ...flags) => {
    const cwd = scratch({ "t.txt": "3 real\n0 0\n1 0\n0 1\n" });
    return (await algolab(["check", "t.txt", "-", "--json", ...flags], { cwd, input: answer }))
      .json;
  };

  for (const [answer, verdict, kind] of [
    ["0 1 2", "passed"],
    ["0.000000 1 2 0", "passed"],
    ["thinking hard\n0 1 2\nvalue 3.41", "passed"],
    ["0 1 2\nvalue 3", "passed"],
    ["0 1 2\nvalue 3.414214", "passed"],
    ["0 1 2\nvalue 3.42", "infeasible", "wrong-value"],
    ["0 1 2\nvalue 2", "infeasible", "wrong-value"],
    ["0 1 1", "infeasible", "repeated-city"],
    ["", "bad-output"],
    ["0 1 x2", "bad-output"],
  ]) {
    it(`judges ${JSON.stringify(answer)} ${verdict}`, async () => {
      const { exercise, cases } = await check(answer);
      assert.deepEqual(
        [exercise, cases[0].verdict, cases[0].violations[0]?.kind],
        [null, verdict, kind],
      );
    });
  }

  it("reads what solve prints, and tells one algorithm from another", async () => {
    const input = (await algolab(["solve", "packing/nf", "items-7"])).stdout;
    const svg = join(scratch(), "nf.svg");
    const as = (id) =>
      algolab(["check", "items-7", "-", "--exercise", id, "--json", "--svg", svg], { input });
    assert.equal((await as("packing/nf")).status, 0);
    const { status, json } = await as("packing/nfdh");
    assert.deepEqual([status, json.cases[0].verdict], [1, "not-the-algorithm"]);
    assert.ok(json.cases[0].departure.step >= 1);
    assert.match(readFileSync(svg, "utf8"), /<svg/);
  });
});
