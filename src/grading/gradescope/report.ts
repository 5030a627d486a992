import { t } from "@vscode/l10n";
import { failsExercise } from "../../model/report";
import { headline, verdictName } from "../../model/wording";
import { describeHidden, meanGap, type MarkedCase } from "../marking";
import type { MarkedExercise, MarkedStudent } from "../marking";

interface Test {
  readonly name: string;
  readonly number: string;
  readonly status: "passed" | "failed";
  readonly visibility: "visible" | "hidden";
  readonly output: string;
  readonly score?: number;
  readonly max_score?: number;
}

/** Gradescope's results.json. */
export interface GradescopeResults {
  readonly score: number;
  readonly output: string;
  readonly stdout_visibility: "hidden";
  readonly tests: readonly Test[];
  readonly leaderboard: readonly { name: string; value: number; order: "asc" }[];
}

function caseLines(cases: readonly MarkedCase[]): string[] {
  return cases.map(
    ({ report }) => `${report.instance}: ${verdictName(report.verdict)}. ${report.message}`,
  );
}

function visibleOutput({ solver, build, cases }: MarkedExercise): string[] {
  if (!solver) return [t("No solver was found for it")];
  if (cases.length === 0) return [t("Not graded yet")];
  if (build?.ok === false) return [verdictName("build-failed"), build.log];
  return [
    headline(cases.map(({ report }) => report)),
    ...caseLines(cases.filter(({ hidden }) => !hidden)),
    describeHidden(cases) ?? "",
  ];
}

function testsOf(marked: MarkedExercise, index: number): Test[] {
  const { title, points } = marked.task.exercise;
  const hidden = marked.cases.filter((one) => one.hidden);
  const scored: Test = {
    name: title,
    number: String(index + 1),
    status: marked.passed ? "passed" : "failed",
    visibility: "visible",
    output: visibleOutput(marked).join("\n").trim(),
    score: marked.score,
    max_score: points,
  };
  const forInstructor: Test = {
    name: t("{title}: hidden cases", { title }),
    number: `${index + 1}.1`,
    status: hidden.some(({ report }) => failsExercise(report)) ? "failed" : "passed",
    visibility: "hidden",
    output: marked.obstacle ?? caseLines(hidden).join("\n"),
  };
  return hidden.length > 0 || marked.obstacle !== null ? [scored, forInstructor] : [scored];
}

export function gradescopeResults({ score, notes, exercises }: MarkedStudent): GradescopeResults {
  return {
    score,
    output: notes.join("\n"),
    stdout_visibility: "hidden",
    tests: exercises.flatMap(testsOf),
    leaderboard: exercises.flatMap(({ task, passed, cases }) => {
      const value = meanGap(cases.flatMap(({ hidden, report }) => (hidden ? [] : [report])));
      const name = t("{title}: mean gap in per cent", { title: task.exercise.title });
      return passed && value !== null ? [{ name, value, order: "asc" as const }] : [];
    }),
  };
}
