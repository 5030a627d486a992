import type { Random } from "../../model/random";
import type { Roulette } from "./roulette";
import type { Tour } from "./tour";
import type { Neighborhood } from "./walk";

/** Told of each exchange of two cities, and of the change in length, by making it. */
export type SwapMaker = (a: number, b: number, delta: number) => void;

/** Exchanges two cities drawn uniformly. */
export class Swaps implements Neighborhood {
  private a = 0;
  private b = 0;
  private delta = 0;

  constructor(
    readonly tour: Tour,
    private readonly random: Random,
    private readonly make: SwapMaker = (a, b) => tour.swap(a, b),
  ) {}

  propose(): number {
    const a = (this.a = this.random.below(this.tour.size));
    const other = this.random.below(this.tour.size - 1);
    const b = (this.b = other < a ? other : other + 1);
    return (this.delta = this.replacing(a, b) + this.replacing(b, a));
  }

  apply(): void {
    this.make(this.a, this.b, this.delta);
  }

  /** The change in the edges at `city` when `other` takes its place. An edge between them stays. */
  private replacing(city: number, other: number): number {
    const { distances } = this.tour;
    const before = this.tour.previous(city);
    const after = this.tour.next(city);
    let delta = 0;
    if (before !== other)
      delta += distances.between(before, other) - distances.between(before, city);
    if (after !== other) delta += distances.between(after, other) - distances.between(after, city);
    return delta;
  }
}

/** Draws an edge (a, b) by roulette and moves b behind a. */
export class Insertions implements Neighborhood {
  private a = 0;
  private b = 0;

  constructor(
    readonly tour: Tour,
    private readonly random: Random,
    private readonly edges: Roulette,
  ) {}

  propose(): number {
    const { tour } = this;
    const { distances, size } = tour;
    const edge = this.edges.draw(this.random);
    const a = (this.a = (edge / size) | 0);
    const b = (this.b = edge - a * size);
    const follower = tour.next(a);
    if (b === follower || b === a) return Infinity;
    const before = tour.previous(b);
    const after = tour.next(b);
    const out = distances.between(before, b) + distances.between(b, after);
    const into = distances.between(a, b) + distances.between(b, follower);
    return into - distances.between(a, follower) - out + distances.between(before, after);
  }

  apply(): void {
    this.tour.moveBehind(this.a, this.b);
  }
}
