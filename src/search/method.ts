import type { Algorithm, Attempt, ParameterDefinition, Parameters } from "../model/algorithm";
import type { Instance, Problem } from "../model/problem";
import { Random } from "../model/random";
import type { Departure } from "../model/report";
import { indices } from "../problems/order";
import type { TspInstance } from "../problems/tsp/instance";
import { tsp } from "../problems/tsp/problem";
import { readGiven, type Given } from "./parameters";
import { progressReplay } from "./reports/progress";

/** What tells one search from another. `Plan` is its parameters, all present and typed. */
export interface Method<I extends Instance, Plan extends Parameters> {
  readonly id: string;
  readonly parameters: readonly ParameterDefinition[];
  plan(instance: I, given: Given): Plan;
  search(instance: I, plan: Plan, random: Random): ArrayLike<number>;
  /** Where the reported moves, or a feasible answer, break the rule. */
  departure?(attempt: Attempt, plan: Plan, instance: I): Departure | null;
  /** The name of the quantity that its solvers report with each trial. */
  controlName?(plan: Plan): string;
}

export function searchAlgorithm<I extends Instance, Plan extends Parameters>(
  problem: Problem<I>,
  method: Method<I, Plan>,
): Algorithm<I> {
  const plan = (instance: I, given: Parameters): Plan => method.plan(instance, readGiven(given));
  const departureOf = (instance: I, attempt: Attempt): Departure | null =>
    method.departure?.(attempt, plan(instance, attempt.parameters), instance) ?? null;
  return {
    id: method.id,
    parameters: method.parameters,
    completeParameters: (instance, given) => ({ ...given, ...plan(instance, given) }),
    solve: (instance, { seed, parameters }) =>
      Float64Array.from(method.search(instance, plan(instance, parameters), new Random(seed))),
    diagnose(instance, attempt) {
      const departure = departureOf(instance, attempt);
      return departure ? { kind: "departs", departure } : { kind: "follows" };
    },
    // A target holds only for the instance and the parameters that it was measured on.
    targets: () => null,
    replay(instance, attempt) {
      const { answer, reported, parameters } = attempt;
      const feasible = answer.length > 0 && problem.check(instance, answer).violations.length === 0;
      return progressReplay(problem, instance, {
        reported,
        answer: feasible ? answer : null,
        departure: feasible ? departureOf(instance, attempt) : null,
        controlName: method.controlName?.(plan(instance, parameters)) ?? null,
      });
    },
  };
}

export function tourSearch<Plan extends Parameters>(
  method: Method<TspInstance, Plan>,
): Algorithm<TspInstance> {
  return searchAlgorithm(tsp, {
    ...method,
    // Three cities have only one tour, and so no move.
    search: (instance, plan, random) =>
      instance.size < 4 ? indices(instance.size) : method.search(instance, plan, random),
  });
}
