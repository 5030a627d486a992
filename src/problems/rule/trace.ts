import { t } from "@vscode/l10n";
import type { Trace } from "../../model/algorithm";
import type { Instance, Problem } from "../../model/problem";
import { formatNumber } from "../../model/wording";
import { first, isAllowed, variantsOf } from "./moves";
import type { Move, Question, Rule } from "./rule";
import { atStep, plainScene } from "./telling";

function play<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
  instance: I,
  choices: readonly number[],
  variant: number,
): Trace {
  const state = rule.begin(instance, { seed: 1, variant });
  const accepted: number[] = [];
  let begun: Move = [];
  let step = 1;
  let refusal: string | null = null;
  const ask = (): Question | undefined =>
    first(rule.allowed(state)) ? rule.ask?.(state, begun) : undefined;

  let question = ask();
  for (const choice of choices) {
    if (!question) break;
    const option = question.options.find((offered) => offered.choice === choice);
    if (!option || !isAllowed(rule, state, option.move)) {
      const reason = option ? rule.objection(state, option.move) : t("that is not on offer now.");
      refusal = atStep(step, reason);
      break;
    }
    accepted.push(choice);
    begun = option.partial ? option.move : [];
    if (!option.partial) {
      rule.make(state, option.move);
      step++;
    }
    question = ask();
  }

  const focus = { made: begun.length > 0 ? begun : null, allowed: [] };
  const scene = rule.scene?.(state, focus) ?? plainScene(rule, problem, instance, state);
  const finished = (): string => {
    const { objective } = problem.check(instance, Float64Array.from(rule.answer(state)));
    return t("Done: no move is left. {objective}: {value}.", {
      objective: problem.objectiveName(),
      value: formatNumber(objective ?? 0),
    });
  };
  return {
    frame: {
      caption: question ? atStep(step, question.prompt) : finished(),
      scene: { ...scene, layers: [...scene.layers, ...(question?.layers ?? [])] },
    },
    options: (question?.options ?? []).map(({ choice, label }) => ({ choice, label })),
    accepted,
    refusal,
    done: !question,
  };
}

/** A student may follow any variant of the definition, so the one that accepts most is shown. */
export function traceOf<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
  instance: I,
  choices: readonly number[],
): Trace {
  return variantsOf(rule)
    .map((variant) => play(rule, problem, instance, choices, variant))
    .reduce((best, trace) => (trace.accepted.length > best.accepted.length ? trace : best));
}
