import type { Fingerprints, Lines } from "./fingerprints";

/** One student's solution to one exercise. */
export interface Work {
  /** Without those of the code that everybody was given. */
  readonly fingerprints: Fingerprints;
  /** A digest of each wrong answer that no well-known mistake explains, with its case's name. */
  readonly wrongAnswers: ReadonlyMap<string, string>;
}

export interface Pair<W extends Work> {
  readonly works: readonly [W, W];
  /** From 0 to 1: the code's similarity, raised by the same unusual wrong answers. */
  readonly similarity: number;
  /** The cases on which both give the same wrong answer, and hardly anybody else does. */
  readonly sameWrongAnswers: readonly string[];
}

export interface Passage {
  readonly left: Lines;
  readonly right: Lines;
}

/** Pairs below this are not worth an instructor's time. */
export const leastSimilarity = 0.3;
/** Added to every pair's total weight: sharing all of very little is no evidence. */
const doubt = 20;
/** The most that wrong answers alone make of a pair. */
const wrongAnswersWeight = 0.4;

function holdersOf<Key>(keysOfEach: readonly Iterable<Key>[]): Map<Key, number[]> {
  const holders = new Map<Key, number[]>();
  keysOfEach.forEach((keys, index) => {
    for (const key of keys) {
      const known = holders.get(key);
      if (known) known.push(index);
      else holders.set(key, [index]);
    }
  });
  return holders;
}

/** 1 for what one pair shares, falling to 0 for what half the class does. */
function rarity(holders: number, classSize: number): number {
  // A handful of students says little about what is common, so they count as a small class.
  const common = Math.max(classSize / 2, 10);
  return Math.max(1 - Math.log(Math.max(holders - 1, 1)) / Math.log(common), 0) ** 2;
}

/** Every pair whose similarity is at least `least`, the most similar first. */
export function similarPairs<W extends Work>(works: readonly W[], least: number): Pair<W>[] {
  const size = works.length;
  const totals = new Float64Array(size);
  const shared = new Float32Array(size * size);
  for (const holders of holdersOf(works.map((work) => work.fingerprints.keys())).values()) {
    const weight = rarity(holders.length, size);
    for (let a = 0; a < holders.length; a++) {
      totals[holders[a]] += weight;
      for (let b = a + 1; b < holders.length; b++) shared[holders[a] * size + holders[b]] += weight;
    }
  }
  const givers = holdersOf(works.map((work) => work.wrongAnswers.keys()));
  const unusual = works.map((work) =>
    [...work.wrongAnswers].filter(([key]) => (givers.get(key) ?? []).length <= 2 + size / 50),
  );

  const pairs: Pair<W>[] = [];
  for (let a = 0; a < size; a++)
    for (let b = a + 1; b < size; b++) {
      const same = unusual[a].filter(([key]) => works[b].wrongAnswers.has(key));
      const code = (2 * shared[a * size + b]) / (totals[a] + totals[b] + doubt);
      const answers = (wrongAnswersWeight * same.length) / (same.length + 2);
      const similarity = Math.round(1000 * (1 - (1 - code) * (1 - answers))) / 1000;
      if (similarity < least) continue;
      const sameWrongAnswers = same.map(([, name]) => name);
      pairs.push({ works: [works[a], works[b]], similarity, sameWrongAnswers });
    }
  return pairs.sort((a, b) => b.similarity - a.similarity);
}

/** The stretches of two sources that match, in the order of the left one. */
export function passagesOf(left: Fingerprints, right: Fingerprints): Passage[] {
  const touch = (a: Lines, b: Lines): boolean => b[0] <= a[1] + 1 && a[0] <= b[1] + 1;
  const join = (a: Lines, b: Lines): Lines => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
  const passages: (Passage & { fingerprints: number })[] = [];
  for (const [hash, here] of left) {
    const there = right.get(hash);
    if (!there) continue;
    const index = passages.findLastIndex((p) => touch(p.left, here) && touch(p.right, there));
    if (index < 0) passages.push({ left: here, right: there, fingerprints: 1 });
    else {
      const { left, right, fingerprints } = passages[index];
      passages[index] = {
        left: join(left, here),
        right: join(right, there),
        fingerprints: fingerprints + 1,
      };
    }
  }
  // One or two fingerprints on their own are a common idiom, not a passage.
  const long = passages.filter(({ fingerprints }) => fingerprints > 2);
  const holds = (outer: Lines, inner: Lines): boolean =>
    outer[0] <= inner[0] && inner[1] <= outer[1];
  return long.filter(
    (p) => !long.some((other) => other.fingerprints > p.fingerprints && holds(other.left, p.left)),
  );
}
