import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCase } from "../../src/judge/execution";
import { setUp } from "../../src/judge/setup";
import { languageFiles, languages } from "../../src/model/language";
import { openCatalog } from "../../src/packs/catalog";
import { starterText } from "../../src/packs/material";
import { buildProgram } from "../../src/run/build";
import { buildVersion, versionsOf } from "../../src/scripts/targets/versions";
import { searches } from "../../src/search/algorithms";
import { exerciseFolder } from "../support/lab";
import { scratch } from "../support/scratch";
import { needsTools } from "../support/tools";

const exerciseOf = (id) => openCatalog().exercise(id);
const judge = (exercise, program, subject, parameters) =>
  runCase(program, setUp(exercise, subject, { parameters }), { seconds: 100 });

async function firstFailure(exercise, version, folder) {
  const program = await buildVersion(exercise, version, folder);
  for (const subject of exercise.cases()) {
    const { report } = await judge(exercise, program, subject);
    if (report.verdict !== "passed") return report;
  }
  return null;
}

describe("the second course", () => {
  needsTools("gcc");

  for (const { id } of searches) {
    it(`${id} passes correct programs, and fails the starter and typical mistakes`, async () => {
      const exercise = exerciseOf(id);
      const { correct, wrong } = versionsOf(exercise);
      const starter = { name: "starter", source: starterText(exercise, "c") };
      const verdicts = await Promise.all(
        [...correct, starter, ...wrong].map(async (version) => {
          const failure = await firstFailure(exercise, version, scratch());
          const judged = ["below-target", "not-the-algorithm"].includes(failure?.verdict);
          return [version.name, failure ? (judged ? "fails" : failure.message) : "passes"];
        }),
      );
      assert.deepEqual(verdicts, [
        ...correct.map(({ name }) => [name, "passes"]),
        ...[starter, ...wrong].map(({ name }) => [name, "fails"]),
      ]);
    });
  }

  describe("in every language", () => {
    needsTools("g++", "python3", "javac");

    async function outcome(id, language, edit) {
      const exercise = exerciseOf(id);
      const folder = exerciseFolder(id, undefined, language);
      const camel = ["java", "javascript"].includes(language);
      const source = edit(starterText(exercise, language), { camel, language });
      writeFileSync(join(folder, languageFiles[language].solver), source);
      const buildFolder = join(folder, ".algolab");
      const { program, report } = await buildProgram({ folder, recipe: { language }, buildFolder });
      assert.deepEqual([report.ok, report.sourceMessages], [true, []], report.log);
      const subject = exercise.cases()[1];
      const { attempt } = await judge(exercise, program, subject, { trials: 4000 });
      assert.ok(exercise.algorithm.replay(subject.instance, attempt).steps > 0);
      const lines = attempt.reported.map(({ word, values }) => [word, ...values]);
      return { answer: attempt.answer, lines: lines.sort((a, b) => a[0].localeCompare(b[0])) };
    }

    const gaussian = (source, { camel, language }) => {
      const name = camel ? "randomGaussian" : "random_gaussian";
      return source.replace(
        "delta <= 0",
        `delta <= ${language === "javascript" ? "lab." : ""}${name}()`,
      );
    };
    const tabu = (source) =>
      source
        .replace("report_round(length)", "report_tabu_move(length, start)")
        .replace("reportRound(length)", "reportTabuMove(length, start)")
        .replace("reportRound,", "reportTabuMove,");

    for (const [id, edit] of [
      ["tsp/annealing", gaussian],
      ["tsp/tabu-search", tabu],
      ["packing/order-search", (source) => source],
    ]) {
      it(`${id}'s starter gives the same answer and reports`, async () => {
        const [c, ...others] = await Promise.all(languages.map((one) => outcome(id, one, edit)));
        for (const { answer, lines } of others) {
          assert.deepEqual(answer, c.answer);
          assert.equal(lines.length, c.lines.length);
          const close = (a, b) => a === b || Math.abs(a - b) <= 2e-3 + 1e-5 * Math.abs(a);
          const differing = lines.find((line, k) => !line.every((a, j) => close(a, c.lines[k][j])));
          assert.equal(differing, undefined);
        }
      });
    }
  });
});
