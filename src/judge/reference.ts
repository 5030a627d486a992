import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";
import type { Setup } from "./setup";

/** The reference solver's answer as a solver would print it, and the time that solving took. */
export function referenceAnswer(setup: Setup): { text: string; seconds: number } {
  const { problem, algorithm, instance, seed, parameters } = setup;
  if (!algorithm) throw new UserError(t("This exercise has no reference solver."));
  const start = performance.now();
  const answer = algorithm.solve(instance, { seed, parameters });
  const seconds = (performance.now() - start) / 1000;
  return { text: problem.writeAnswer(answer), seconds };
}
