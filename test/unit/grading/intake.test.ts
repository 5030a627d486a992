import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderEntries, unpack } from "../../../src/grading/intake/files";
import { placeFiles } from "../../../src/grading/intake/placing";
import { readSubmissions } from "../../../src/grading/intake/submissions";
import { zip } from "../../support/class";
import { scratch } from "../../support/scratch";

/** A zip as Japanese Windows writes it: 課題 in Shift_JIS, and no flag for UTF-8. */
function shiftJisZip(name, content) {
  const bytes = Buffer.from(zip({ [name.replace("課題", "QQQQ")]: content })).toString("latin1");
  return Buffer.from(bytes.replaceAll("QQQQ", "\x89\xdb\x91\xe8"), "latin1");
}

describe("reading submissions", () => {
  const read = (place) => {
    const { layout, submissions, strays } = readSubmissions(place, (name) => name === "nfdh");
    const students = submissions.map(
      ({ id, name, late, files }) =>
        `${id}|${name}${late ? "|late" : ""}: ${files.map(({ path }) => path).join(", ")}`,
    );
    return [layout, ...students, ...strays.map((path) => `stray ${path}`)];
  };
  const check = (title, files, expected) => {
    it(`${title}, zipped`, () =>
      assert.deepEqual(read(join(scratch({ "all.zip": zip(files) }), "all.zip")), expected));
    it(`${title}, unzipped`, () => assert.deepEqual(read(scratch(files)), expected));
  };

  check(
    "folders, archives and lone files",
    { "a/nf.c": "", "a/.git/x.c": "", "b.zip": zip({ "x/nf.py": "" }), "c.c": "", "list.xlsx": "" },
    ["folders", "a|a: nf.c", "b|b: b.zip/x/nf.py", "c|c: c.c", "stray list.xlsx"],
  );
  check(
    "Moodle's folders",
    {
      "山田 太郎_11_assignsubmission_file_/nf.c": "",
      "山田 太郎_11_assignsubmission_onlinetext_/onlinetext.html": "",
      "Ann O'Neil_12_assignsubmission_file/w.zip": shiftJisZip("課題/nf.c", ""),
      "__MACOSX/Ann O'Neil_12_assignsubmission_file/._w.zip": "",
    },
    ["moodle", "12|Ann O'Neil: w.zip/課題/nf.c", "11|山田 太郎: nf.c"],
  );
  check(
    "Moodle's flat names, inside a folder",
    {
      "hw/A B_7_assignsubmission_file_nf_2.c": "",
      "hw/Default group_assignsubmission_file_a.c": "",
    },
    ["moodle", "7|A B: nf_2.c", "Default group|Default group: a.c"],
  );
  check(
    "Canvas's names",
    {
      "doejane_101_9001_nf-1.c": "",
      "doejane_101_9002_2_nfdh.c": "",
      "roerick_LATE_102_9003_w.zip": zip({ "in.zip": zip({ "nf.c": "", "__MACOSX/._nf.c": "" }) }),
      "poe_103_text.html": "",
      "_104_9004_nf.c": "",
    },
    [
      "canvas",
      "104|104: nf.c",
      "101|doejane: 2_nfdh.c, nf-1.c",
      "103|poe: ",
      "102|roerick|late: w.zip/in.zip/nf.c",
    ],
  );
  check("Canvas's anonymous names", { "LATE_anon_aB3x9_77_nf.c": "", "anon_12345_78_nf.c": "" }, [
    "canvas",
    "aB3x9|anon|late: nf.c",
    "12345|anon: nf.c",
  ]);
  check(
    "folders that look like Canvas's files",
    { "s_2024_01_kim/nf.c": "", "s_2024_02_lee/nf.c": "" },
    ["folders", "s_2024_01_kim|s_2024_01_kim: nf.c", "s_2024_02_lee|s_2024_02_lee: nf.c"],
  );
  check("a name that starts with a dot", { ". Sari_5_assignsubmission_file/nf.c": "" }, [
    "moodle",
    "5|. Sari: nf.c",
  ]);
  check("a single student", { "a/nfdh/solver.c": "" }, ["folders", "a|a: nfdh/solver.c"]);

  it("drops the folder that a zip wraps the class in", () => {
    const folder = scratch({ "all.zip": zip({ "week1/a/x.c": "", "week1/b/x.c": "" }) });
    assert.deepEqual(read(join(folder, "all.zip")), ["folders", "a|a: x.c", "b|b: x.c"]);
  });

  it("keeps a student whose folder is empty", () => {
    const folder = scratch({ "a/x.c": "" });
    mkdirSync(join(folder, "b"));
    assert.deepEqual(read(folder), ["folders", "a|a: x.c", "b|b: "]);
  });

  it("refuses a folder with no students", () =>
    assert.throws(() => read(scratch({ "notes.txt": "" })), /holds no submissions/));

  it("follows no link", () => {
    const folder = scratch({ "model/nf.c": "secret", "a/readme": "" });
    symlinkSync(join(folder, "model/nf.c"), join(folder, "a/nf.c"));
    symlinkSync(join(folder, "model"), join(folder, "a/nfdh"));
    const { files, notes } = unpack(folderEntries(join(folder, "a")));
    assert.deepEqual(files, []);
    assert.match(notes.join(), /nf\.c was not read\. It is a link.*nfdh was not read/);
  });

  for (const [title, bytes, cause] of [
    ["a damaged archive", () => zip({ "nf.c": "x".repeat(99) }).subarray(0, 40), /damaged|cut off/],
    ["a path that leaves its archive", () => zip({ "../../nf.c": "" }), /\.\.\/nf\.c/],
    [
      "endless nesting",
      () => [1, 2, 3, 4, 5].reduce((z) => zip({ "z.zip": z }), zip({})),
      /nested/,
    ],
    ["gzip under a source's name", () => zip({ "nf.c": [0x1f, 0x8b] }), /not text/],
    ["a huge source", () => zip({ "nf.c": Buffer.alloc(2 ** 21) }), /too large/],
  ])
    it(`notes ${title} and reads the rest`, () => {
      const { files, notes } = unpack(folderEntries(scratch({ "w.zip": bytes(), "z.c": "" })));
      assert.deepEqual(
        files.map(({ path }) => path),
        ["z.c"],
      );
      assert.match(notes.join(), cause);
    });
});

