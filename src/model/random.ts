/** The boilerplate's generator (Mulberry32): one seed gives the same numbers in every language. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = seed;
  }

  /** A real number in [0, 1). */
  unit(): number {
    let z = (this.state[0] = (this.state[0] + 0x6d2b79f5) | 0);
    z = Math.imul(z ^ (z >>> 15), z | 1);
    z ^= z + Math.imul(z ^ (z >>> 7), z | 61);
    return ((z ^ (z >>> 14)) >>> 0) / 4294967296;
  }

  /** A whole number from 0 to n − 1. */
  below(n: number): number {
    return (this.unit() * n) | 0;
  }

  /** Fisher–Yates, in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List {
    for (let j = list.length - 1; j > 0; j--) {
      const k = this.below(j + 1);
      [list[j], list[k]] = [list[k], list[j]];
    }
    return list;
  }
}
