// Rules under which an uphill move is accepted exactly when it stays within a limit.
import { t } from "@vscode/l10n";
import type { Departure } from "../../model/report";
import { formatNumber } from "../../model/wording";
import { atTrial, firstProven, isUphill, type Trial } from "./trials";

/** Downhill moves are not judged: programs report a move that changes nothing in many ways. */
export function wrongDecision(trial: Trial, room: number, limit: string): Departure | null {
  const { number, length, delta, accepted, slack } = trial;
  if (!isUphill(trial) || (accepted ? delta <= room + slack : delta >= room - slack)) return null;
  const words = { delta: formatNumber(delta), length: formatNumber(length + delta), limit };
  return atTrial(
    number,
    accepted
      ? t("you accepted a move that adds {delta}, for a length of {length}, but {limit}.", words)
      : t("you refused a move that adds {delta}, for a length of {length}, but {limit}.", words),
  );
}

export function thresholdFault(trials: readonly Trial[]): Departure | null {
  return firstProven(
    trials.map((trial) => {
      const limit = t("the threshold is {value}", { value: formatNumber(trial.control) });
      return wrongDecision(trial, trial.control, limit);
    }),
  );
}

export function delugeFault(trials: readonly Trial[]): Departure | null {
  // What is far below every tour is not the level, but perhaps the room under it.
  if (trials.some(({ control, best }) => control <= best / 2)) return null;
  return firstProven(
    trials.map((trial) => {
      const limit = t("the water level is {value}", { value: formatNumber(trial.control) });
      return wrongDecision(trial, trial.control - trial.length, limit);
    }),
  );
}

/** Until the search has gone downhill, the reports may not have shown its best tour. */
const settlingTrials = 50;

export function recordFault(trials: readonly Trial[]): Departure | null {
  return firstProven(
    trials.map((trial) => {
      const { number, best, length, control } = trial;
      if (number <= settlingTrials) return null;
      // Some programs report the limit itself in place of the margin.
      const most = control >= best ? control : best + control;
      const limit = t("the record of {best} and the margin allow {value}", {
        best: formatNumber(best),
        value: formatNumber(most),
      });
      return wrongDecision(trial, most - length, limit);
    }),
  );
}

export function greedyFault(trials: readonly Trial[]): Departure | null {
  const limit = t("greedy acceptance never goes uphill");
  return firstProven(trials.map((trial) => wrongDecision(trial, 0, limit)));
}
