import { t } from "@vscode/l10n";
import { tourSearch } from "../method";
import { alpha, amount, rounded } from "../parameters";
import { Metropolis, Threshold } from "../parts/acceptance";
import { geometric } from "../parts/schedules";
import { Walk } from "../parts/walk";
import { rateFault } from "../reports/chances";
import { greedyFault } from "../reports/limits";
import { readTrials } from "../reports/trials";
import { planWalk, scaled, twoOptMoves, walkParameters } from "./two-opt-walk";

const acceptances = ["exponential", "linear", "greedy"] as const;

export const annealing = tourSearch({
  id: "tsp/annealing",
  parameters: [
    ...walkParameters,
    { name: "acceptance", choices: acceptances },
    amount("temperature"),
    alpha,
  ],
  plan(instance, given) {
    const walk = planWalk(instance, given);
    const acceptance = given.choice("acceptance", acceptances);
    // 1 − Δ/T lets far less through than exp(−Δ/T) does at the same temperature.
    const heat = acceptance === "linear" ? 2.2 : 1;
    const fall = walk.moves === "uniform" ? 5 : 10;
    return {
      ...walk,
      acceptance,
      temperature: given.number("temperature", scaled(instance, walk, 0.55 * heat, 0.37 * heat)),
      alpha: given.number("alpha", 1 - rounded(1 - fall ** (-walk.epoch / walk.trials))),
    };
  },
  search(instance, plan, random) {
    const rule =
      plan.acceptance === "greedy"
        ? new Threshold(0)
        : new Metropolis(plan.temperature, random, plan.acceptance === "linear");
    const walk = new Walk(twoOptMoves(instance, plan, random), rule);
    return walk.follow(geometric(plan.alpha), plan).best();
  },
  departure({ reported }, { acceptance }) {
    const trials = readTrials(reported);
    return acceptance === "greedy"
      ? greedyFault(trials)
      : rateFault(trials, acceptance === "linear");
  },
  controlName: () => t("Temperature"),
});
