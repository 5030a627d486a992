/** Scores by number, with the highest always at hand. A number starts with no score. */
export class Tournament {
  private readonly leaves: number;
  private readonly scores: Float64Array;

  constructor(size: number) {
    this.leaves = 2 ** (32 - Math.clz32(size));
    this.scores = new Float64Array(2 * this.leaves).fill(-Infinity);
  }

  get highest(): number {
    return this.scores[1];
  }

  score(index: number): number {
    return this.scores[this.leaves + index];
  }

  /** A score of −Infinity withdraws the number. */
  set(index: number, score: number): void {
    const { scores } = this;
    let node = this.leaves + index;
    for (let best = score; node > 0 && scores[node] !== best; node >>= 1) {
      scores[node] = best;
      if (scores[node ^ 1] > best) best = scores[node ^ 1];
    }
  }

  /** The numbers that score at least `least`, rising. */
  *reaching(least: number): Generator<number> {
    if (least === -Infinity) return;
    const waiting = [1];
    for (let node; (node = waiting.pop());) {
      if (this.scores[node] < least) continue;
      if (node >= this.leaves) yield node - this.leaves;
      else waiting.push(2 * node + 1, 2 * node);
    }
  }
}
