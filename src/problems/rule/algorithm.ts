import type { Algorithm, Attempt, Diagnosis } from "../../model/algorithm";
import type { Instance, Problem } from "../../model/problem";
import { nameMistake } from "./mistakes";
import { first } from "./moves";
import { replayOf } from "./replay";
import type { Rule } from "./rule";
import { walkTowards } from "./search";
import { toldStory, wrongStep } from "./story";
import { departureOf } from "./telling";
import { traceOf } from "./trace";

function follow<I extends Instance, State>(
  rule: Rule<I, State>,
  instance: I,
  seed: number,
): ArrayLike<number> {
  const state = rule.begin(instance, { seed, variant: 0 });
  for (let move; (move = first(rule.allowed(state)));) rule.make(state, move);
  return rule.answer(state);
}

function diagnose<I extends Instance, State>(
  rule: Rule<I, State>,
  instance: I,
  attempt: Attempt,
): Diagnosis {
  const { answer } = attempt;
  const walk = walkTowards(rule, instance, answer);
  if (walk.outcome !== "departs") return { kind: walk.outcome };
  // The answer shows where a slip first has an effect; the program's own steps show the slip.
  const told = toldStory(rule, instance, attempt);
  const departure = (told && wrongStep(rule, told)) ?? {
    step: walk.path.length + 1,
    message: departureOf(rule, instance, answer, walk).message,
  };
  const mistake = nameMistake(rule.mistakes ?? [], instance, answer);
  return { kind: "departs", departure: { ...departure, ...(mistake && { mistake }) } };
}

/** Derives the reference solver, the diagnosis, the replay and the trace from one rule. */
export function algorithmFromRule<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
): Algorithm<I> {
  return {
    id: rule.id,
    solve: (instance, { seed }) =>
      Float64Array.from(rule.solve?.(instance) ?? follow(rule, instance, seed)),
    diagnose: (instance, attempt) => diagnose(rule, instance, attempt),
    replay: (instance, attempt) => replayOf(rule, problem, instance, attempt),
    ...(rule.ask && {
      trace: (instance: I, choices: readonly number[]) => traceOf(rule, problem, instance, choices),
    }),
  };
}
