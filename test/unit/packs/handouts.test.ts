import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { productPath } from "../../../src/files/locations";
import { judgeOutput } from "../../../src/judge/answer";
import { referenceAnswer } from "../../../src/judge/reference";
import { setUp } from "../../../src/judge/setup";
import { formatNumber } from "../../../src/model/wording";
import { builtIn, firstCourse } from "../../support/templates";

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const tableNumbers = (text) => all(text, /^\| \d.*/gm).map((row) => all(row, /[\d.]+/g).join(" "));
const edgesOf = (tour) => [...tour].map((city, k) => [city, tour.at(k - 1)].sort().join()).sort();

for (const id of firstCourse) {
  describe(`the material of ${id}`, () => {
    const path = (name) => productPath("exercises", id, name);
    const both = (stem) => [".md", ".ja.md"].map((end) => readFileSync(path(stem + end), "utf8"));

    it("works the sample to the answer that the reference gives and the figure shows", () => {
      const exercise = builtIn(id);
      const setup = setUp(exercise, exercise.sample());
      const reference = judgeOutput(setup, referenceAnswer(setup).text);
      const form = id.startsWith("tsp/") ? edgesOf : (answer) => [...answer];
      for (const handout of both("README")) {
        const { report, attempt } = judgeOutput(setup, all(handout, /```text\n([^`]+)/g)[0]);
        assert.equal(report.verdict, "passed");
        assert.deepEqual(form(attempt.answer), form(reference.attempt.answer));
        assert.deepEqual(all(handout, /\*\*([\d.]+)\*\*/g), [formatNumber(report.objective)]);
      }
    });

    it("has the same sections, numbers and figures in both languages", () => {
      const [english, japanese] = both("README").map((text) => ({
        sections: all(text, /^## /gm).length,
        numbers: tableNumbers(text),
        figures: all(text, /!\[.+\]\((.+)\)/g),
      }));
      assert.deepEqual(japanese, english);
      assert.ok(english.figures.length > 0 && english.numbers.length > 0);
      for (const figure of english.figures) assert.ok(existsSync(path(figure)), figure);
    });

    it("hints up to pseudocode, and only then at speed, in both languages", () => {
      const [english, japanese] = both("hints").map((text) =>
        all(text, /^## (.+)/gm).map((heading) => {
          if (heading.endsWith(" {speed}")) return "speed";
          return /^(Pseudocode|擬似コード)$/.test(heading) ? "pseudocode" : "nudge";
        }),
      );
      assert.match(english.join(" "), /^(nudge )+pseudocode( speed)+$/);
      assert.deepEqual(japanese, english);
    });
  });
}
