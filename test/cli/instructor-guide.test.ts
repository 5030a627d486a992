import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readArchive } from "../../src/files/archive";
import { readCsv } from "../../src/files/csv";
import { algolab } from "../support/algolab";
import { cSolver, grade, smallPack, zip } from "../support/class";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { needsTools } from "../support/tools";

const [nf, nfdh] = ["packing/nf", "packing/nfdh"].map(
  (id) => (language?) => modelSolution(id, language),
);

describe("the instructor's guide", () => {
  needsTools("bwrap", "gcc");

  /** The step that the LMS does: one student hands in the guide's folder, solved. */
  async function download(cwd, env) {
    writeFileSync(join(cwd, "lab/nfdh/solver.c"), nfdh());
    await algolab(["hand-in", "lab/nfdh", "--out", "work.zip"], { cwd, env });
    const submissions = zip({
      "山田 太郎_11_assignsubmission_file/work.zip": readFileSync(join(cwd, "work.zip")),
      "山田 太郎_11_assignsubmission_file/nf (1).c": nf(),
      "Student Twelve_12_assignsubmission_file/nf.c": nf(),
      "Student Twelve_12_assignsubmission_file/nfdh.c": nf(),
    });
    writeFileSync(join(cwd, "submissions.zip"), submissions);
    cpSync("test/fixtures/lms/moodle.csv", join(cwd, "worksheet.csv"));
  }

  it("leads from nothing to grades", async () => {
    const [cwd, env] = [scratch(), { ALGOLAB_HOME: scratch() }];
    const guide = readFileSync("docs/instructor-guide.md", "utf8");
    for (const [, line] of guide.matchAll(/^algolab (.*)$/gm)) {
      if (line.startsWith("grade")) await download(cwd, env);
      const { status, stdout, stderr } = await algolab(line.split(" "), { cwd, env });
      assert.equal(status, 0, `${line}\n${stdout}${stderr}`);
    }
    const read = (name) => readFileSync(join(cwd, "grades", name));
    const columns = (name, ...wanted) =>
      readCsv(read(name).toString())
        .slice(1)
        .map((row) => wanted.map((at) => row[at]).join(" "));
    assert.deepEqual(columns("grades.csv", 0, 4, 6), ["12 10 no", "11 20 yes", "13 0 no"]);
    assert.deepEqual(columns("upload-to-moodle.csv", 4), ["100.00", "50.00", ""]);
    const pages = readArchive(read("upload-to-moodle-feedback.zip"), "feedback");
    assert.deepEqual(
      pages.map(({ path }) => path.split("_")[1]),
      ["11", "12"],
    );
    assert.match(
      Buffer.from(pages[1].bytes).toString(),
      /Student Twelve[^]*Not the algorithm[^]*<svg|<svg[^]*Not the algorithm/,
    );
    assert.doesNotMatch(
      Buffer.concat(pages.map(({ bytes }) => bytes)).toString(),
      /hidden-packing/,
    );
  });
});

describe("a generated class of 200", () => {
  needsTools("bwrap", "gcc", "g++", "python3", "javac");
  const broken = (files) => ({ "nf.c": nf(), ...files });
  /** What is handed in, its score, and the verdict on NFDH's first case. NF is worth 4, NFDH 6. */
  const kinds = [
    [{ "nf.c": nf(), "nfdh.c": nfdh() }, 10, "passed"],
    [{ "課題/NF (1).py": nf("python"), "課題/NFDH.py": nfdh("python") }, 10, "passed"],
    [
      {
        "a.zip": zip({
          "b.zip": zip({ "nfdh/solver.js": nfdh("javascript"), "__MACOSX/._x.c": "" }),
        }),
      },
      6,
      "passed",
    ],
    [{ "Nfdh.java": nfdh("java").replace("class Solver", "class Nfdh") }, 6, "passed"],
    [{ "nfdh.cpp": nfdh("cpp"), "blf.c": nf() }, 6, "passed"],
    [broken({ "nfdh_old.c": cSolver(""), "nfdh.c": nfdh() }), 10, "passed"],
    [broken({ "nfdh.c": nf() }), 4, "not-the-algorithm"],
    [
      broken({
        "nfdh.c": nfdh().replaceAll(
          "item_h[order[k - 1]] < item_h[i]",
          "item_w[order[k - 1]] < item_w[i]",
        ),
      }),
      4,
      "not-the-algorithm",
    ],
    [broken({ "nfdh.c": cSolver("") }), 4, "infeasible"],
    [broken({ "nfdh.c": cSolver("oops") }), 4, "build-failed"],
    [broken({ "nfdh.c": cSolver("*(volatile int *)0 = 1;") }), 4, "crashed"],
    [broken({ "nfdh.c": cSolver("for (;;) {}") }), 4, "timed-out"],
    [broken({ "nfdh.py": "while True: print('x' * 100000)" }), 4, "output-limit"],
    [broken({ "nfdh.py": "hoard = bytearray(3 << 30)" }), 4, "out-of-memory"],
    [broken({ "nfdh.py": "print('no idea')" }), 4, "bad-output"],
    [broken({ "nfdh.c": Buffer.from([0x7f, 0x8b, 0, 255, 7]) }), 4, "build-failed"],
    [broken({ "nfdh.zip": "PK\x03\x04 cut off" }), 4, null],
    [{ "main.c": nfdh() }, 0, null],
    [{ "report.pdf": "%PDF" }, 0, null],
    [{ "onlinetext.html": "" }, 0, null],
  ];
  const nameOf = (id) => (id === 7 ? "=1+1" : `学生 ${id}`);
  const out = scratch();
  let graded;

  before(async () => {
    const files = Array.from({ length: 200 }, (_, id) =>
      Object.entries(kinds[id % kinds.length][0]).map(([path, content]) => [
        `${nameOf(id)}_${id}_assignsubmission_file_/${path}`,
        content,
      ]),
    );
    const folder = scratch({ "class.zip": zip(Object.fromEntries(files.flat())) });
    graded = await grade(
      join(folder, "class.zip"),
      out,
      "--pack",
      smallPack({ timeFactors: { python: 30, java: 30, javascript: 30 } }),
    );
  });

  it("gets the expected marks and verdicts", () => {
    assert.equal(graded.results.students.length, 200);
    for (const { id, score, maxScore, passed, exercises } of graded.results.students) {
      const [, expected, verdict] = kinds[id % kinds.length];
      assert.deepEqual(
        [id, score, maxScore, passed, exercises[1].cases.at(0)?.verdict ?? null],
        [id, expected, 10, expected >= 6, verdict],
      );
    }
  });

  it("has whatever was not placed listed for the instructor", () => {
    const noted = kinds.flatMap((_, id) => (graded.student(String(id)).notes.length > 0 ? id : []));
    assert.deepEqual(noted, [4, 5, 16, 17, 18, 19]);
    assert.match(graded.read("index.html"), /main\.c was not graded/);
  });

  it("has a grades.csv that a spreadsheet reads as text", () =>
    assert.match(
      graded.read("grades.csv"),
      /^\ufeffid,name,packing\/nf,packing\/nfdh,score,[^]*\n7,'=1\+1,4,0,4,10,no,/,
    ));

  it("has a page for each student, and no dead link in the overview", () => {
    assert.equal(readdirSync(join(out, "feedback")).length, 200);
    const links = [...graded.read("index.html").matchAll(/href="([^"#]*)/g)].map((m) => m[1]);
    assert.ok(links.length > 1000);
    assert.deepEqual(
      links.filter((link) => !existsSync(join(out, decodeURIComponent(link)))),
      [],
    );
  });
});
