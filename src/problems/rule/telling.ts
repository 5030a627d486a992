import { t } from "@vscode/l10n";
import type { Answer, Instance, Problem } from "../../model/problem";
import type { Scene } from "../../model/scene";
import { formatNumber } from "../../model/wording";
import { first, take } from "./moves";
import type { Focus, Move, Rule } from "./rule";
import { open, type Walk } from "./search";

/** More tied moves than this would only clutter a picture. */
const shownMoves = 40;

export function atStep(step: number, text: string): string {
  return t("Step {step}: {text}", { step: formatNumber(step), text });
}

/** Where a walk that departs ends: the move made, if one was, and what is wrong with it. */
export function departureOf<I extends Instance, State>(
  rule: Rule<I, State>,
  instance: I,
  answer: Answer,
  { variant, path }: Walk,
): { made: Move | null; message: string } {
  const { state, reading } = open(rule, instance, answer, variant, path);
  const made = reading.culprit ? reading.culprit() : first(reading.moves());
  const reason = made
    ? atStep(path.length + 1, rule.objection(state, made))
    : (rule.unfinished?.(state) ??
      t("The answer ends too soon. {next}", {
        next: atStep(path.length + 1, rule.describe(state, first(rule.allowed(state)) ?? [])),
      }));
  const remark = reading.remark?.(made);
  return { made, message: remark ? `${reason} ${remark}` : reason };
}

export function wrongMove<I extends Instance, State>(
  rule: Rule<I, State>,
  state: State,
  made: Move | null,
): Focus {
  return { made, allowed: take(rule.allowed(state), shownMoves) };
}

/** The problem's own picture of a state, for a rule that draws none. */
export function plainScene<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
  instance: I,
  state: State,
): Scene {
  return problem.scene(instance, Float64Array.from(rule.answer(state)), []);
}
