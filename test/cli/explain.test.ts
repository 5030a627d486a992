import assert from "node:assert/strict";
import { explain } from "../../src/judge/explain";
import { openSolver } from "../../src/judge/solver";
import { algolab } from "../support/algolab";
import { exerciseFolder, modelSolution } from "../support/lab";
import { needsTools } from "../support/tools";

const solver = (body) => `#include "lab.h"\nvoid solve(void) {\n${body}\n}\n`;

describe("algolab explain", () => {
  needsTools("gcc");

  for (const [id, source, instance, verdict] of [
    ["packing/nfdh", () => modelSolution("packing/nf"), "puzzle-200", "not-the-algorithm"],
    ["packing/bfdh", () => modelSolution("packing/ffdh"), null, "not-the-algorithm"],
    ["tsp/two-opt", () => modelSolution("tsp/nearest-neighbor"), null, "not-the-algorithm"],
    ["coloring/dsatur", () => modelSolution("coloring/seq"), null, "not-the-algorithm"],
    ["packing/nf", () => undefined, "puzzle-500", "infeasible"],
    [
      "packing/nf",
      () => solver("int a[5];\nfor (int i = 0; i < n; i++) item_x[i] = a[i] = i;"),
      "items-25",
      "crashed",
    ],
    ["packing/nf", () => solver("for (volatile int i = n; i > 4; i++) i--;"), null, "timed-out"],
  ]) {
    it(`shrinks a case of ${id} that is ${verdict} to paper size`, async () => {
      const found = await explain(openSolver(exerciseFolder(id, source())), {
        instances: instance ? [instance] : [],
        budgetSeconds: 60,
      });
      assert.equal(found.run.report.cases[0].verdict, verdict);
      assert.ok(found.counterexample.size <= 8, found.counterexample.input);
    });
  }

  it("walks through the counterexample and adds it to the cases", async () => {
    const folder = exerciseFolder("packing/nfdh", modelSolution("packing/nf"));
    const { status, json } = await algolab(["explain", folder, "--json"]);
    const { size, input, path } = json.counterexample;
    assert.deepEqual([status, size, (await algolab(["input", path])).stdout], [1, 2, input]);
    const last = (await algolab(["run", folder, "--json"])).json.cases.at(-1);
    assert.deepEqual([last.instance, last.verdict], ["counterexample", "not-the-algorithm"]);
    assert.match((await algolab(["explain", folder])).stdout, /Input\n {2}2 \d+[^]*Step \d/);
  });

  it("finds none for a right solver", async () => {
    const folder = exerciseFolder("packing/nf", modelSolution("packing/nf"));
    const { status, json } = await algolab(["explain", folder, "--json"]);
    assert.deepEqual([status, json.counterexample], [0, null]);
  });
});
