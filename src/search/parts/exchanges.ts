import type { NeighborLists } from "./neighbors";
import type { Tour } from "./tour";

/** How many continuations are tried at the first levels of a chain; deeper down, one. */
const breadth = [5, 3, 2];
const deepest = 30;

/** Lin and Kernighan's exchanges of variable depth, as chains of 2-opt moves that can be undone. */
export class Exchanges {
  /** Cities at which an improvement may still start. */
  private readonly waiting: number[] = [];
  private readonly isWaiting: Uint8Array;
  /** The four cities of each exchange since the last `commit`. */
  private readonly journal: number[] = [];
  /** Where in the journal the present chain begins, and where its best closed tour ends. */
  private chainStart = 0;
  private bestEnd = 0;
  private bestGain = 0;

  constructor(
    private readonly tour: Tour,
    private readonly lists: NeighborLists,
    /** A gain up to this is rounding. */
    private readonly tolerance: number,
  ) {
    this.isWaiting = new Uint8Array(tour.size);
  }

  wake(city: number): void {
    if (this.isWaiting[city]) return;
    this.isWaiting[city] = 1;
    this.waiting.push(city);
  }

  /** Improves the tour until no waiting city is left, and gives the total gain. */
  descend(): number {
    const { tour, journal, waiting } = this;
    let total = 0;
    // The loop also reaches the cities that are woken on the way.
    for (const first of waiting) {
      this.isWaiting[first] = 0;
      this.chainStart = journal.length;
      this.bestGain = this.tolerance;
      if (!this.begin(first, tour.next(first)) && !this.begin(first, tour.previous(first)))
        continue;
      this.undoTo(this.bestEnd);
      total += this.bestGain;
      for (let k = this.chainStart; k < journal.length; k++) this.wake(journal[k]);
    }
    waiting.length = 0;
    return total;
  }

  /** Replaces (a, b) and (c, d) by (a, c) and (b, d), and gives the gain. */
  exchange(a: number, b: number, c: number, d: number): number {
    const { distances } = this.tour;
    this.tour.exchange(a, b, c, d);
    this.journal.push(a, b, c, d);
    const removed = distances.between(a, b) + distances.between(c, d);
    return removed - distances.between(a, c) - distances.between(b, d);
  }

  commit(): void {
    this.journal.length = 0;
  }

  undoTo(end: number): void {
    const { journal } = this;
    for (let k = journal.length - 4; k >= end; k -= 4) {
      this.tour.exchange(journal[k], journal[k + 2], journal[k + 1], journal[k + 3]);
    }
    journal.length = end;
  }

  private begin(first: number, loose: number): boolean {
    return this.extend(first, loose, this.tour.distances.between(first, loose), 0);
  }

  /** The edge (first, loose) is open, and `gain` counts it as removed. True once a gain is found. */
  private extend(first: number, loose: number, gain: number, depth: number): boolean {
    const { tour, journal } = this;
    const { distances } = tour;
    const { start, cities } = this.lists;
    const tries = depth < breadth.length ? breadth[depth] : depth < deepest ? 1 : 0;
    let ceiling = Infinity;
    for (let tried = 0; tried < tries; tried++) {
      const forward = tour.next(first) === loose;
      let joined = -1;
      let freed = -1;
      let promise = -Infinity;
      for (let k = start[loose]; k < start[loose + 1]; k++) {
        const c = cities[k];
        const added = distances.between(loose, c);
        if (added >= gain) break;
        const d = forward ? tour.previous(c) : tour.next(c);
        if (c === first || d === loose) continue;
        const value = distances.between(c, d) - added;
        if (value <= promise || value >= ceiling || this.wasAdded(c, d)) continue;
        joined = c;
        freed = d;
        promise = value;
      }
      if (joined < 0) break;
      ceiling = promise;
      const end = journal.length;
      this.exchange(loose, first, joined, freed);
      const closed = gain + promise - distances.between(first, freed);
      if (closed > this.bestGain) [this.bestGain, this.bestEnd] = [closed, journal.length];
      if (this.extend(first, freed, gain + promise, depth + 1)) return true;
      this.undoTo(end);
    }
    return this.bestGain > this.tolerance;
  }

  private wasAdded(c: number, d: number): boolean {
    const { journal } = this;
    for (let k = this.chainStart; k < journal.length; k += 4) {
      const a = journal[k];
      if (a === c ? journal[k + 2] === d : a === d && journal[k + 2] === c) return true;
    }
    return false;
  }
}
