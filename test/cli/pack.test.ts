import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { readArchive } from "../../src/files/archive";
import { writeAtomically } from "../../src/files/write";
import { algolab } from "../support/algolab";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { needsTools } from "../support/tools";

/** The command line in a folder of its own, for a user of their own. */
function user(files) {
  const cwd = scratch(files);
  const run = (...words) => algolab(words, { cwd, env: { ALGOLAB_HOME: join(cwd, "home") } });
  return { run, path: (...parts) => join(cwd, ...parts) };
}
const manifest = (fields) =>
  JSON.stringify({ format: 1, id: "course", title: "Course", ...fields });
const failures = ({ json }) =>
  json.findings.filter(({ status }) => status !== "ok").map((f) => `${f.subject}: ${f.message}`);

describe("a pack", () => {
  needsTools("gcc");

  it("goes from init to a student's run, with nothing secret in its file", async () => {
    const teacher = user();
    await teacher.run("pack", "init", "course");
    writeAtomically(
      teacher.path("course/packing/nf/solutions/solver.c"),
      modelSolution("packing/nf"),
    );
    writeAtomically(teacher.path("course/grades.csv"), "private");
    assert.deepEqual(
      failures(await teacher.run("pack", "verify", "course", "--lang", "c", "--json")),
      [],
    );
    await teacher.run("pack", "build", "course");
    await teacher.run("pack", "build", "course", "--out", "again.algopack");
    const bytes = readFileSync(teacher.path("course.algopack"));
    assert.deepEqual(readFileSync(teacher.path("again.algopack")), bytes);
    const entries = readArchive(bytes, "course.algopack");
    assert.deepEqual(entries.map(({ path }) => path).sort(), [
      "instances/packing/course-packing-12.txt",
      "instances/packing/course-packing-40.txt",
      "pack.json",
    ]);
    assert.ok(entries.every((entry) => !Buffer.from(entry.bytes).includes("hidden")));

    const student = user({ "nf/solver.c": modelSolution("packing/nf") });
    const server = createServer((_, reply) => reply.end(bytes)).listen(0, "127.0.0.1");
    await once(server, "listening");
    const added = await student.run("pack", "add", `http://127.0.0.1:${server.address().port}/c`);
    server.close();
    assert.match(added.stdout, /^Added course/);
    await student.run("new", "packing/nf", "nf");
    assert.match((await student.run("pack", "add", teacher.path("course"))).stdout, /^Updated/);
    assert.ok(!existsSync(student.path("home/packs/course/hidden")));
    const { passed, cases } = (await student.run("run", "nf", "--json")).json;
    assert.deepEqual([passed, cases.at(-1).instance], [true, "course-packing-40"]);
  });

  it("comes with a course repository", async () => {
    const exercises = [{ id: "week1/shelves", extends: "packing/nf", instances: ["mine"] }];
    const { run } = user({
      "algolab-packs/course/pack.json": manifest({ exercises }),
      "algolab-packs/course/instances/mine.txt": "1 5\n2 3\n",
    });
    await run("new", "week1/shelves");
    const { passed, cases } = (await run("run", "week1/shelves", "--json")).json;
    assert.deepEqual([passed, cases.map(({ objective }) => objective)], [true, [3]]);
  });

  for (const [exercise, files, cause] of [
    [{ instances: ["absent"] }, {}, /^manifest: .*pack\.json: There is no instance "absent"/],
    [{ instances: ["bad"] }, { "instances/bad.txt": "2 5\n1 1\n1 x\n" }, /bad\.txt:3:/],
    [{ instances: ["one"] }, { "instances/one.txt": "1 5\n2 3\n" }, /untouched starter passes/],
    [{ algorithm: "tsp/two-opt" }, {}, /no algorithm for the problem packing/],
    [{ timeFactors: { pyhton: 5 } }, {}, /"pyhton" in "timeFactors" is none of c, /],
    [{}, { "packing/nf/starters/solver.c": "oops" }, /^C starter: .*could not be built/],
    [{}, { "packing/nf/solutions/solver.c": "int main(void) {}" }, /^C model solution: items-7/],
    [
      { instances: ["a"], hidden: ["b"] },
      { "instances/a.txt": "2 5\n2 3\n1 1\n", "hidden/b.txt": "2 5\n2 3\n1 1\n" },
      /hidden case b is also a public one/,
    ],
  ]) {
    it(`fails verification with ${cause}`, async () => {
      const exercises = [{ id: "packing/nf", instances: ["items-7"], ...exercise }];
      const { run } = user({ "pack.json": manifest({ exercises }), ...files });
      const result = await run("pack", "verify", "--lang", "c", "--json");
      assert.equal(result.status, 1);
      assert.match(failures(result)[0], cause);
    });
  }

  it("is told of a folder that it does not list, and of hidden cases that prove nothing", async () => {
    const { run, path } = user({
      "week1/mine/exercise.json": '{ "format": 1, "extends": "packing/nf" }',
      "class/a/report.pdf": "",
    });
    await run("pack", "init", "--exercise", "tsp/multi-start");
    const result = await run("pack", "verify", "--lang", "c", "--json");
    assert.equal(result.status, 0);
    assert.match(
      failures(result).join("\n"),
      /^hidden cases: .*"targets".*\n.*not among "exercises"/,
    );
    const { stdout } = await run("grade", "class", "--pack", path(), "--out", "grades");
    assert.match(stdout, /hidden cases of tsp\/multi-start have no "targets"/);
  });

  const nf = { id: "packing/nf", instances: ["a"], hidden: ["absent"] };
  for (const [fields, words, cause] of [
    [{}, "pack verify", /pack has no exercise\./],
    [{ exercises: [nf], pass: "2 of (nf)" }, "pack verify", /asks for 2 of only 1/],
    [{ exercises: [nf] }, "pack verify --exercise packing/blf", /It has: packing\/nf\./],
    [{ exercises: [nf] }, "pack build", /b\.txt: Students would get this as instances\/a\.txt/],
    [{ exercises: [nf] }, "pack build --gradescope g.zip", /no instance "absent"/],
    [{ exercises: [nf] }, "pack build --gradescope g.zip --out a", /one at a time/],
    [{}, "grade hidden --out o --pack ./corse", /corse: There is no such file/],
  ]) {
    it(`is refused by ${words} with ${cause}`, async () => {
      const twins = { "instances/a.txt": "1 5\n2 3\n", "hidden/b.txt": "1 5\n2 3\n" };
      const { run } = user({ "pack.json": manifest(fields), ...twins });
      const { status, stderr } = await run(...words.split(" "));
      assert.equal(status, 2);
      assert.match(stderr, cause);
    });
  }

  it("of a newer format is refused, and an added one is not replaced", async () => {
    const newer = manifest({ format: 2 });
    const { run, path } = user({
      "home/packs/course/pack.json": newer,
      "old/pack.json": manifest({ exercises: ["packing/nf"] }),
    });
    assert.match((await run("pack", "add", "old")).stderr, /format 2, from a newer AlgoLab/);
    assert.equal(readFileSync(path("home/packs/course/pack.json"), "utf8"), newer);
    const listed = await run("list");
    assert.deepEqual([listed.status, /format 2/.test(listed.stderr)], [0, true]);
  });
});

