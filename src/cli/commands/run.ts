import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { runSolver } from "../../judge/folder";
import type { RunEvent } from "../../judge/judged";
import { remark, showProgress } from "../printing";
import { report } from "../report";
import { runOptionsOf, solverOf, withSolverFlags, type SolverFlags } from "../solver-flags";

function progressLine(): (event: RunEvent) => void {
  const done = new Set<number>();
  let total = 0;
  return (event) => {
    if (event.kind === "planned") total = event.cases.length;
    if (event.kind === "judged") done.add(event.index);
    showProgress(
      event.kind === "planned"
        ? t("Building…")
        : t("Running: {done} of {total} cases", { done: done.size, total }),
    );
  };
}

export function define(command: Command): void {
  withSolverFlags(command)
    .description(t("build a solver, run it on the cases and judge it"))
    .action(async (dir: string | undefined, flags: SolverFlags) => {
      const options = { ...runOptionsOf(flags), onEvent: progressLine() };
      const { run, warning } = await runSolver(solverOf(dir, flags), options).finally(() =>
        showProgress(""),
      );
      await report(run, flags);
      if (warning) remark(t("This run was not kept in the history. {warning}", { warning }));
    });
}
