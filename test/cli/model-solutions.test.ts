import assert from "node:assert/strict";
import { join } from "node:path";
import { judgeProgram } from "../../src/judge/run";
import { languageFiles, languages } from "../../src/model/language";
import { solutionText } from "../../src/packs/material";
import { buildProgram } from "../../src/run/build";
import { algolab } from "../support/algolab";
import { exerciseFolder, modelSolution } from "../support/lab";
import { needsPublicData, publicData } from "../support/public-data";
import { builtIn, firstCourse } from "../support/templates";
import { needsTools } from "../support/tools";

async function judge(id, language, source, cases) {
  const folder = exerciseFolder(id, source, language);
  const buildFolder = join(folder, ".algolab", "build");
  const build = await buildProgram({ folder, recipe: { language }, buildFolder });
  const run = { exercise: builtIn(id), build, cases, language, repeat: false };
  return (await judgeProgram(run)).report;
}

/** Whatever is not a proven pass without a remark on the source. */
const doubts = (cases) =>
  cases
    .filter((one) => one.verdict !== "passed" || one.undecided || one.sourceMessages.length > 0)
    .map(({ instance, verdict, message }) => `${instance}: ${verdict}: ${message}`);

describe("the first course", () => {
  needsTools("gcc", "g++", "python3", "javac");

  for (const id of firstCourse) {
    const exercise = builtIn(id);
    const solved = languages.filter((language) => solutionText(exercise, language) !== null);

    it(`has short model solutions of ${id} in C and Python, which the starter is not`, async () => {
      assert.ok(solved.includes("c") && solved.includes("python"));
      for (const language of solved) {
        assert.ok(solutionText(exercise, language).trimEnd().split("\n").length < 100, language);
      }
      // The templates' tests show that the starters give the same answer in every language.
      const report = await judge(id, "python", undefined, exercise.cases().slice(0, 3));
      const verdicts = report.cases.map(({ verdict }) => verdict);
      assert.ok(verdicts.includes("infeasible") || verdicts.includes("not-the-algorithm"));
    });

    for (const language of solved) {
      it(`passes ${id} with its ${languageFiles[language].name} model solution`, async () => {
        // C alone takes the challenges, where a slower language may run out of time unpunished.
        const largest = language === "c" ? Infinity : (exercise.challengeFrom ?? Infinity);
        const cases = exercise.cases().filter(({ instance }) => instance.size < largest);
        const report = await judge(id, language, solutionText(exercise, language), cases);
        assert.deepEqual([report.build.sourceMessages, doubts(report.cases)], [[], []]);
      });
    }
  }
});

describe("the core model solutions on public benchmarks", () => {
  needsTools("gcc");
  needsPublicData();
  const files = {
    tsp: ["tsplib/berlin52.tsp", "tsplib/pr2392.tsp"],
    packing: [1, 2, 3, 4, 5, 6, 7].map((number) => `strip/2dpacklib/BKW0${number}.ins2D`),
    coloring: ["dimacs/le450_15a.col", "dimacs/DSJC1000.1.col"],
  };

  for (const id of firstCourse.filter((one) => !/three|[bf]fdh|area|largest/.test(one))) {
    it(`pass ${id}`, async () => {
      const named = files[id.split("/")[0]];
      const flags = named.flatMap((file) => ["--instance", publicData(file)]);
      const folder = exerciseFolder(id, modelSolution(id));
      const { status, json } = await algolab(["run", folder, "--json", ...flags]);
      assert.deepEqual([status, json.cases?.length, doubts(json.cases)], [0, named.length, []]);
    });
  }
});
