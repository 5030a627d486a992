import type { Random } from "../../model/random";

/** Draws an index with probability in proportion to its weight, in constant expected time. */
export class Roulette {
  private readonly ends: Float64Array;
  /** For each of as many equal sectors of the wheel as there are weights, its first index. */
  private readonly guide: Int32Array;

  constructor(weights: Float64Array) {
    const count = weights.length;
    let sum = 0;
    const sums = weights.map((weight) => (sum += weight));
    this.ends = sums.map((end) => (end / sum) * count);
    this.guide = new Int32Array(count);
    for (let sector = 0, index = 0; sector < count; sector++) {
      while (this.ends[index] <= sector) index++;
      this.guide[sector] = index;
    }
  }

  draw(random: Random): number {
    const ball = random.unit() * this.ends.length;
    let index = this.guide[ball | 0];
    while (this.ends[index] <= ball) index++;
    return index;
  }
}
