import type { TspInstance } from "../../problems/tsp/instance";
import { tourSearch } from "../method";
import { alpha, amount, rounded } from "../parameters";
import { Demon } from "../parts/acceptance";
import { neighborLists } from "../parts/neighbors";
import { constant, geometric } from "../parts/schedules";
import { Walk } from "../parts/walk";
import { planWalk, scaled, twoOptMoves, walkParameters, type WalkPlan } from "./two-opt-walk";

const rules = ["bounded", "annealed", "random-bounded", "random-annealed"] as const;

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
    const bounded = plan.rule.endsWith("bounded");
    const noise = plan.rule.startsWith("random") ? plan.noise : 0;
    const rule = new Demon(plan.demon, bounded ? plan.demon : Infinity, noise, random);
    const walk = new Walk(twoOptMoves(instance, plan, random), rule);
    return walk.follow(bounded ? constant : geometric(plan.alpha), plan).best();
  },
});
