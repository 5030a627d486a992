import { Random } from "../../../../../src/model/random";

// The programs in this folder share no code with the rules. Each takes an instance and
// `{ choose, bug, note }`: `choose` settles every free choice, `bug` names the mistake to make, if
// any, and `note` is told each move.

export const range = (count, from = 0) =>
  Array.from({ length: Math.max(0, count - from) }, (_, index) => from + index);

/** All the values with the least key. */
export function least(values, key) {
  const keys = values.map(key);
  const lowest = keys.reduce((a, b) => Math.min(a, b), Infinity);
  return values.filter((_, index) => keys[index] <= lowest + 1e-9);
}

export function randomly(seed) {
  const random = new Random(seed);
  return (options) => options[random.below(options.length)];
}

/** Ways to settle choices, each made afresh for a run. */
export const habits = {
  first: () => (options) => options[0],
  last: () => (options) => options.at(-1),
  random: () => randomly(1),
  "other random": () => randomly(2),
};

/** Runs a program once for every sequence of choices, and gives each run's answer and moves. */
export function everyRun(program, instance) {
  const runs = [];
  for (let script = []; script;) {
    const [counts, moves] = [[], []];
    const choose = (options) => options[script[counts.push(options.length) - 1] ?? 0];
    runs.push({ answer: program(instance, { choose, note: (move) => moves.push(move) }), moves });
    const made = counts.map((_, index) => script[index] ?? 0);
    const open = made.findLastIndex((choice, index) => choice + 1 < counts[index]);
    script = open < 0 ? null : [...made.slice(0, open), made[open] + 1];
  }
  return runs;
}
