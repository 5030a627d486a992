import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { readTextFile } from "../../../src/files/decode";
import { readInstanceFile, readInstanceText, writeInstanceText } from "../../../src/instances/read";
import { UserError } from "../../../src/model/user-error";
import { adjacency } from "../../../src/problems/coloring/instance";
import { indices } from "../../../src/problems/order";
import { readOutput } from "../../../src/problems/output";
import { problems } from "../../../src/problems/registry";
import { tourLength } from "../../../src/problems/tsp/instance";
import { tsp } from "../../../src/problems/tsp/problem";
import { needsPublicData, publicData } from "../../support/public-data";

const tableRows = (name) =>
  readFileSync(publicData(name), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"));

function sequentialColors(instance) {
  const { start, neighbors } = adjacency(instance);
  const colors = [];
  for (let vertex = 0; vertex < instance.size; vertex++) {
    const taken = new Set(
      [...neighbors.subarray(start[vertex], start[vertex + 1])].map((v) => colors[v]),
    );
    colors[vertex] = 0;
    while (taken.has(colors[vertex])) colors[vertex]++;
  }
  return new Set(colors).size;
}

const proofs = {
  tsp: (instance) => tourLength(instance, indices(instance.size)),
  packing: (instance) => instance.heights.reduce((a, b) => a + b),
  coloring: sequentialColors,
};

describe("public benchmark files", () => {
  needsPublicData();

  it("read to their expected values with no option, and survive being written", () => {
    const rows = tableRows("expected.tsv");
    assert.ok(rows.length > 100);
    for (const [file, id, size, value] of rows) {
      const { instance, best } = readInstanceFile(publicData(file));
      assert.deepEqual(
        [file, instance.problem, instance.size, proofs[id](instance)],
        [file, id, Number(size), Number(value)],
      );
      if (instance.size > 300) continue;
      const problem = problems.find((problem) => problem.id === id);
      const again = readInstanceText(file, writeInstanceText(problem, instance, best));
      assert.deepEqual([file, again.instance, again.best], [file, instance, best]);
    }
  });

  it("give every optimal tour its published length", () => {
    const tours = readdirSync(publicData("tsplib")).filter((name) => name.endsWith(".opt.tour"));
    assert.ok(tours.length > 20);
    for (const name of tours) {
      const { instance, best } = readInstanceFile(
        publicData("tsplib", name.replace("opt.tour", "tsp")),
      );
      const { numbers } = readOutput(readTextFile(publicData("tsplib", name)));
      const { objective, violations } = tsp.check(instance, tsp.readAnswer(instance, numbers));
      assert.deepEqual([name, objective, violations], [name, best, []]);
    }
  });

  it("are refused when their last lines are missing", () => {
    for (const [file, , size] of tableRows("expected.tsv")) {
      // A table has no count to check against, and a binary file no lines.
      if (Number(size) > 100 || /\.(csv|b)$/.test(file)) continue;
      const lines = readTextFile(publicData(file))
        .replace(/EOF\s*$/, "")
        .trimEnd()
        .split("\n");
      for (const lost of [1, 2, 3]) {
        // A graph may lose its vertex weights unharmed.
        if (/^[cn]/.test(lines.at(-lost) ?? "")) continue;
        const text = lines.slice(0, -lost).join("\n");
        assert.throws(() => readInstanceText(file, text), UserError, `${file} less ${lost}`);
      }
    }
  });

  for (const [file, best] of [
    ["tsplib/pla85900.tsp", 142382641],
    ["strip/2dpacklib/BKW01.ins2D", 40],
    ["strip/or-datasets-json/1.json", 40],
    ["dimacs/le450_15a.col", 15],
    ["dimacs/myciel3.col.b", 4],
  ]) {
    it(`know the best value of ${file}`, () =>
      assert.equal(readInstanceFile(publicData(file)).best, best));
  }

  for (const [file, cause] of [
    ["tsplib/linhp318.tsp", /linhp318.tsp:6: .*fixed edges/],
    ["strip/width-bound-count/cgcut3.txt", /cgcut3.txt:2: .*60 items but lists 62/],
    ["dimacs/GEOM20.col", /GEOM20.col:\d+: .*p band.*another problem/],
  ]) {
    it(`refuse ${file}`, () => assert.throws(() => readInstanceFile(publicData(file)), cause));
  }
});
