// Rules under which an uphill move is accepted by chance.
import { t } from "@vscode/l10n";
import type { Departure } from "../../model/report";
import { formatNumber } from "../../model/wording";
import { atTrial, firstProven, isUphill, type Trial } from "./trials";

/** The most probable that a correct program is accused in one case. */
const falseAlarm = 1e-9;
/** The rival explanations: the odds of every acceptance are e to one of these powers times greater. */
const tilts = [-4, -2, -1, -0.5, 0.5, 1, 2, 4];

function chanceOf({ delta, control }: Trial, firstOrder: boolean): number {
  if (control <= 0) return 0;
  return firstOrder ? Math.max(0, 1 - delta / control) : Math.exp(-delta / control);
}

/**
 * A program that takes every likely move and no other, as one does that draws its random number
 * only once, accepts about the right number in all. So the two kinds are also counted apart.
 */
const groups = [
  { holds: () => true, name: () => t("uphill moves") },
  { holds: (chance: number) => chance >= 0.5, name: () => t("small uphill moves") },
  { holds: (chance: number) => chance < 0.5, name: () => t("large uphill moves") },
];

/**
 * Each tilt's likelihood ratio has mean 1 for a correct program, however its trials depend on each
 * other, so by Markov's inequality it exceeds 1/p with probability at most p. This needs the trials
 * to be chosen for reporting without a look at the decision, as the boilerplate chooses them.
 */
function isUnexplained(chances: readonly number[], accepted: number): boolean {
  return tilts.some((tilt) => {
    const expected = chances.reduce((sum, p) => sum + Math.log1p(p * Math.expm1(tilt)), 0);
    return tilt * accepted - expected > Math.log((groups.length * tilts.length) / falseAlarm);
  });
}

function wrongRate(uphill: readonly Trial[], moves: string, firstOrder: boolean): Departure | null {
  const chances = uphill.map((trial) => chanceOf(trial, firstOrder));
  const accepted = uphill.filter((trial) => trial.accepted).length;
  if (!isUnexplained(chances, accepted)) return null;
  const message = t(
    "Of {count} {moves} reported you accepted {accepted}, but {formula} at the temperatures reported would accept about {expected}.",
    {
      count: formatNumber(uphill.length),
      moves,
      accepted: formatNumber(accepted),
      formula: firstOrder ? "1 − Δ/T" : "exp(−Δ/T)",
      expected: formatNumber(Math.round(chances.reduce((sum, p) => sum + p, 0))),
    },
  );
  return { step: uphill[uphill.length - 1].number, message };
}

export function rateFault(trials: readonly Trial[], firstOrder = false): Departure | null {
  const uphill = trials.filter(isUphill);
  // A program that reports only the moves it makes gives no fair sample, but few of those moves are
  // far-fetched. With the exponent's sign wrong, many are.
  const farFetched = uphill.filter((trial) => chanceOf(trial, firstOrder) < Math.exp(-10)).length;
  if (trials.every((trial) => trial.accepted) && farFetched < 20 + uphill.length / 20) return null;
  const faults = groups.map(({ holds, name }) => {
    const group = uphill.filter((trial) => holds(chanceOf(trial, firstOrder)));
    return wrongRate(group, name(), firstOrder);
  });
  return faults.find((fault) => fault) ?? (firstOrder ? impossibleAcceptance(uphill) : null);
}

/** The margin is for a temperature that was lowered between deciding and reporting. */
function impossibleAcceptance(uphill: readonly Trial[]): Departure | null {
  return firstProven(
    uphill
      .filter(({ accepted, delta, control }) => accepted && delta > 1.1 * control)
      .map(({ number, delta, control }) =>
        atTrial(
          number,
          t("you accepted a move that adds {delta}, but at T = {value} its 1 − Δ/T is negative.", {
            delta: formatNumber(delta),
            value: formatNumber(control),
          }),
        ),
      ),
  );
}
