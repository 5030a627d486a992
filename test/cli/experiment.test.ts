import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readExperiment, shippedExperiments } from "../../src/experiments/manifest";
import { runExperiment } from "../../src/experiments/run";
import { readableTable } from "../../src/experiments/tables";
import { readCsv } from "../../src/files/csv";
import { algolab } from "../support/algolab";
import { exerciseFolder, modelSolution } from "../support/lab";
import { needsPublicData, publicData } from "../support/public-data";
import { scratch } from "../support/scratch";
import { useSlurm } from "../support/slurm";
import { needsTools } from "../support/tools";

const small = {
  format: 1,
  solvers: [{ exercise: "tsp/annealing", label: "=<b>" }, { exercise: "tsp/nearest-neighbor" }],
  instances: ["towns.txt"],
  parameters: { trials: [100, 20000] },
  seeds: 4,
  published: [{ solver: "=<b>", parameters: { trials: 100 }, mean: 7 }],
};
const towns = Array.from({ length: 30 }, (_, i) => `${(i * 37) % 101} ${(i * i * 13) % 97}`);

function lab(manifest = small) {
  const cwd = scratch({
    "e.json": JSON.stringify(manifest),
    "towns.txt": `30 real\n${towns.join("\n")}`,
  });
  return { cwd, run: (...words) => algolab(["experiment", ...words, "--json"], { cwd }) };
}
const objectives = ({ rows }) => rows.map(({ runs }) => runs.map(({ objective }) => objective));

