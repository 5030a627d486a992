import { t } from "@vscode/l10n";
import type { Attempt, Replay } from "../../model/algorithm";
import type { Instance, Problem } from "../../model/problem";
import type { Frame } from "../../model/scene";
import { isAllowed } from "./moves";
import type { Focus, Rule } from "./rule";
import { open, walkTowards } from "./search";
import { toldStory, wrongStep, type Story } from "./story";
import { atStep, departureOf, plainScene, wrongMove } from "./telling";

function storyOf<I extends Instance, State>(
  rule: Rule<I, State>,
  problem: Problem<I>,
  instance: I,
  attempt: Attempt,
): Story<State> | null {
  const { answer } = attempt;
  const told = toldStory(rule, instance, attempt);
  if (answer.length === 0) return told;

  const feasible = problem.check(instance, answer).violations.length === 0;
  if (!feasible && (told || !rule.readable?.(instance, answer))) return told;
  const walk = walkTowards(rule, instance, answer);
  // Steps that contradict the verdict were reported wrongly; the answer is what counts.
  const departs = walk.outcome === "departs";
  if (told && (departs ? wrongStep(rule, told) : told.departure === null)) return told;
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
