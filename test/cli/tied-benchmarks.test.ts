import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { algorithms } from "../../src/problems/algorithms";
import { algolab } from "../support/algolab";
import { exerciseFolder, modelSolution } from "../support/lab";
import { needsPublicData, publicData } from "../support/public-data";
import { needsTools } from "../support/tools";

const labSizes = { tsp: 2392, packing: 3152, coloring: 1000 };
const fullOfTies = /a280|brg180|si175|BKW11|zdf1\.|BENG03|queen8_12|myciel7|qg\.order30|ash331/;

/** ALGOLAB_ALL_FILES=1 takes every public file up to the lab's sizes, for some minutes. */
function filesFor(problem) {
  return readFileSync(publicData("expected.tsv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([, kind, size]) => kind === problem && Number(size) <= labSizes[problem])
    .map(([file]) => file)
    .filter((file) => process.env.ALGOLAB_ALL_FILES || fullOfTies.test(file));
}

describe("On public benchmarks that are full of ties, the diagnosis", () => {
  needsTools("gcc");
  needsPublicData();

  for (const { id } of algorithms) {
    it(`decides the model solution of ${id}`, async function () {
      this.timeout(900_000);
      const files = filesFor(id.split("/")[0]);
      const flags = files.flatMap((file) => ["--instance", publicData(file)]);
      const { json } = await algolab([
        "run",
        exerciseFolder(id, modelSolution(id)),
        "--json",
        ...flags,
      ]);
      // A plain solution may run out of time on a challenge, which leaves nothing to diagnose.
      const answered = json.cases.filter((one) => !(one.challenge && one.verdict === "timed-out"));
      const doubts = answered.filter((one) => one.verdict !== "passed" || one.undecided);
      assert.deepEqual(
        doubts.map(({ instance, message }) => `${instance}: ${message}`),
        [],
      );
      assert.ok(answered.length > files.length / 2);
      if (process.env.ALGOLAB_ALL_FILES)
        console.log(`    ${answered.length} of ${files.length} answered`);
    });
  }
});
