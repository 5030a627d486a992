import { t } from "@vscode/l10n";
import type { ReportedLine } from "../../model/problem";
import type { Departure } from "../../model/report";
import { formatNumber } from "../../model/wording";
import { linesOf } from "./lines";

/** A `move` line: one trial of a search that accepts or refuses. */
export interface Trial {
  readonly number: number;
  /** Before the move. */
  readonly length: number;
  readonly best: number;
  readonly delta: number;
  readonly control: number;
  readonly accepted: boolean;
  /** Differences up to this may be rounding, single precision included. */
  readonly slack: number;
}

/** A slip between deciding and reporting can show once or twice; a wrong rule shows often. */
const proofs = 3;

export function change(trial: Trial): number {
  return trial.accepted ? trial.delta : 0;
}

export function isUphill(trial: Trial): boolean {
  return trial.delta > trial.slack;
}

/** Trials in a row whose lengths show that no unreported move lies between them. */
export function linkedPairs(trials: readonly Trial[]): [Trial, Trial][] {
  return trials
    .slice(1)
    .map((second, index): [Trial, Trial] => [trials[index], second])
    .filter(([first, second]) => {
      const unexplained = second.length - first.length - change(first);
      return second.number === first.number + 1 && Math.abs(unexplained) <= first.slack;
    });
}

/**
 * The reported trials, whether the program gives its length before or after each move. There are
 * none where the report itself is at fault: lengths that do not follow from the Δs, or a control
 * left at the starter's 0. That says nothing against the search.
 */
export function readTrials(reported: readonly ReportedLine[]): Trial[] {
  const before = linesOf(reported, "move", 6).map(
    ([number, length, best, delta, control, accepted]): Trial => {
      const slack = 1e-6 * (Math.abs(length) + Math.abs(control));
      return { number, length, best, delta, control, accepted: accepted !== 0, slack };
    },
  );
  if (before.every(({ control }) => control === 0)) return [];
  const after = before.map((trial) => ({ ...trial, length: trial.length - change(trial) }));
  const moves = (trials: readonly Trial[]): number =>
    linkedPairs(trials).filter(([first]) => Math.abs(change(first)) > first.slack).length;
  const [early, late] = [moves(before), moves(after)];
  return Math.max(early, late) < proofs ? [] : early >= late ? before : after;
}

export function atTrial(step: number, text: string): Departure {
  return { step, message: t("Trial {trial}: {text}", { trial: formatNumber(step), text }) };
}

/** The first of the faults, where there are enough to be sure. */
export function firstProven(faults: readonly (Departure | null)[]): Departure | null {
  const found = faults.filter((fault) => fault !== null);
  return found.length < proofs ? null : found.reduce((a, b) => (b.step < a.step ? b : a));
}
