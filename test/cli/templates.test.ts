import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { productPath } from "../../src/files/locations";
import { filesUnder } from "../../src/files/tree";
import { languageFiles, languages } from "../../src/model/language";
import { Random } from "../../src/model/random";
import { starterText } from "../../src/packs/material";
import { distanceFunction } from "../../src/problems/tsp/instance";
import { tsp } from "../../src/problems/tsp/problem";
import { builtIn, execute, solverFolder, standalone } from "../support/templates";
import { needsTools } from "../support/tools";

const tools = { c: ["gcc"], cpp: ["g++"], python: ["python3"], java: ["javac"], javascript: [] };
const numbers = (text) => text.trim().split(/\s+/).map(Number);

const inC = (body) => `#include "lab.h"\nvoid solve(void) {\n${body}\n}\n`;
const inPython = (body) => `from lab import *\ndef solve():${body}\nrun(solve)\n`;
const inJava = (body) => `public class Solver extends Lab {
  public static void main(String[] args) { start(); ${body} finish(); } }`;
const inJavaScript = (body) => `const lab = require("./lab.js");
  lab.run(() => { with (lab) { ${body} } });`;

// Each prints its random numbers, parameters and distances, and reports a step. It stores no
// answer, and dies without tidying up when the parameter `end` says so.
const tspBody = String.raw`
  printf("%.17g ", random_unit());
  printf("%d\n", random_below(1000000));
  int list[] = {0, 1, 2, 3, 4};
  shuffle(list, 5);
  for (int k = 0; k < 5; k++) printf("%d ", list[k]);
  printf("\n%.17g %s\n", parameter("trials", 2.5), word_parameter("rule", "plain"));
  for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) printf("%.17g ", distance(i, j));
  printf("\n\xe9\x83\xbd\xe5\xb8\x82\n");
  report_step(2);
  if (strcmp(word_parameter("end", ""), "crash") == 0) _Exit(9);`;
const tspProbes = {
  c: inC(tspBody),
  cpp: `#include <algorithm>\n#include <iterator>\nusing namespace std;\n${inC(tspBody)}`,
  python: inPython(String.raw`
    print(random_unit(), random_below(1000000))
    values = [0, 1, 2, 3, 4]
    shuffle(values)
    print(*values)
    print("%.17g" % parameter("trials", 2.5), word_parameter("rule", "plain"))
    print(*[distance(i, j) for i in range(n) for j in range(n)])
    print("\u90fd\u5e02")
    report_step(2)
    if word_parameter("end", "") == "crash": os._exit(9)`),
  java: inJava(String.raw`
    System.out.println(randomUnit() + " " + randomBelow(1000000));
    int[] list = {0, 1, 2, 3, 4};
    shuffle(list);
    for (int value : list) System.out.print(value + " ");
    String trials = String.valueOf(parameter("trials", 2.5)).replace(".0", "");
    System.out.println("\n" + trials + " " + wordParameter("rule", "plain"));
    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) System.out.print(distance(i, j) + " ");
    System.out.println("\n\u90fd\u5e02");
    reportStep(2);
    if (wordParameter("end", "").equals("crash")) Runtime.getRuntime().halt(9);`),
  javascript: inJavaScript(String.raw`
    console.log(randomUnit(), randomBelow(1000000));
    const list = [0, 1, 2, 3, 4];
    shuffle(list);
    console.log(...list);
    console.log(parameter("trials", 2.5), wordParameter("rule", "plain"));
    console.log(...tour.flatMap((_, i) => tour.map((_, j) => distance(i, j))));
    console.log("\u90fd\u5e02");
    reportStep(2);
    if (wordParameter("end", "") === "crash") process.kill(process.pid, "SIGKILL");`),
};

// Each colours a vertex by its degree, plus 10 if it is next to vertex 0.
const coloringProbes = {
  c: inC("for (int v = 0; v < n; v++) color[v] = neighbor_count[v] + 10 * adjacent(v, 0);"),
  python: inPython(" color[:] = [len(neighbors[v]) + 10 * adjacent(v, 0) for v in range(n)]"),
  java: inJava(
    "for (int v = 0; v < n; v++) color[v] = neighbors[v].length + (adjacent(v, 0) ? 10 : 0);",
  ),
  javascript: inJavaScript(
    "neighbors.forEach((list, v) => color[v] = list.length + 10 * adjacent(v, 0));",
  ),
};

const points = "0 0\r\n1.5 2\r\n-1e1 3.3\r\n";
const cities = `3 real\r\n${points}`;

