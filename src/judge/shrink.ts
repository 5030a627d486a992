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
const freshStarts = 60;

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

function* generated(problem: Problem, random: Random, below: number): Generator<Instance> {
  for (let tries = 0; tries < freshStarts && problem.families.length > 0; tries++) {
    const family = problem.families[tries % problem.families.length];
    yield problem.generate(family, Math.max(4, below - 1 - random.below(3)), random).instance;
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
  const startAfresh = async (): Promise<boolean> =>
    best.instance.size > paperSize && improve(generated(problem, random, paperSize + 1));

  for (;;) {
    const improved =
      (await improve(smaller(problem, best.instance))) ||
      (await startAfresh()) ||
      (await improve(problem.simplify?.(best.instance) ?? []));
    if (!improved) return best;
  }
}
