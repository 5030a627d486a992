import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { writeZip } from "../../src/files/archive";
import { algolab } from "../support/algolab";
import { scratch } from "../support/scratch";

function workplace(files) {
  const [cwd, home] = [scratch(files), scratch()];
  const run = (line) => algolab(line.split(" "), { cwd, env: { ALGOLAB_HOME: home } });
  return { run, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

describe("the commands on instances", () => {
  it("generate an instance once, describe it and draw it", async () => {
    const { run, read } = workplace();
    const made = await run("generate packing --size 30 --seed 4 --out p.txt --json");
    assert.equal((await run("generate packing --size 30 --seed 4")).stdout, read("p.txt"));
    assert.equal((await run("generate tsp --out p.txt")).status, 2);
    const { json } = await run("info p.txt --json --svg p.svg --html p.html");
    const { best } = made.json;
    assert.deepEqual(
      [json.problem, json.size, json.best, json.lowerBound],
      ["packing", 30, best, best],
    );
    assert.match(read("p.svg"), /^<svg/);
    assert.match(read("p.html"), /30 items.*<svg/s);
  });

  it("import a file, list it, and print it as a solver reads it", async () => {
    const { run } = workplace({ "g.col": "p edge 3 2\ne 1 2\ne 3 3\n", "bad.txt": "x" });
    const { status, stdout, stderr } = await run("import g.col bad.txt");
    assert.deepEqual(
      [status, stdout],
      [1, "g  3 vertices  imported  Self loops were dropped: 1.\n"],
    );
    assert.match(stderr, /Skipped bad.txt:1:/);
    assert.match((await run("info")).stdout, /^g +coloring +imported$/m);
    assert.equal((await run("input g")).stdout, "3 1\n0 1\n");
  });

  it("let --problem or --exercise settle an unclear file", async () => {
    const { run } = workplace({ "u.txt": "3 3\n1 2\n2 3\n3 1\n" });
    assert.match((await run("info u.txt")).stderr, /--problem packing or --problem coloring/);
    assert.equal((await run("input u.txt --problem coloring")).stdout, "3 3\n0 1\n1 2\n2 0\n");
    assert.equal((await run("info u.txt --exercise packing/nf --json")).json.width, 3);
  });

  it("let --problem repeat an exercise's, and --layout settle a file for solve and run", async () => {
    const { run } = workplace({ "u.txt": "2 5\n1 2\n3 4\n" });
    const solved = await run("solve tsp/two-opt u.txt --problem tsp --layout points --json");
    assert.equal(solved.json.cases[0].size, 3);
    const line = "run --exercise packing/nf --command exit --instance u.txt --problem packing";
    assert.equal((await run(line)).status, 1);
    const laidOut = "run --exercise tsp/two-opt --command exit --instance u.txt --layout points";
    assert.equal((await run(`${laidOut} --json`)).json.cases[0].size, 3);
  });

  it("draw through a link, and leave it one", async () => {
    const cwd = scratch({ "real.svg": "" });
    symlinkSync("real.svg", join(cwd, "link.svg"));
    await algolab(["info", "items-7", "--svg", "link.svg"], { cwd });
    assert.match(readFileSync(join(cwd, "real.svg"), "utf8"), /^<svg/);
  });

  it("tell a workbook from an archive", async () => {
    const book = writeZip([{ path: "[Content_Types].xml", bytes: Buffer.from("<Types/>") }]);
    const { stderr } = await workplace({ "b.xlsx": book }).run("import b.xlsx");
    assert.match(stderr, /^algolab: b.xlsx: This is a spreadsheet.*CSV/);
  });

  it("hold an answer on standard input to the limit of a solver's output", async () => {
    const input = Buffer.alloc(2 ** 26 + 1, "0\n");
    const { status, stderr } = await algolab(["check", "cities-7", "-"], { input });
    assert.equal(status, 2);
    assert.match(stderr, /limit of 64 MB/);
  });

  for (const [line, cause] of [
    ["solve packing/nf items-7 --problem tsp", /exercise on packing, not on tsp/],
    ["run absent --exercise packing/nf --command exit", /absent: There is no such file or folder/],
    ["info nothing", /no file or instance named "nothing"/],
    ["generate knapsack", /The problems are tsp, packing, coloring/],
    ["generate tsp --family moon", /uniform, clustered/],
    ["generate tsp --size 1000001", /limit is 1,000,000/],
    ["import nothing.txt", /nothing.txt: There is no such file/],
  ]) {
    it(`refuse ${line} in one line`, async () => {
      const { status, stdout, stderr } = await workplace().run(line);
      assert.deepEqual([status, stdout, stderr.trim().split("\n").length], [2, "", 1]);
      assert.match(stderr, cause);
    });
  }
});
