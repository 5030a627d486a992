import { distanceFunction, type TspInstance } from "../../problems/tsp/instance";

/** Beyond this many cities a table no longer fits a processor's cache, and computing is faster. */
const tabulatedCities = 700;

/** One class for every metric, so that a search's inner loop always calls the same code. */
export class Distances {
  readonly size: number;
  private readonly table: Float64Array | null;
  private readonly compute: (i: number, j: number) => number;

  constructor(instance: TspInstance) {
    const { size, matrix } = instance;
    this.size = size;
    this.compute = distanceFunction(instance);
    this.table = matrix;
    if (matrix || size > tabulatedCities) return;
    const table = (this.table = new Float64Array(size * size));
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) table[i * size + j] = table[j * size + i] = this.compute(i, j);
    }
  }

  between(i: number, j: number): number {
    return this.table === null ? this.compute(i, j) : this.table[i * this.size + j];
  }

  /**
   * The Δ of replacing (a, b) and (c, d) by (a, c) and (b, d), or Infinity if that changes nothing.
   * Four calls of `between` would use up what V8 is willing to inline into a search's loop.
   */
  ofExchange(a: number, b: number, c: number, d: number): number {
    const { table, size } = this;
    if (b === c || d === a) return Infinity;
    if (table === null) return this.computeExchange(a, b, c, d);
    return table[a * size + c] + table[b * size + d] - table[a * size + b] - table[c * size + d];
  }

  private computeExchange(a: number, b: number, c: number, d: number): number {
    return this.compute(a, c) + this.compute(b, d) - this.compute(a, b) - this.compute(c, d);
  }
}
