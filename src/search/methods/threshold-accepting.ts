import { t } from "@vscode/l10n";
import { tourSearch } from "../method";
import { alpha, amount } from "../parameters";
import { Demon, Threshold } from "../parts/acceptance";
import { constant, geometric, linear } from "../parts/schedules";
import { Walk } from "../parts/walk";
import { delugeFault, recordFault, thresholdFault } from "../reports/limits";
import { readTrials } from "../reports/trials";
import { demonCap, demonFactor } from "./demon";
import { planWalk, scaled, twoOptMoves, walkParameters } from "./two-opt-walk";

const rules = ["threshold", "deluge", "record"] as const;

export const thresholdAccepting = tourSearch({
  id: "tsp/threshold-accepting",
  parameters: [
    ...walkParameters,
    { name: "rule", choices: rules },
    amount("threshold"),
    amount("margin"),
    alpha,
  ],
  plan(instance, given) {
    const walk = planWalk(instance, given);
    return {
      ...walk,
      rule: given.choice("rule", rules),
      threshold: given.number("threshold", scaled(instance, walk, 0.76, 0.72)),
      margin: given.number("margin", demonCap(instance, walk)),
      alpha: given.number("alpha", demonFactor(instance, walk)),
    };
  },
  search(instance, plan, random) {
    const moves = twoOptMoves(instance, plan, random);
    // The room under the water level is an annealed demon; that under record + margin, a bounded one.
    const { rule, schedule } = {
      threshold: { rule: new Threshold(plan.threshold), schedule: linear(plan.threshold) },
      deluge: { rule: new Demon(0, Infinity, 0, random), schedule: geometric(plan.alpha) },
      record: { rule: new Demon(plan.margin, plan.margin, 0, random), schedule: constant },
    }[plan.rule];
    return new Walk(moves, rule).follow(schedule, plan).best();
  },
  departure: ({ reported }, { rule }) =>
    ({ threshold: thresholdFault, deluge: delugeFault, record: recordFault })[rule](
      readTrials(reported),
    ),
  controlName: ({ rule }) =>
    ({ threshold: t("Threshold"), deluge: t("Water level"), record: t("Margin") })[rule],
});