describe("algolab experiment", () => {
  let whole;
  before(async () => {
    const { cwd, run } = lab();
    whole = { cwd, ...(await run("e.json")).json };
  });

  it("runs solvers × parameters × seeds, each run as `solve` would", async () => {
    const rows = whole.rows.map(({ solver, parameters, published }) => [
      solver,
      parameters,
      published,
    ]);
    assert.deepEqual(rows, [
      ["=<b>", { trials: 100 }, 7],
      ["=<b>", { trials: 20000 }, null],
      ["tsp/nearest-neighbor", {}, null],
    ]);
    assert.ok(whole.rows[1].mean < whole.rows[0].best);
    const words = [
      "solve",
      "tsp/annealing",
      "towns.txt",
      "--seed=3",
      "--param=trials=100",
      "--json",
    ];
    const [{ objective }] = (await algolab(words, whole)).json.cases;
    assert.equal(objectives(whole)[0][2], objective);
  });

  it("saves the table and three kinds of plot, with names as text", () => {
    const saved = (name) => readFileSync(join(whole.cwd, "e-results", name), "utf8");
    const [headings, first] = readCsv(saved("results.csv"));
    assert.deepEqual([first[1], +first[headings.indexOf("mean")]], ["'=<b>", whole.rows[0].mean]);
    assert.equal(readCsv(saved("runs.csv")).length, 13);
    assert.equal(saved("index.html").match(/<svg/g).length, 3);
    assert.ok(!saved("index.html").includes("<b>"));
  });

  it("resumes after it is stopped", async () => {
    const { cwd, run } = lab();
    const stop = new AbortController();
    const stopped = runExperiment(readExperiment(join(cwd, "e.json")), {
      out: join(cwd, "e-results"),
      parallel: 1,
      signal: stop.signal,
      onProgress: ({ done }) => done === 5 && stop.abort(new Error("enough")),
    });
    await assert.rejects(stopped, /enough/);
    const { json } = await run("e.json");
    assert.deepEqual([json.reused, json.ran, objectives(json)], [5, 7, objectives(whole)]);
  });

  it("makes a damaged run again", async () => {
    const { cwd, run } = lab();
    cpSync(join(whole.cwd, "e-results"), join(cwd, "e-results"), { recursive: true });
    const runs = join(cwd, "e-results", "runs");
    writeFileSync(join(runs, readdirSync(runs)[0]), "");
    const { json } = await run("e.json");
    assert.deepEqual([json.ran, objectives(json)], [1, objectives(whole)]);
  });

  it("replaces no file that it did not write", async () => {
    const out = scratch({ "index.html": "mine" });
    const { status, stderr } = await lab().run("e.json", "--out", out);
    assert.deepEqual([status, readFileSync(join(out, "index.html"), "utf8")], [2, "mine"]);
    assert.match(stderr, /index\.html: The results would replace this/);
  });

  it("takes the values of every --param, in place of a solver's own", async () => {
    const solvers = [{ exercise: "tsp/annealing", parameters: { trials: 50, epoch: 5 } }];
    const flags = ["--param=trials=10,20", "--param=trials=30", "--seeds=1"];
    const { json } = await lab({ ...small, solvers }).run("e.json", ...flags);
    assert.deepEqual(
      json.rows.map(({ parameters }) => parameters),
      [10, 20, 30].map((trials) => ({ trials, epoch: 5 })),
    );
  });

  it("lines up the decimals of a row", () => {
    const row = { ...whole.rows[0], mean: 5388.44, margin: 737, best: 5000, deviation: 0 };
    const [, cells] = readableTable([{ ...row, published: null }]).cells;
    assert.deepEqual(cells.slice(3, 7), ["5,388.4", "737.0", "5,000.0", "0.0"]);
  });

  it("merges shards to the same result", async () => {
    const { run } = lab();
    await Promise.all(["1/2", "2/2"].map((shard) => run("e.json", "--shard", shard)));
    const { json } = await run("e.json");
    assert.deepEqual([json.ran, objectives(json)], [0, objectives(whole)]);
  });

  for (const [change, cause] of [
    [{ parameters: { trails: 5 } }, /parameter called "trails"/],
    [{ parameters: { acceptance: "never" } }, /"never", not one of/],
    [{ instances: ["pla7397"] }, /algolab import tsplib:pla7397/],
    [{ seeds: 0 }, /e\.json:1: "seeds"/],
    [{ format: 2 }, /newer AlgoLab/],
  ]) {
    it(`refuses ${JSON.stringify(change)}`, async () => {
      const { status, stderr } = await lab({ ...small, ...change }).run("e.json");
      assert.equal(status, 2);
      assert.match(stderr, cause);
    });
  }

  describe("with a student's solver", () => {
    needsTools("gcc");

    it("tells two folders of one name apart", async () => {
      const { cwd, run } = lab();
      const folder = exerciseFolder("packing/nfdh", modelSolution("packing/nfdh"));
      for (const copy of ["a/nfdh", "b/nfdh"]) cpSync(folder, join(cwd, copy), { recursive: true });
      const flags = ["--folder=a/nfdh", "--folder=b/nfdh", "--instance=items-7", "--seeds=1"];
      assert.deepEqual(
        (await run(...flags)).json.rows.map(({ solver }) => solver),
        ["a/nfdh (yours)", "b/nfdh (yours)"],
      );
    });

    it("sets it beside the reference, and runs it anew only after an edit", async () => {
      const folder = exerciseFolder("packing/nfdh", modelSolution("packing/nfdh"));
      const { run } = lab();
      const flags = [
        "--folder",
        folder,
        "--exercise=packing/nfdh",
        "--instance=items-7",
        "--seeds=2",
      ];
      const first = await run(...flags, "--save", "mine.experiment.json");
      assert.deepEqual([first.status, first.json.rows.map(({ mean }) => mean)], [0, [16, 16]]);
      writeFileSync(join(folder, "solver.c"), modelSolution("packing/nf"));
      const { status, json } = await run("mine.experiment.json");
      const [{ mean, failed }] = json.rows;
      assert.deepEqual([status, json.ran, json.reused, mean, failed], [1, 2, 2, null, 2]);
    });
  });

  describe("on Slurm", () => {
    useSlurm();

    it("gives the same result", async () => {
      const { json } = await lab().run("e.json", "--slurm", "--shards=2");
      assert.deepEqual(objectives(json), objectives(whole));
    });
  });

  describe("of a paper", () => {
    needsPublicData();

    it("runs once its instances are imported, and Kubo's curve is U-shaped", async () => {
      const env = { ALGOLAB_HOME: scratch() };
      const names = shippedExperiments().flatMap(({ manifest }) => manifest.instances);
      const files = names.map((entry) => publicData("tsplib", `${entry.name ?? entry}.tsp`));
      assert.equal((await algolab(["import", ...new Set(files)], { env })).status, 0);
      const words = ["experiment", "kubo", "--seeds=20", "--param=tenure=1,15,35", "--json"];
      const { rows } = (await algolab(words, { env, cwd: scratch() })).json;
      const [short, middle, long] = rows.map(({ mean }) => mean);
      assert.ok(middle < short && middle < long, `${[short, middle, long]}`);
    });

    it("gives a reference its defaults, not the students' budget, as `solve` does", async () => {
      const [id, file] = ["tsp/lin-kernighan", publicData("tsplib", "pcb442.tsp")];
      const words = ["experiment", "--exercise", id, "--instance", file, "--seeds=1", "--json"];
      const [{ mean }] = (await algolab(words, { cwd: scratch() })).json.rows;
      const [{ objective }] = (await algolab(["solve", id, file, "--json"])).json.cases;
      assert.equal(mean, objective);
      assert.ok(mean <= 50_778 * 1.005, `${mean}`);
    });
  });
});
