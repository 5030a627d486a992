import type { Instance, Problem } from "../model/problem";
import { Random } from "../model/random";

export interface Shrinking<Found> {
  readonly problem: Problem;
  readonly smallestSize: number;
  readonly largestSize: number;
  /** What the solver did on the instance, if it failed in the same way. */
  readonly fails: (instance: Instance) => Promise<Found | null>;
  readonly timeIsUp: () => boolean;
}

/** Small enough to work through on paper. */
const paperSize = 8;
const triesAtEachSize = 60;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, k) => from + k);

/** The instance without one stretch of its elements, from long stretches down to single ones. */
function* smaller(problem: Problem, instance: Instance): Generator<Instance> {
  const { size } = instance;
  if (!problem.select) return;
  for (let kept = 4; kept < size / 2; kept *= 2) yield problem.select(instance, range(0, kept));
  for (let length = size >> 1; length >= 1; length >>= 1) {
    for (let end = size; end > 0; end -= length) {
      yield problem.select(instance, [...range(0, Math.max(0, end - length)), ...range(end, size)]);
    }
  }
}

/** Instances of about `size` elements: new ones, and random parts of the failing one. */
function* scattered(
  problem: Problem,
  failing: Instance,
  size: number,
  random: Random,
): Generator<Instance> {
  const { families } = problem;
  for (let tries = 0; tries < triesAtEachSize; tries++) {
    const count = size - random.below(3);
    if (families.length > 0) {
      yield problem.generate(families[tries % families.length], count, random).instance;
    }
    const elements = random.shuffle(range(0, failing.size)).slice(0, count);
    if (problem.select) yield problem.select(failing, elements);
  }
}

/** Follows a failure to ever smaller and then rounder instances, until none fails or time is up. */
export async function shrink<Found extends { instance: Instance }>(
  start: Found,
  { problem, smallestSize, largestSize, fails, timeIsUp }: Shrinking<Found>,
): Promise<Found> {
  const seen = new Set<string>([problem.writeInput(start.instance)]);
  const random = new Random(1);
  let best = start;

  const improve = async (candidates: Iterable<Instance>): Promise<boolean> => {
    for (const candidate of candidates) {
      if (timeIsUp()) return false;
      if (candidate.size < smallestSize) continue;
      if (candidate.size > Math.min(largestSize, best.instance.size)) continue;
      const input = problem.writeInput(candidate);
      if (seen.has(input)) continue;
      seen.add(input);
      const found = await fails(candidate);
      if (!found) continue;
      best = found;
      return true;
    }
    return false;
  };
  // Leaving one element out can move all the others, so that the failure goes with any of them.
  const startAfresh = async (): Promise<boolean> => {
    for (let size = paperSize; size < best.instance.size && !timeIsUp(); size *= 2) {
      if (await improve(scattered(problem, best.instance, size, random))) return true;
    }
    return false;
  };

  for (;;) {
    const improved =
      (await improve(smaller(problem, best.instance))) ||
      (await startAfresh()) ||
      (await improve(problem.simplify?.(best.instance) ?? []));
    if (!improved) return best;
  }
}
