import { t } from "@vscode/l10n";
import type { Attempt, Replay } from "../../model/algorithm";
import type { Answer, Instance, Problem } from "../../model/problem";
import type { Frame } from "../../model/scene";
import { isAllowed, variantsOf } from "./moves";
import type { Focus, Move, Rule } from "./rule";
import { open, walkTowards } from "./search";
import { atStep, departureOf, plainScene, wrongMove } from "./telling";

/** The moves that a replay steps through. */
interface Story<State> {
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

function storyOf<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
  instance: I,
  { answer, reported }: Attempt,
): Story<State> | null {
  const steps = reported.filter(({ word }) => word === "step").map(({ values }) => [...values]);
  const told = (rule.fromStep && steps.length > 0 ? variantsOf(rule) : [])
    .map((variant) => reportedStory(rule, instance, answer, steps, variant))
    .sort((a, b) => (b.departure ?? steps.length + 1) - (a.departure ?? steps.length + 1))
    .at(0);
  if (answer.length === 0) return told ?? null;

  const feasible = problem.check(instance, answer).violations.length === 0;
  if (!feasible && (told || !rule.readable?.(instance, answer))) return told ?? null;
  const walk = walkTowards(rule, instance, answer);
  // Steps that contradict the verdict were reported wrongly; the answer is what counts.
  const departs = walk.outcome === "departs";
  if (told && departs === (told.departure !== null)) return told;
  return {
    begin: () => open(rule, instance, answer, walk.variant).state,
    moves: walk.path,
    ending: departs ? departureOf(rule, instance, answer, walk) : null,
    departure: departs ? walk.path.length + 1 : null,
  };
}

export function replayOf<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
  instance: I,
  attempt: Attempt,
): Replay | null {
  if (rule.affordable?.(instance) === false) return null;
  const story = storyOf(rule, problem, instance, attempt);
  if (!story || (story.moves.length === 0 && !story.ending)) return null;
  const { moves, ending, departure } = story;
  const steps = moves.length + (ending ? 1 : 0);

  // Playing forwards goes on from the last frame.
  let [state, made] = [story.begin(), 0];
  const seek = (count: number): void => {
    if (count < made) [state, made] = [story.begin(), 0];
    while (made < count) rule.make(state, moves[made++]);
  };

  const frame = (wanted: number): Frame => {
    const step = Math.max(0, Math.min(steps, Math.round(wanted)));
    seek(Math.max(0, step - 1));
    let caption = t("Before the first step.");
    let focus: Focus = { made: null, allowed: [] };
    if (ending && step === steps) {
      caption = ending.message;
      focus = wrongMove(rule, state, ending.made);
    } else if (step > 0) {
      const move = moves[step - 1];
      const right = isAllowed(rule, state, move);
      caption = atStep(step, right ? rule.describe(state, move) : rule.objection(state, move));
      focus = right ? { made: move, allowed: [] } : wrongMove(rule, state, move);
    }
    if (rule.scene) return { caption, scene: rule.scene(state, focus) };
    seek(Math.min(step, moves.length));
    return { caption, scene: plainScene(rule, problem, instance, state) };
  };
  return { steps, departure, frame };
}
