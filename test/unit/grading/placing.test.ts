import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { folderEntries, unpack } from "../../../src/grading/intake/files";
import { placeFiles } from "../../../src/grading/intake/placing";
import { scratch } from "../../support/scratch";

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
