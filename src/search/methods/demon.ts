import { t } from "@vscode/l10n";
import type { TspInstance } from "../../problems/tsp/instance";
import { tourSearch } from "../method";
import { alpha, amount, rounded } from "../parameters";
import { Demon } from "../parts/acceptance";
import { neighborLists } from "../parts/neighbors";
import { constant, geometric } from "../parts/schedules";
import { Walk } from "../parts/walk";
import { demonFault, type DemonRule } from "../reports/ledger";
import { readTrials } from "../reports/trials";
import { planWalk, scaled, twoOptMoves, walkParameters, type WalkPlan } from "./two-opt-walk";

const rules = ["bounded", "annealed", "random-bounded", "random-annealed"] as const;

function ruleOf(plan: { rule: string; demon: number }): DemonRule {
  const cap = plan.rule.endsWith("bounded") ? plan.demon : Infinity;
  return { cap, noisy: plan.rule.startsWith("random") };
}

export function demonCap(instance: TspInstance, plan: WalkPlan): number {
  return scaled(instance, plan, 0.97, 0.67);
}

/**
 * A demon holds about one temperature's worth, so each e-folding takes one unit of entropy out of
 * the tour, and a city has about the logarithm of its choice of partners. Shrinking any slower
 * leaves the tour hot when the trials run out; any faster wastes them.
 */
export function demonFactor(instance: TspInstance, plan: WalkPlan): number {
  const { size } = instance;
  const { moves, trials, epoch } = plan;
  const partners = moves === "uniform" ? size : neighborLists(instance, plan).cities.length / size;
  // The excess over equilibrium was found by experiment.
  const excess = { near: 1.07, swept: 1.9, uniform: 1 + (4 * size * size) / trials }[moves];
  const folds = size * Math.max(2.6, Math.log(partners) * excess);
  return 1 - rounded(Math.min(1, (folds * epoch) / trials));
}

export const demon = tourSearch({
  id: "tsp/demon",
  parameters: [
    ...walkParameters,
    { name: "rule", choices: rules },
    amount("demon"),
    amount("noise"),
    alpha,
  ],
  plan(instance, given) {
    const walk = planWalk(instance, given);
    const rule = given.choice("rule", rules);
    return {
      ...walk,
      rule,
      demon: given.number("demon", demonCap(instance, walk)),
      noise: given.number(
        "noise",
        scaled(instance, walk, 0.1, rule.endsWith("bounded") ? 0.1 : 0.2),
      ),
      alpha: given.number("alpha", demonFactor(instance, walk)),
    };
  },
  search(instance, plan, random) {
    const { cap, noisy } = ruleOf(plan);
    const rule = new Demon(plan.demon, cap, noisy ? plan.noise : 0, random);
    const walk = new Walk(twoOptMoves(instance, plan, random), rule);
    return walk.follow(cap === Infinity ? geometric(plan.alpha) : constant, plan).best();
  },
  departure: ({ reported }, plan) => demonFault(readTrials(reported), ruleOf(plan)),
  controlName: () => t("Demon"),
});
