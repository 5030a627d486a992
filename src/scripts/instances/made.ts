import type { Instance, Problem } from "../../model/problem";
import { Random } from "../../model/random";

/** Its file is named by the word and the size: `clusters-100`. */
export interface Made {
  readonly word: string;
  readonly instance: Instance;
  readonly best?: number | null;
}

/** One instance of each size, whose seed is its size. */
export function family(problem: Problem, kind: string, word: string, sizes: number[]): Made[] {
  return sizes.map((size) => ({ word, ...problem.generate(kind, size, new Random(size)) }));
}

/** The two columns of `a0 b0 a1 b1 …`. */
export function columns(pairs: readonly number[]): [Float64Array, Float64Array] {
  const column = (first: number): Float64Array =>
    Float64Array.from(pairs.filter((_, index) => index % 2 === first));
  return [column(0), column(1)];
}
