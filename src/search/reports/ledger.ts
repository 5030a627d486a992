// A demon's accounts.
import { t } from "@vscode/l10n";
import type { Departure } from "../../model/report";
import { formatNumber } from "../../model/wording";
import { wrongDecision } from "./limits";
import { atTrial, change, firstProven, isUphill, linkedPairs, type Trial } from "./trials";

export interface DemonRule {
  /** Infinity for an annealed demon. */
  readonly cap: number;
  readonly noisy: boolean;
}

/** A trial, with what the demon held before and after it. */
interface Entry {
  readonly trial: Trial;
  readonly from: number;
  readonly to: number;
}

/** `full` is a holding at which the demon may be at its cap, and so gain nothing. */
function wrongEntry({ trial, from, to }: Entry, full: number): Departure | null {
  const { number, accepted, delta, slack } = trial;
  const words = {
    delta: formatNumber(Math.abs(delta)),
    from: formatNumber(from),
    to: formatNumber(to),
  };
  // Shrinking a debt raises it towards 0.
  if (accepted && isUphill(trial) && to > Math.max(0, from - delta) + slack) {
    return atTrial(
      number,
      t("the demon had {from} and must pay {delta} for this move, but then it has {to}.", words),
    );
  }
  if (accepted && delta < -slack && to === from && from < full) {
    return atTrial(
      number,
      t("this move saves {delta}, which goes to the demon, but it still has {to}.", words),
    );
  }
  return null;
}

function wrongSpending(trial: Trial, held: number): Departure | null {
  return wrongDecision(trial, held, t("the demon has {value}", { value: formatNumber(held) }));
}

/** A program may choose a cap of its own, so only a hoard far beyond any is a fault. */
function hoarding(trials: readonly Trial[], cap: number): (Departure | null)[] {
  const first = trials[0].control + Math.max(0, change(trials[0]));
  return trials
    .filter(({ accepted, control }) => !accepted && control > 3 * Math.max(cap, first))
    .map(({ number, control }) =>
      atTrial(
        number,
        t("the demon has {value}, but a bounded demon keeps no more than its first {cap}.", {
          value: formatNumber(control),
          cap: formatNumber(cap),
        }),
      ),
    );
}

export function demonFault(trials: readonly Trial[], { cap, noisy }: DemonRule): Departure | null {
  if (trials.length === 0) return null;
  const pairs = linkedPairs(trials);
  if (noisy) {
    // A demon reported with its noise added has no accounts; it shows by rising with no move.
    const idle = pairs.filter(([a, b]) => !a.accepted && !b.accepted && a.control > 0);
    if (idle.length < 30 || idle.some(([a, b]) => b.control > a.control + a.slack)) return null;
  }
  const most = trials.reduce((top, one) => (one.accepted ? top : Math.max(top, one.control)), 0);
  const full = cap === Infinity ? cap : 0.99 * most;
  const audit = (entries: Entry[], held: (trial: Trial) => number): Departure | null =>
    firstProven([
      ...entries.map((entry) => wrongEntry(entry, full)),
      ...(noisy ? [] : trials.map((trial) => wrongSpending(trial, held(trial)))),
      ...hoarding(trials, cap),
    ]);

  // The demon may be reported before it pays or after; one reading must hold throughout.
  const before = audit(
    pairs.map(([trial, next]) => ({ trial, from: trial.control, to: next.control })),
    (trial) => trial.control,
  );
  const after = audit(
    pairs.map(([last, trial]) => ({ trial, from: last.control, to: trial.control })),
    (trial) => trial.control + change(trial),
  );
  return before && after && before;
}
