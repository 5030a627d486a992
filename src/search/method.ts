import type { Algorithm, ParameterDefinition, Parameters } from "../model/algorithm";
import type { Instance } from "../model/problem";
import { Random } from "../model/random";
import { indices } from "../problems/order";
import type { TspInstance } from "../problems/tsp/instance";
import { readGiven, type Given } from "./parameters";

/** What tells one search from another. `Plan` is its parameters, all present and typed. */
export interface Method<I extends Instance, Plan extends Parameters> {
  readonly id: string;
  readonly parameters: readonly ParameterDefinition[];
  plan(instance: I, given: Given): Plan;
  search(instance: I, plan: Plan, random: Random): ArrayLike<number>;
}

export function searchAlgorithm<I extends Instance, Plan extends Parameters>(
  method: Method<I, Plan>,
): Algorithm<I> {
  const plan = (instance: I, given: Parameters): Plan =>
    method.plan(instance, readGiven(method.parameters, given));
  return {
    id: method.id,
    parameters: method.parameters,
    completeParameters: (instance, given) => ({ ...given, ...plan(instance, given) }),
    solve: (instance, { seed, parameters }) =>
      Float64Array.from(method.search(instance, plan(instance, parameters), new Random(seed))),
    diagnose: () => ({ kind: "follows" }),
  };
}

export function tourSearch<Plan extends Parameters>(
  method: Method<TspInstance, Plan>,
): Algorithm<TspInstance> {
  return searchAlgorithm({
    ...method,
    // Three cities have only one tour, and so no move.
    search: (instance, plan, random) =>
      instance.size < 4 ? indices(instance.size) : method.search(instance, plan, random),
  });
}
