import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { algolab, algolabScript } from "../support/algolab";
import { cSolver, grade, smallPack } from "../support/class";
import { exerciseFolder, modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { useSlurm } from "../support/slurm";
import { needsTools } from "../support/tools";

const nfdh = (language?) => modelSolution("packing/nfdh", language);
const python = (tag) => `${nfdh("python")}\n# ${tag}\n`;
const sixStudents = () =>
  scratch({
    ...Object.fromEntries([..."abcd"].map((id) => [`${id}/nfdh.py`, python(id)])),
    "e/nfdh.py": modelSolution("packing/nf", "python"),
    "f/nfdh.py": "def (",
  });
const sixScores = { a: 6, b: 6, c: 6, d: 6, e: 0, f: 0 };
const effort = ({ stdout }) => /run: (\d+)\. Unchanged.*: (\d+)/.exec(stdout).slice(1).map(Number);
const untimed = (results) => JSON.stringify(results).replace(/"seconds":[^,]*/g, "");

describe("algolab grade", () => {
  needsTools("bwrap", "gcc", "python3");
  const pack = ["--pack", smallPack()];

  it("regrades only what changed", async () => {
    const [students, out] = [sixStudents(), scratch()];
    assert.deepEqual((await grade(students, out, ...pack)).scores, sixScores);
    writeFileSync(join(students, "f/nfdh.py"), python("f"));
    rmSync(join(students, "a"), { recursive: true });
    const mended = await grade(students, out, "--pack", smallPack({ points: 5 }));
    assert.deepEqual(effort(mended), [1, 4]);
    assert.deepEqual(mended.scores, { b: 5, c: 5, d: 5, e: 0, f: 5 });
    assert.equal(existsSync(join(out, "feedback/a.html")), false);

    const harder = smallPack();
    writeFileSync(join(harder, "hidden/new.txt"), "2 5\n3 1\n3 2\n");
    const again = await grade(students, out, "--pack", harder);
    const casesOf = (graded) => graded.student("b").exercises[1].cases;
    assert.deepEqual(casesOf(again).slice(0, 2), casesOf(mended).slice(0, 2));
    assert.equal(casesOf(again).length, 4);
  });

  it("resumes after it is killed", async () => {
    const [students, out] = [sixStudents(), scratch()];
    const words = [algolabScript, "grade", students, "--out", out, ...pack, "--jobs", "1"];
    const child = spawn(process.execPath, words, { env: { ...process.env, TMPDIR: scratch() } });
    const records = join(out, ".algolab/records");
    const stored = () => (existsSync(records) ? readdirSync(records).length : 0);
    while (stored() < 3 && child.exitCode === null) await setTimeout(2);
    child.kill("SIGKILL");
    await once(child, "exit");
    const resumed = await grade(students, out, ...pack);
    assert.deepEqual(resumed.scores, sixScores);
    assert.ok(
      effort(resumed).every((count) => count > 0),
      resumed.stdout,
    );
  });

  it("runs a time-out again, alone, before it costs marks", async () => {
    const starts = join(scratch({ starts: "" }), "starts");
    const logged = (id) => `open("${starts}", "a").write("${id}")\n`;
    const slowOnce = `while open("${starts}").read().count("s") == 1: pass\n`;
    const students = scratch({
      "slow/nfdh.py": logged("s") + slowOnce + python("slow"),
      "endless/nfdh.py": `${logged("e")}while True: pass\n`,
    });
    const quick = ["--pack", smallPack({ seconds: 0.3, timeFactors: {} }), "--no-sandbox"];
    const { scores } = await grade(students, scratch(), ...quick, "--jobs", "2");
    assert.deepEqual(scores, { slow: 6, endless: 0 });
    // Three cases each, and then one more start each: a confirmed time-out ends the matter.
    const order = readFileSync(starts, "utf8");
    assert.deepEqual([order.length, [...order.slice(6)].sort().join("")], [8, "es"]);
  });

  it("gives partial credit on request, and the best of two versions", async () => {
    const students = scratch({
      "two/nfdh.py": "pass",
      "two/nfdh (1).py": python("two"),
      "part/nfdh.c": nfdh().replace("void solve(void) {", "$& if (n != 4) return;"),
      "none/report.pdf": "",
    });
    const graded = await grade(students, scratch(), ...pack, "--partial-credit");
    assert.deepEqual(graded.scores, { two: 6, part: 4, none: 0 });
    assert.deepEqual(
      graded.results.students.map(({ passed }) => passed),
      [false, false, true],
    );
  });

  it("says when a class in a further folder became one student", async () => {
    const students = scratch({ "week1/a/nfdh.py": python("a"), "week1/b/nfdh.py": "pass" });
    const { results } = await grade(students, scratch(), ...pack);
    assert.match(results.notes[0], /work of one student, "week1"/);
  });

  const fullMarks = async (files) => {
    const { scores } = await grade(scratch(files), scratch(), ...pack, "--exercise=packing/nfdh");
    for (const [id, score] of Object.entries(scores)) assert.equal(score, 6, id);
  };

  it("builds a solver with its other files, wherever they lie", () => {
    const module = nfdh("python").replace("run(solve)", "");
    return fullMarks({
      "below/solver.c": '#include "src\\All.inc"',
      "below/src/all.inc": nfdh().replace("lab.h", "../lab.h"),
      "above/nfdh/solver.c": '#include "../shared/solver.c"',
      "above/shared/solver.c": '#include "./all.h"\n#define ONLY_A_PART',
      "above/shared/all-1.h": nfdh(),
      "package/solver.py": "from lab import *\nfrom src.levels import solve\nrun(solve)",
      "package/src/levels.py": module,
      "module/main.py": "import lab, solver\nlab.run(solver.solve)",
      "module/solver.py": module,
      "script/solver.js": 'require("./src/all");',
      "script/src/all (1).js": `require("./none");${nfdh("javascript").replace("./lab", "../lab")}`,
      "script/src/none.js": "",
    });
  });

  describe("in Java", () => {
    needsTools("javac");

    it("starts a main class of any name, in any package", () =>
      fullMarks({
        "plain/Main.java": nfdh("java").replace("public class Solver", "class Main"),
        "project/src/kadai/App.java": `package kadai;
public class App { public static void main(String[] a) { Solver.main(a); } }`,
        "project/src/kadai/Solver.java": `package kadai;
class Solver extends Base {}`,
        "project/src/kadai/Base.java": nfdh("java").replaceAll("Solver", "Base"),
      }));
  });

  it("says when a failing solver came with an edited boilerplate", async () => {
    const folder = exerciseFolder("packing/nfdh", cSolver("mine();"));
    const given = readFileSync(join(folder, "lab.h"), "utf8");
    const students = scratch({
      "edited/nfdh.c": cSolver("mine();"),
      "edited/lab.h": `${given}void mine(void) {}`,
      "windows/nfdh.c": cSolver("mine();"),
      "windows/lab.h": given.replaceAll("\n", "\r\n"),
    });
    const { student } = await grade(students, scratch(), ...pack);
    assert.match(student("edited").notes.join(), /^lab\.h differs from the pack's/);
    assert.deepEqual(student("windows").notes, []);
  });

  it("gives a memory error the verdict that the student saw", async () => {
    const overrun = nfdh().replace(
      "void solve(void) {",
      '$& int *p = malloc(4 * n); p[n] = n; printf("%d", *(volatile int *)(p + n));',
    );
    const { student } = await grade(scratch({ "a/nfdh.c": overrun }), scratch(), ...pack);
    assert.equal(student("a").exercises[1].cases[0].verdict, "crashed");
  });

  it("leaves a mark out, and says why, where a toolchain is missing", async () => {
    const students = scratch({
      "a_1_5_nfdh.java": nfdh("java"),
      "b_2_6_nfdh.py": python("b"),
    });
    const out = scratch();
    const env = { ALGOLAB_JAVA_HOME: join(out, "none") };
    const { status, json } = await algolab(["grade", students, "--out", out, ...pack, "--json"], {
      env,
    });
    assert.equal(status, 0);
    assert.deepEqual(
      json.students.map(({ complete, passed }) => [complete, passed]),
      [
        [false, null],
        [true, true],
      ],
    );
    assert.match(json.students[0].notes[0], /could not be graded yet.*Java/);
    assert.match(
      readFileSync(join(out, "upload-to-canvas.csv"), "utf8"),
      /\na,1,,\r\nb,2,,6\.00\r\n/,
    );
  });

  it("ranks a disguised copy, with passages, but neither starters nor a well-known mistake", async () => {
    const [, , own, other] = readdirSync("test/fixtures/similarity/nfdh").map((name) =>
      readFileSync(join("test/fixtures/similarity/nfdh", name), "utf8"),
    );
    const unsorted = readFileSync("test/fixtures/similarity/nfdh/13.py", "utf8").replace(
      "-items[i][1]",
      "i",
    );
    const starter = readFileSync("templates/c/starters/packing.c", "utf8");
    const students = scratch({
      "a/nfdh.c": own,
      "<b>/nfdh.c": own.replaceAll("takasa", "height"),
      "c/nfdh.c": other,
      "f/nfdh.c": modelSolution("packing/nf"),
      "g/nfdh.py": unsorted,
      "d/nfdh.c": starter,
      "e/nfdh.c": `${starter}\n`,
    });
    const { results, scores, read } = await grade(
      students,
      scratch(),
      "--exercise",
      "packing/nfdh",
      "--no-memory-checks",
    );
    assert.deepEqual(
      results.similar.map((pair) => pair.students),
      [["<b>", "a"]],
    );
    assert.deepEqual(scores, { a: 10, "<b>": 10, c: 10, d: 0, e: 0, f: 0, g: 0 });
    assert.match(read(results.similar[0].page), /height\[best\][^]*takasa\[best\]/);
    assert.doesNotMatch(read("index.html") + read(results.similar[0].page), /<b>/);
  });

  for (const [title, files, flags, cause] of [
    ["a folder with somebody's files", { "index.html": "mine" }, [], /index\.html: Grading would/],
    [
      "results of a newer format",
      { "results.json": '{"format":2}', "grades.csv": "" },
      [],
      /newer/,
    ],
    [
      "an exercise outside the pack",
      {},
      ["--exercise", "tsp/two-opt"],
      /no exercise "tsp\/two-opt"/,
    ],
    ["a shard that does not exist", {}, ["--shard", "4/3"], /like 2\/8/],
  ])
    it(`refuses ${title}`, async () => {
      const out = scratch(files);
      const { status, stderr } = await algolab([
        "grade",
        scratch({ "a/nf.c": cSolver("") }),
        "--out",
        out,
        ...pack,
        ...flags,
      ]);
      assert.deepEqual([status, readdirSync(out).sort()], [2, Object.keys(files).sort()]);
      assert.match(stderr, cause);
    });

  describe("beyond one machine", () => {
    const slurm = useSlurm();
    const students = sixStudents();
    let whole;
    before(async () => (whole = await grade(students, scratch(), ...pack)));

    it("merges shards from separate disks to the same result", async () => {
      const out = scratch();
      for (const shard of ["1/2", "2/2"]) {
        const elsewhere = scratch();
        await algolab(["grade", students, "--out", elsewhere, ...pack, "--shard", shard]);
        cpSync(elsewhere, out, { recursive: true });
      }
      const merged = await grade(students, out, ...pack);
      assert.deepEqual(effort(merged), [0, 6]);
      assert.equal(untimed(merged.results), untimed(whole.results));
    });

    it("gets the same result from Slurm, although a shard is cancelled", async () => {
      const out = scratch();
      const running = algolab([
        "grade",
        students,
        "--out",
        out,
        ...pack,
        "--slurm",
        "--shards",
        "2",
        "--json",
      ]);
      let task = "";
      for (let tries = 0; !task && tries < 2000; tries++)
        [task] = (await slurm("squeue", "--noheader", "--array", "--format=%i")).split("\n");
      await slurm("scancel", task);
      const { json, stderr } = await running;
      assert.match(stderr, /6 of 6 done; .* 1 resubmitted/);
      assert.equal(untimed(json), untimed(whole.results));
    });
  });
});