describe("placing a student's files", () => {
  const course = Object.entries({
    "packing/nf": "Next fit",
    "packing/nfdh": "Next fit decreasing height",
    "packing/blf": "Bottom left",
    "packing/blf-by-area": "Bottom left by area",
    "tsp/nearest-neighbor": "Nearest neighbour",
    "tsp/two-opt": "2-opt",
  }).map(([id, title]) => ({ id, title, track: id.split("/")[0] }));
  const all = course.map(({ id }) => id);
  const one = ["packing/nfdh"];
  const manifest = (name) => JSON.stringify({ format: 1, exercise: `packing/${name}` });
  const place = (files, graded) =>
    placeFiles(unpack(folderEntries(scratch(files))), graded, course);

  const check = (title, graded, files, expected, note = /^$/) =>
    it(title, () => {
      const { versions, notes } = place(files, graded);
      const placed = [...versions].map(
        ([id, solvers]) => `${id.split("/")[1]}: ${solvers.map(({ path }) => path).join(", ")}`,
      );
      assert.deepEqual(placed, expected);
      assert.match(notes.join(" "), note);
    });

  for (const [name, exercise] of Object.entries({
    "nfdh (1).c": "nfdh",
    "ＮＦ.C": "nf",
    "課題2_nf_山田.py": "nf",
    "s123nfdh.cpp": "nfdh",
    "next_fit.py": "nf",
    "BLF_by_area.c": "blf-by-area",
    "NearestNeighbour.java": "nearest-neighbor",
    "2opt-final.js": "two-opt",
    "twoopt.c": "two-opt",
    "lab/packing/nfdh/solver.c": "nfdh",
    "nf_and_nfdh/nf/main.c": "nf",
  }))
    check(`knows ${name}`, all, { [name]: "" }, [`${exercise}: ${name}`]);

  check(
    "reads the manifest",
    all,
    { "a/solver.c": "", "a/lab.h": "", "a/algolab.json": manifest("blf") },
    ["blf: a/solver.c"],
  );
  check(
    "prefers a chosen name to the manifest",
    all,
    { "solver.c": "1", "nfdh.c": "2", "algolab.json": manifest("nf") },
    ["nfdh: nfdh.c", "nf: solver.c"],
  );
  check(
    "says when only the title tells",
    all,
    { "solver (1).c": "// Next fit decreasing height\n" },
    ["nfdh: solver (1).c"],
    /by the title/,
  );
  check(
    "lists what nothing names",
    all,
    { "info.c": "" },
    [],
    /info\.c was not graded: nothing tells/,
  );
  check(
    "lists what names two exercises",
    all,
    { "nf_blf.c": "", "x.c": "" },
    [],
    /nf_blf\.c was not graded/,
  );
  check("takes the only source", one, { "kadai.py": "", "lab.py": "", "report.pdf": "" }, [
    "nfdh: kadai.py",
  ]);
  check(
    "takes the only source, saying if it seems wrong",
    one,
    { "blf.c": "" },
    ["nfdh: blf.c"],
    /seems to be for packing\/blf/,
  );
  check(
    "lists the wrong exercise",
    one,
    { "nf.c": "1", "nfdh.c": "2" },
    ["nfdh: nfdh.c"],
    /nf\.c was not graded: it is for packing\/nf\./,
  );
  check(
    "grades two versions",
    all,
    { "nf.c": "1", "nf (1).c": "2" },
    ["nf: nf (1).c, nf.c"],
    /several versions/,
  );
  check("takes equal versions for one", all, { "nf.c": "1", "old/nf.c": "1" }, ["nf: nf.c"]);
  check(
    "bounds the versions",
    all,
    Object.fromEntries([..."12345"].map((k) => [`nf${k}.c`, k])),
    ["nf: nf2.c, nf3.c, nf4.c, nf5.c"],
    /not graded: nf1\.c/,
  );
  check(
    "drops scratch files before the solver",
    all,
    Object.fromEntries(["solver", "t1", "t2", "t3", "t4"].map((k) => [`nf/${k}.c`, k])),
    ["nf: nf/t2.c, nf/t3.c, nf/t4.c, nf/solver.c"],
    /not graded: nf\/t1\.c/,
  );
  check(
    "tries an unnamed source too, when one exercise is graded",
    one,
    { "nfdh/solver.c": "1", "answer.c": "2" },
    ["nfdh: answer.c, nfdh/solver.c"],
    /several versions/,
  );
  for (const name of ["lab-2.py", "Lab.java"])
    check(`takes a lone ${name} for a solver`, one, { [name]: "1" }, [`nfdh: ${name}`]);
  check(
    "does not take the boilerplate for one",
    one,
    { "lab-2.py": readFileSync("templates/python/core.py") },
    [],
    /no solver .* lab-2\.py/,
  );
  check(
    "keeps a solver of any name that a script imports",
    one,
    { "kadai.py": "run(solve)", "plot.py": "import kadai" },
    ["nfdh: kadai.py, plot.py"],
    /several versions/,
  );
  check("notes an empty submission", one, {}, [], /^Nothing was handed in/);
  check(
    "notes a submission with no source",
    one,
    { "nfdh.docx": "" },
    [],
    /no solver .* nfdh\.docx/,
  );
  check(
    "notes an archive that it cannot open",
    all,
    { "nf.c": "", "rest.rar": "" },
    ["nf: nf.c"],
    /rest\.rar/,
  );
  check(
    "keeps a solver that a test imports",
    all,
    { "nf.py": "import heap", "heap.py": "", "test.py": "import nf" },
    ["nf: nf.py"],
    /test\.py was not graded/,
  );
  check(
    "keeps a solver that another builds on",
    all,
    { "nf.py": "1", "nfdh.py": "from nf import pack" },
    ["nf: nf.py", "nfdh: nfdh.py"],
  );

  const built = (files) =>
    place(files, one)
      .versions.get(one[0])
      .map((solver) => solver.files);
  it("brings a solver's own headers, and never its boilerplate", () => {
    const source = '#include "lab.h"\n#include "heap.h"';
    const files = {
      "x.c": source,
      "lab.h": "",
      "heap.h": '#include "sort.c"',
      "sort.c": "",
      "no.h": "",
    };
    assert.deepEqual(
      built(files)
        .flat()
        .map(({ path }) => path),
      ["solver.c", "heap.h", "sort.c"],
    );
  });

  it("lets no older version replace a Java solver, and no inner class its main one", () => {
    const source = "class Solver {\nclass Item {}\nHeap heap; void main() {} }";
    const files = { "Solver-1.java": source, "Solver.java": "", "Heap.java": "Solver owner;" };
    const [main, ...rest] = built(files)[0];
    assert.equal(Buffer.from(main.bytes).toString(), source);
    assert.deepEqual(
      rest.map(({ path }) => path),
      ["Heap.java"],
    );
  });

  it("renames a Java class with its file", () => {
    const [[main]] = built({ "Nfdh.java": "public class Nfdh { Nfdh() {} }" });
    assert.equal(Buffer.from(main.bytes).toString(), "public class Solver { Solver() {} }");
  });
});
