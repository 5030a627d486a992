import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readArchive } from "../../src/files/archive";
import { algolab } from "../support/algolab";
import { exerciseFolder, modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";

const text = (...path) => readFileSync(join(...path), "utf8");

describe("algolab list", () => {
  it("names the exercises in the course's order", async () => {
    const ids = (await algolab(["list", "--json"])).json.exercises.map(({ id }) => id);
    assert.deepEqual(ids.slice(0, 1), ["tsp/nearest-neighbor"]);
    assert.ok(ids.indexOf("packing/nf") < ids.indexOf("packing/blf"));
    assert.match((await algolab(["list"])).stdout, /coloring\/rlf +\S/);
  });

  it("speaks Japanese by the locale", async () => {
    const env = { ALGOLAB_LANG: "", LC_ALL: "ja_JP.UTF-8" };
    assert.match((await algolab(["list"], { env })).stdout, /巡回セールスマン問題/);
  });
});

describe("algolab new", () => {
  it("scaffolds into the folder itself", async () => {
    const folder = join(scratch(), "実験 'one'");
    assert.equal((await algolab(["new", "packing/nfdh", folder, "--lang", "c"])).status, 0);
    const names = [".algolab", "README.md", "algolab.json", "figure.svg", "lab.h", "sample.txt"];
    assert.deepEqual(readdirSync(folder).sort(), [...names, "solver.c"]);
    const manifest = { format: 1, pack: "algolab", exercise: "packing/nfdh", language: "c" };
    assert.deepEqual(JSON.parse(text(folder, "algolab.json")), manifest);
    assert.equal(text(folder, ".algolab/.gitignore"), "*\n");
  });

  it("loses nothing when it is repeated or switches the language", async () => {
    const folder = exerciseFolder("packing/nf", "// mine");
    for (const language of ["c", "python", "c"]) {
      assert.equal((await algolab(["new", "packing/nf", folder, "--lang", language])).status, 0);
      assert.equal(JSON.parse(text(folder, "algolab.json")).language, language);
    }
    assert.equal(text(folder, "solver.c"), "// mine");
    assert.ok(existsSync(join(folder, "solver.py")));
  });

  it("refuses a folder of a newer format untouched", async () => {
    const folder = scratch({ "algolab.json": '{"format": 2}' });
    for (const words of [["new", "packing/nf"], ["run"], ["repair"]]) {
      const { status, stderr } = await algolab([...words, folder]);
      assert.equal(status, 2);
      assert.match(stderr, /algolab\.json: This file has format 2/);
    }
    assert.deepEqual(readdirSync(folder), ["algolab.json"]);
  });
});

describe("algolab repair", () => {
  it("renews the boilerplate, keeps the old one and leaves the solver alone", async () => {
    const folder = exerciseFolder("packing/nf", "// mine");
    const boilerplate = text(folder, "lab.h");
    writeFileSync(join(folder, "lab.h"), "// edited");
    rmSync(join(folder, "sample.txt"));
    assert.deepEqual((await algolab(["repair", folder, "--json"])).json.written, [
      "sample.txt",
      "lab.h",
    ]);
    const found = ["lab.h", "lab.h.old", "solver.c"].map((name) => text(folder, name));
    assert.deepEqual(found, [boilerplate, "// edited", "// mine"]);
  });
});

describe("algolab hand-in", () => {
  it("zips the sources by exercise", async () => {
    const folders = [exerciseFolder("packing/nf"), exerciseFolder("coloring/seq", "#", "python")];
    const out = join(scratch(), "me.zip");
    await algolab(["hand-in", ...folders, "--out", out]);
    const paths = readArchive(readFileSync(out), out).map(({ path }) => path);
    assert.deepEqual(paths.sort(), [
      "coloring/seq/algolab.json",
      "coloring/seq/solver.py",
      "packing/nf/algolab.json",
      "packing/nf/solver.c",
    ]);
  });

  it("holds every file that the build takes, so that the grader can build it", async () => {
    const lab = scratch({
      "shared.h": "#include <stdio.h>\n",
      "nf/parts/solve.inc": modelSolution("packing/nf").replace('#include "lab.h"', ""),
      "nf/solver.c": '#include "lab.h"\n#include "../shared.h"\n#include "parts/solve.inc"\n',
    });
    const out = join(scratch(), "me.zip");
    await algolab(["new", "packing/nf", join(lab, "nf"), "--lang", "c"]);
    await algolab(["hand-in", join(lab, "nf"), "--out", out]);
    const submissions = scratch({ "me/me.zip": readFileSync(out) });
    const flags = ["--out", scratch(), "--exercise", "packing/nf", "--no-sandbox", "--json"];
    const [{ score, maxScore }] = (await algolab(["grade", submissions, ...flags])).json.students;
    assert.ok(score > 0 && score === maxScore);
  });
});

describe("what algolab cannot do", () => {
  for (const [words, cause] of [
    [["new", "nfdh"], /Did you mean packing\/nfdh/],
    [["new", "tsp/nearest-neighbour"], /Did you mean tsp\/nearest-neighbor/],
    [["new", "packing/nf", "--lang", "cobol"], /cobol/],
    [["rnu"], /unknown command 'rnu'/],
    [["run"], /no exercise folder/],
    [["run", "--seed", "x"], /whole number/],
    [["run", "--time-limit", "0"], /above 0/],
    [["run", "--param", "x"], /NAME=VALUE/],
    [["check", "items-7", "absent.txt"], /absent\.txt: There is no such file/],
    [["solve", "packing/nf", "cities-7"], /cities-7/],
    [["solve", "tsp/demon", "cities-7", "--param", "rule=imp"], /"imp", not one of/],
    [["list", "--pack", "absent"], /no pack "absent"/],
  ]) {
    it(`gets one line and status 2: ${words.join(" ")}`, async () => {
      const { status, stdout, stderr } = await algolab(words, { cwd: scratch() });
      assert.deepEqual([status, stdout], [2, ""]);
      assert.match(stderr, /^algolab: .*\n$/);
      assert.match(stderr, cause);
    });
  }
});
