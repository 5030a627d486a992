import { Random } from "../../model/random";
import type { Answer, Instance } from "../../model/problem";
import { first, isAllowed, variantsOf } from "./moves";
import type { Definition, Move, Reading } from "./rule";

/** The allowed moves that lead to an answer, or as far towards it as any get. */
export interface Walk {
  readonly outcome: "follows" | "departs" | "undecided";
  readonly variant: number;
  readonly path: readonly Move[];
}

interface Plan {
  readonly variant: number;
  /** Heed `hopeful`. That decides sooner, but stops short of the step that departs. */
  readonly lookAhead: boolean;
  /** Try the last of tied moves first, as a program that compares with `>=` does. */
  readonly backwards: boolean;
  /** Moves that may be looked at after the first dead end. A straight run costs nothing. */
  readonly budget: number;
}

export function open<I extends Instance, State>(
  rule: Definition<I, State>,
  instance: I,
  answer: Answer,
  variant: number,
  path: readonly Move[] = [],
): { state: State; reading: Reading } {
  const state = rule.begin(instance, { seed: 1, variant });
  const reading = rule.read(state, answer);
  for (const move of path) rule.make(state, move);
  return { state, reading };
}

/** Sets of elements known to lead nowhere, by a 52-bit sum of random codes. */
function deadEnds(size: number): {
  toggle(move: Move): void;
  bury(): void;
  follow(move: Move): boolean;
} {
  const random = new Random(size);
  const codes = new Int32Array(2 * size).map(() => random.below(2 ** 26));
  const dead = new Set<number>();
  let [high, low] = [0, 0];
  return {
    toggle([element]) {
      high ^= codes[2 * element];
      low ^= codes[2 * element + 1];
    },
    bury: () => dead.add(high * 2 ** 26 + low),
    follow: ([element]) =>
      dead.has((high ^ codes[2 * element]) * 2 ** 26 + (low ^ codes[2 * element + 1])),
  };
}

/** Depth first through the moves that the rule allows and the answer agrees with. */
function explore<I extends Instance, State>(
  rule: Definition<I, State>,
  instance: I,
  answer: Answer,
  { variant, lookAhead, backwards, budget }: Plan,
): Walk {
  let { state, reading } = open(rule, instance, answer, variant);
  const dead = rule.orderless ? deadEnds(instance.size) : null;
  const path: Move[] = [];
  /** For each move of the path, those left to try in its place; null until they are wanted. */
  const untried: (Move[] | null)[] = [];
  /** The path up to here has no alternatives. */
  let fixed = 0;
  let furthest: Move[] | null = null;
  let mostMerit = 0;
  let work = 0;

  /** The move to try first is the last. */
  const options = (all: boolean): Move[] => {
    const found = [];
    for (const move of reading.moves()) {
      if (furthest) work++;
      if (dead?.follow(move) || !isAllowed(rule, state, move)) continue;
      if (lookAhead && reading.hopeful?.(move) === false) continue;
      if (all && reading.safe?.(move)) return [move];
      found.push(move);
      if (!all) break;
    }
    return backwards ? found : found.reverse();
  };

  const advance = (move: Move, others: Move[] | null): void => {
    const left = reading.safe?.(move) ? [] : others;
    if (fixed === path.length && left?.length === 0) fixed++;
    path.push(move);
    untried.push(left);
    dead?.toggle(move);
    rule.make(state, move);
    if (reading.settled?.()) fixed = path.length;
  };

  /** Goes back to the latest choice and takes another move there, if there is one. */
  const retreat = (): boolean => {
    while (path.length > fixed) {
      const [failed] = path.splice(-1);
      dead?.bury();
      dead?.toggle(failed);
      rule.undo?.(state, failed);
      const others =
        untried.pop() ?? options(true).filter((move) => String(move) !== String(failed));
      let move = others.pop();
      while (move && dead?.follow(move)) move = others.pop();
      if (!move) continue;
      if (!rule.undo) {
        ({ state, reading } = open(rule, instance, answer, variant, path));
        work += path.length;
      }
      advance(move, others);
      return true;
    }
    return false;
  };

  const listAll = backwards || !rule.undo;
  while (work++ <= budget || !furthest) {
    const others = options(listAll);
    const move = others.pop();
    if (move) {
      advance(move, listAll ? others : null);
      continue;
    }
    if (!first(rule.allowed(state)) && !first(reading.moves())) {
      return { outcome: "follows", variant, path };
    }
    if (!furthest) work = 0;
    const merit = reading.merit?.() ?? path.length;
    if (!furthest || merit > mostMerit) [furthest, mostMerit] = [[...path], merit];
    if (!retreat()) return { outcome: "departs", variant, path: furthest };
  }
  return { outcome: "undecided", variant, path: furthest };
}

function variantsFor<I extends Instance, State>(
  rule: Definition<I, State>,
  answer: Answer,
): number[] {
  return rule.variantOf ? [rule.variantOf(answer)] : variantsOf(rule);
}

export function walkTowards<I extends Instance, State>(
  rule: Definition<I, State>,
  instance: I,
  answer: Answer,
): Walk {
  if (rule.affordable?.(instance) === false) return { outcome: "undecided", variant: 0, path: [] };
  const budget = 60_000 + 20 * instance.size;
  const attempt = (variant: number, lookAhead: boolean, backwards: boolean, most = budget): Walk =>
    explore(rule, instance, answer, { variant, lookAhead, backwards, budget: most });
  let walks: Walk[] = [];
  for (const variant of variantsFor(rule, answer)) {
    // Most right answers need no second try at any step, and so no looking ahead.
    let walk = attempt(variant, false, false, 0);
    if (walk.outcome === "undecided") walk = attempt(variant, true, false);
    if (walk.outcome === "undecided") walk = attempt(variant, true, true);
    if (walk.outcome === "follows") return walk;
    walks.push(walk);
  }
  const undecided = walks.find((walk) => walk.outcome === "undecided");
  if (undecided) return undecided;
  if (open(rule, instance, answer, 0).reading.hopeful) {
    walks = walks.map(({ variant }) => attempt(variant, false, false));
  }
  const longest = walks.reduce((best, walk) => (walk.path.length > best.path.length ? walk : best));
  // The answer is known to depart, even if the budget ended the hunt for the furthest step.
  return longest.outcome === "undecided" ? { ...longest, outcome: "departs" } : longest;
}

/** Whether some run of the rule is known to give the answer. It gives up sooner than a diagnosis. */
export function leadsTo<I extends Instance, State>(
  rule: Definition<I, State>,
  instance: I,
  answer: Answer,
): boolean {
  if (rule.affordable?.(instance) === false) return false;
  return variantsFor(rule, answer).some((variant) => {
    const plan = { variant, lookAhead: true, backwards: false, budget: 3000 };
    return explore(rule, instance, answer, plan).outcome === "follows";
  });
}