for (const language of languages) {
  describe(`the ${languageFiles[language].name} templates`, () => {
    needsTools(...tools[language]);

    for (const [id, expected] of [
      ["tsp/nearest-neighbor", [0, 1, 2, 3, 4, 5, 6]],
      ["tsp/two-opt", new Random(1).shuffle([0, 1, 2, 3, 4, 5, 6])],
      ["packing/nf", Array(14).fill(0)],
      ["coloring/seq", Array(8).fill(0)],
    ]) {
      it(`give ${id} a short starter that runs without AlgoLab and without a warning`, () => {
        const exercise = builtIn(id);
        const starter = starterText(exercise, language);
        assert.ok(starter.split("\n").length < 30);
        const run = standalone(solverFolder(id, language, starter), language);
        const { status, stdout, stderr } = run(
          exercise.problem.writeInput(exercise.sample().instance),
        );
        assert.deepEqual([status, stderr, numbers(stdout)], [0, "", expected]);
      });
    }

    describe("under AlgoLab", () => {
      let folder, run;
      before(() => {
        folder = solverFolder("tsp/two-opt", language, tspProbes[language]);
        run = standalone(folder, language);
      });
      function probe(input, env = {}) {
        const result = run(input, { ALGOLAB_OUT: "answer.txt", ...env });
        const answer = readFileSync(join(folder, "answer.txt"), "utf8");
        return { ...result, log: result.stdout.split("\n"), answer };
      }

      it("draw the same random numbers as the reference solvers", () => {
        for (const seed of [undefined, 0, -7, 2 ** 40 + 2 ** 31 + 5]) {
          const { log } = probe(cities, { ALGOLAB_SEED: seed });
          const random = new Random(seed ?? 1);
          assert.deepEqual(numbers(log[0]), [random.unit(), random.below(1e6)]);
          assert.deepEqual(numbers(log[1]), random.shuffle([0, 1, 2, 3, 4]));
        }
      });

      it("read parameters, fall back without them, and refuse a word for a number", () => {
        assert.equal(probe(cities).log[2], "2.5 plain");
        const given = { ALGOLAB_PARAM_TRIALS: "2e3", ALGOLAB_PARAM_RULE: "deluge" };
        assert.equal(probe(cities, given).log[2], "2000 deluge");
        const { status, stderr } = probe(cities, { ALGOLAB_PARAM_TRIALS: "many" });
        assert.deepEqual([status, stderr], [1, "This parameter must be a number: trials\n"]);
      });

      it("measure every metric as the checker does", () => {
        const matrix = `3 matrix\n${points}0 7 8.5\n7 0 9\n8.5 9 0\n`;
        for (const input of [cities, `3 round\n${points}`, `3 ceil\n${points}`, matrix]) {
          const distance = distanceFunction(tsp.readInput(input));
          const expected = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => distance(i, j)));
          assert.deepEqual(numbers(probe(input).log[3]), expected);
        }
      });

      it("write -1 for what was never set, apart from the log", () => {
        assert.equal(probe(cities).answer, "step 2\n-1\n-1\n-1\n");
      });

      it("keep steps and Japanese text through a crash, under any code page", () => {
        const legacy = { LC_ALL: "C", PYTHONIOENCODING: "cp1252" };
        const { status, log, answer } = probe(cities, { ALGOLAB_PARAM_END: "crash", ...legacy });
        assert.notEqual(status, 0);
        assert.deepEqual([log[4], answer], ["都市", "step 2\n"]);
      });

      it("read the file that a debugger names", () => {
        writeFileSync(join(folder, "case.txt"), "1 real\n5 5");
        assert.equal(probe("", { ALGOLAB_IN: "case.txt" }).answer, "step 2\n-1\n");
      });

      it("say so when the input is cut short", () => {
        const { status, stderr } = run("3 real\n0 0\n");
        assert.deepEqual([status, stderr], [1, "The input ends too early.\n"]);
      });
    });

    if (language === "cpp") return;
    it("know adjacency in a small graph, and in one too large for a matrix", () => {
      const folder = solverFolder("coloring/seq", language, coloringProbes[language]);
      const run = standalone(folder, language);
      for (const size of [4, 200_000]) {
        const colors = numbers(run(`${size} 3\n0 1\n2 1\n${size - 1} 0\n`).stdout);
        assert.deepEqual(
          [colors.length, ...colors.slice(0, 3), colors.at(-1)],
          [size, 2, 12, 1, 11],
        );
      }
    });
  });
}

describe("the C boilerplate", () => {
  needsTools("gcc", "clang", "clang++");
  const ids = ["tsp/two-opt", "packing/nf", "coloring/seq"];

  it("draws no warning from other compilers and standards", () => {
    for (const id of ids) {
      const folder = solverFolder(id, "c", starterText(builtIn(id), "c"));
      for (const compiler of ["gcc -std=gnu2x -O2", "clang -std=c99", "clang++ -std=c++17 -xc++"]) {
        const command = `${compiler} -Wall -Wextra -c solver.c`.split(" ");
        const { status, stderr } = execute(command, folder);
        assert.deepEqual([status, stderr], [0, ""], `${compiler} on ${id}`);
      }
    }
  });

  it("leaves ordinary names to the student", () => {
    const names = "i j k x y w h W m d dist width height order best visited degree next step level";
    const globals = `int ${names.replaceAll(" ", ", ")};`;
    for (const id of ids) {
      const source = `${inC('int n = 1, index = 2; printf("%d", n + index);')}${globals}\n`;
      const { status, stderr } = execute(
        ["gcc", "-fsyntax-only", "solver.c"],
        solverFolder(id, "c", source),
      );
      assert.deepEqual([status, stderr], [0, ""]);
    }
  });
});

describe("templates and model solutions", () => {
  it("are ASCII, so that they compile under any code page", () => {
    const solutions = filesUnder(productPath("exercises")).filter((path) =>
      path.includes("solutions"),
    );
    const files = [
      ...filesUnder(productPath("templates")).map((path) => productPath("templates", path)),
      ...solutions.map((path) => productPath("exercises", path)),
    ];
    assert.ok(files.length > 70);
    assert.deepEqual(
      files.filter((file) => readFileSync(file).some((byte) => byte > 126)),
      [],
    );
  });
});
