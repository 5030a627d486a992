import type { Tour } from "./tour";

/** Where a search's trials come from. */
export interface Neighborhood {
  readonly tour: Tour;
  /** Draws a move and gives its Δ, or Infinity for one that would change nothing. */
  propose(): number;
  /** Makes the move last proposed. */
  apply(): void;
}

export interface Acceptance {
  /** The temperature, threshold or demon: what a schedule lowers. */
  control: number;
  accepts(delta: number): boolean;
}

/** The control for the next epoch, from the present one and the share of the trials now used. */
export type Schedule = (control: number, progress: number) => number;

export interface Budget {
  readonly trials: number;
  /** Trials between two steps of the schedule. */
  readonly epoch: number;
}

/**
 * The one loop of all searches that accept or refuse random moves. V8 inlines a call that has met
 * at most four classes, so there are no more neighbourhoods or acceptance rules than that.
 */
export class Walk {
  length: number;
  /** The sum of the tour's length, and of its square, over the trials of the last `run`. */
  private sum = 0;
  private squares = 0;
  private trials = 0;
  private bestLength: number;
  /** Copied only when the walk leaves its best tour, not at every step of a descent. */
  private readonly saved: Int32Array;
  private atBest = true;

  constructor(
    private readonly moves: Neighborhood,
    private readonly rule: Acceptance,
  ) {
    this.length = this.bestLength = moves.tour.length();
    this.saved = moves.tour.order.slice();
  }

  run(trials: number): void {
    const { moves, rule } = this;
    // Lengths are summed relative to the first, so that a tiny variance is not lost in rounding.
    let change = 0;
    let sum = 0;
    let squares = 0;
    for (let trial = 0; trial < trials; trial++) {
      const delta = moves.propose();
      if (delta < Infinity && rule.accepts(delta)) {
        if (this.atBest && delta > 0) this.saveBest(change);
        moves.apply();
        change += delta;
        if (this.length + change < this.bestLength) this.atBest = true;
      }
      sum += change;
      squares += change * change;
    }
    this.trials = trials;
    this.squares = squares - (sum * sum) / trials;
    this.sum = sum + this.length * trials;
    this.length += change;
  }

  /** The mean and the standard deviation of the tour's length over the last `run`. */
  statistics(): { mean: number; deviation: number } {
    const { sum, squares, trials } = this;
    return { mean: sum / trials, deviation: Math.sqrt(Math.max(0, squares / trials)) };
  }

  follow(schedule: Schedule, { trials, epoch }: Budget): this {
    for (let done = 0; done < trials; done += epoch) {
      this.run(Math.min(epoch, trials - done));
      this.rule.control = schedule(this.rule.control, (done + epoch) / trials);
    }
    return this;
  }

  best(): Int32Array {
    return this.atBest ? this.moves.tour.order : this.saved;
  }

  private saveBest(change: number): void {
    this.saved.set(this.moves.tour.order);
    this.bestLength = this.length + change;
    this.atBest = false;
  }
}
