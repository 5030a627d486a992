// What a program says that it did, in its `step` lines.
import { t } from "@vscode/l10n";
import type { Attempt } from "../../model/algorithm";
import type { Answer, Instance } from "../../model/problem";
import type { Departure } from "../../model/report";
import { first, isAllowed, variantsOf } from "./moves";
import type { Move, Rule } from "./rule";
import { atStep } from "./telling";

/** The moves that a replay steps through. */
export interface Story<State> {
  begin(): State;
  readonly moves: readonly Move[];
  /** A step after them that cannot be made. */
  readonly ending: { readonly made: Move | null; readonly message: string } | null;
  /** The first step that is wrong. */
  readonly departure: number | null;
}

function reportedStory<I extends Instance, State>(
  rule: Rule<I, State>,
  instance: I,
  answer: Answer,
  steps: readonly Move[],
  variant: number,
): Story<State> {
  const begin = (): State => rule.begin(instance, { seed: 1, variant });
  const state = begin();
  const moves = [];
  let departure: number | null = null;
  for (const values of steps) {
    const step = moves.length + 1;
    const move = rule.fromStep?.(state, values, answer);
    if (!move) {
      const text = t(
        "your program reported “step {values}”, which repeats an earlier step or is no move on this instance.",
        { values: values.slice(0, 5).join(" ") },
      );
      const ending = { made: null, message: atStep(step, text) };
      return { begin, moves, ending, departure: departure ?? step };
    }
    if (departure === null && !isAllowed(rule, state, move)) departure = step;
    moves.push(move);
    rule.make(state, move);
  }
  return { begin, moves, ending: null, departure };
}

/** The reported steps, under the reading of the rule that they follow longest. */
export function toldStory<I extends Instance, State>(
  rule: Rule<I, State>,
  instance: I,
  { answer, reported }: Attempt,
): Story<State> | null {
  const steps = reported.filter(({ word }) => word === "step").map(({ values }) => [...values]);
  const stories = (rule.fromStep && steps.length > 0 ? variantsOf(rule) : [])
    .map((variant) => reportedStory(rule, instance, answer, steps, variant))
    .sort((a, b) => (b.departure ?? steps.length + 1) - (a.departure ?? steps.length + 1));
  return stories.at(0) ?? null;
}

/**
 * The first wrong move of a story that leaves none out. With one missing, often the start of a
 * tour, a move that was right can look wrong.
 */
export function wrongStep<I extends Instance, State>(
  rule: Rule<I, State>,
  story: Story<State>,
): Departure | null {
  const { moves, ending, departure } = story;
  if (departure === null || ending) return null;
  const state = story.begin();
  for (const move of moves.slice(0, departure - 1)) rule.make(state, move);
  const message = atStep(departure, rule.objection(state, moves[departure - 1]));
  for (const move of moves.slice(departure - 1)) rule.make(state, move);
  return first(rule.allowed(state)) ? null : { step: departure, message };
}