describe("the knapsack example", () => {
  needsTools("gcc", "python3");
  const example = resolve(__dirname, "../../docs/examples/knapsack");

  it("verifies", async () =>
    assert.deepEqual(
      failures(await user().run("pack", "verify", example, "--trust", "--json")),
      [],
    ));

  it("runs its module only on the user's word, and asks again when that changes", async () => {
    const { run, path } = user();
    cpSync(example, path("pack"), { recursive: true });
    await run("pack", "add", "pack");
    assert.match((await run("list")).stdout, /knapsack\/greedy/);
    assert.match((await run("new", "knapsack/greedy", "k")).stderr, /holds JavaScript/);
    await run("pack", "add", "pack", "--trust");
    await run("new", "knapsack/greedy", "k");
    const [{ verdict, violations }] = (await run("run", "k", "--json", "--html", "k.html")).json
      .cases;
    assert.deepEqual([verdict, violations[0].kind], ["infeasible", "overweight"]);

    writeFileSync(path("pack/knapsack.js"), "\nthrow new Error('changed');");
    await run("pack", "add", "pack");
    assert.match((await run("run", "k")).stderr, /holds JavaScript/);
    assert.match((await run("run", "k", "--trust")).stderr, /knapsack\.js:2: .*changed/);
  });

  it("diagnoses by its rule", async () => {
    const words = ["check", "bag-5", "a.txt", "--exercise", "knapsack/greedy", "--pack", example];
    const { json } = await user({ "a.txt": "1 0 0 0 0" }).run(...words, "--trust", "--json");
    assert.deepEqual(
      [json.cases[0].verdict, json.cases[0].departure.step],
      ["not-the-algorithm", 1],
    );
  });
});
