// What annealing, threshold accepting and the demons have in common: their moves and their budget.
import type { ParameterDefinition } from "../../model/algorithm";
import type { Random } from "../../model/random";
import type { TspInstance } from "../../problems/tsp/instance";
import { amount, count, rounded, type Given } from "../parameters";
import { Distances } from "../parts/distances";
import { neighborLists, spacing } from "../parts/neighbors";
import { randomTour } from "../parts/tour";
import { NearTwoOpt, UniformTwoOpt } from "../parts/two-opt-moves";
import type { Neighborhood } from "../parts/walk";

const kinds = ["near", "uniform", "swept"] as const;

export const walkParameters: readonly ParameterDefinition[] = [
  count("trials"),
  amount("radius"),
  { name: "moves", choices: kinds },
  { name: "neighbors", minimum: 1, maximum: 1000 },
  { name: "quadrant", minimum: 0, maximum: 100 },
  count("epoch"),
];

export type WalkPlan = Readonly<
  Record<"trials" | "radius" | "neighbors" | "quadrant" | "epoch", number> &
    Record<"moves", (typeof kinds)[number]>
>;

export function planWalk(instance: TspInstance, given: Given): WalkPlan {
  const uniform = given.number("radius", 1) === 0 && !given.has("neighbors");
  const moves = given.choice("moves", kinds, uniform ? "uniform" : "near");
  const radius = given.number("radius", 0);
  const trials = given.whole("trials", Math.min(5000 * instance.size, 50_000_000));
  return {
    trials,
    moves,
    radius: moves === "uniform" ? 0 : radius,
    // With a radius, only a city that has no other within it looks beyond.
    neighbors: given.whole("neighbors", radius > 0 ? 1 : 6),
    quadrant: given.whole("quadrant", radius > 0 || given.has("neighbors") ? 0 : 2),
    epoch: given.whole("epoch", Math.min(100, Math.ceil(trials / (40 * instance.size)))),
  };
}

/** A length in units of the instance's spacing: `near` for moves from lists, else `uniform`. */
export function scaled(
  instance: TspInstance,
  plan: WalkPlan,
  near: number,
  uniform: number,
): number {
  return rounded(spacing(instance) * (plan.moves === "uniform" ? uniform : near));
}

export function twoOptMoves(instance: TspInstance, plan: WalkPlan, random: Random): Neighborhood {
  const tour = randomTour(new Distances(instance), random);
  if (plan.moves === "uniform") return new UniformTwoOpt(tour, random);
  return new NearTwoOpt(
    tour,
    neighborLists(instance, plan),
    plan.moves === "swept" ? null : random,
  );
}
