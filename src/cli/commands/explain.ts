import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { explain, type Explanation } from "../../judge/explain";
import type { JudgedRun } from "../../judge/judged";
import { colors, print, printable, printJson, showProgress } from "../printing";
import { caseDetails, writePictures } from "../report";
import { runOptionsOf, solverOf, withSolverFlags, type SolverFlags } from "../solver-flags";

/** Longer instances and walks are for the viewer. */
const mostLines = 40;

/** The captions of the steps that were still right. */
function stepsBeforeDeparture({ algorithm, cases: [{ instance, attempt }] }: JudgedRun): string[] {
  const replay = algorithm?.replay?.(instance, attempt);
  const departure = replay?.departure ?? 0;
  if (!replay || departure < 1 || departure > mostLines) return [];
  return Array.from({ length: departure - 1 }, (_, step) => replay.frame(step + 1).caption);
}

function walkThrough({ run, counterexample, message }: Explanation, steps: string[]): string {
  if (!counterexample) return printable(message);
  const [{ report, attempt }] = run.cases;
  const block = (heading: string, text: string): string[] => {
    const lines = text.trimEnd().split("\n");
    if (text.trim() === "" || lines.length > mostLines) return [];
    return ["", colors.bold(heading), ...lines.map((line) => `  ${line}`)];
  };
  const { path, input } = counterexample;
  return [
    message,
    ...block(t("Input"), input),
    ...block(t("Your answer"), run.problem.writeAnswer(attempt.answer)),
    ...block(t("The steps that are right"), steps.join("\n")),
    "",
    ...caseDetails(report),
    ...(path ? ["", t("It is now one of your cases: {path}", { path })] : []),
  ].join("\n");
}

export function define(command: Command): void {
  withSolverFlags(command)
    .description(t("find a smallest instance on which a solver fails, and walk through it"))
    .action(async (dir: string | undefined, flags: SolverFlags) => {
      showProgress(t("Looking for a small counterexample…"));
      const explanation = await explain(solverOf(dir, flags), runOptionsOf(flags)).finally(() =>
        showProgress(""),
      );
      const { run, counterexample, message } = explanation;
      const steps = counterexample ? stepsBeforeDeparture(run) : [];
      if (flags.json) printJson({ counterexample, message, steps, ...run.report });
      else print(walkThrough(explanation, steps));
      process.exitCode = run.report.passed ? 0 : 1;
      await writePictures(run, flags);
    });
}
