import type { Random } from "../../model/random";
import { indices } from "../../problems/order";
import type { NeighborLists } from "./neighbors";
import type { Tour } from "./tour";
import type { Neighborhood } from "./walk";

/** The Δ of `tour.flip(a, c)`. */
export function flipDelta(tour: Tour, a: number, c: number): number {
  return tour.distances.ofExchange(a, tour.next(a), c, tour.next(c));
}

/**
 * 2-opt moves between any two cities, drawn without replacement: round after round, each pair
 * comes up once. The cities sit on a shuffled ring, and a lap pairs those that are `gap` apart.
 */
export class UniformTwoOpt implements Neighborhood {
  private readonly ring: Int32Array;
  private readonly gaps: Int32Array;
  private gapsLeft = 0;
  private gap = 0;
  private place = 0;
  private a = 0;
  private c = 0;

  constructor(
    readonly tour: Tour,
    private readonly random: Random,
  ) {
    this.ring = indices(tour.size);
    this.gaps = indices(tour.size >> 1).map((index) => index + 1);
  }

  propose(): number {
    if (this.place === 0) this.startLap();
    const { ring } = this;
    const other = --this.place - this.gap;
    this.a = ring[this.place];
    this.c = ring[other < 0 ? other + ring.length : other];
    return flipDelta(this.tour, this.a, this.c);
  }

  apply(): void {
    this.tour.flip(this.a, this.c);
  }

  private startLap(): void {
    if (this.gapsLeft === 0) {
      this.random.shuffle(this.ring);
      this.gapsLeft = this.random.shuffle(this.gaps).length;
    }
    this.gap = this.gaps[--this.gapsLeft];
    this.place = this.ring.length;
  }
}

/** 2-opt moves that join a city to one in its list: drawn by `random`, or without it in order. */
export class NearTwoOpt implements Neighborhood {
  private a = 0;
  /** Twice the second city's place in all the lists, plus 1 to cut before the cities, not after. */
  private turn = -1;

  constructor(
    readonly tour: Tour,
    private readonly lists: NeighborLists,
    private readonly random: Random | null,
  ) {}

  propose(): number {
    if (this.random === null) this.sweep();
    else this.draw(this.random.unit());
    const { tour, a, turn } = this;
    const c = this.lists.cities[turn >> 1];
    const step = 1 - 2 * (turn & 1);
    return tour.distances.ofExchange(a, tour.beside(a, step), c, tour.beside(c, step));
  }

  apply(): void {
    const { tour, a, turn } = this;
    const c = this.lists.cities[turn >> 1];
    if (turn & 1) tour.flip(tour.previous(a), tour.previous(c));
    else tour.flip(a, c);
  }

  /** One random number holds enough bits for the city, its neighbour and the side. */
  private draw(unit: number): void {
    const { start } = this.lists;
    const scaled = unit * this.tour.size;
    const a = (this.a = scaled | 0);
    // Squaring favours the nearer neighbours, whose moves are the ones that get accepted.
    const share = (scaled - a) * (scaled - a);
    this.turn = 2 * start[a] + ((share * 2 * (start[a + 1] - start[a])) | 0);
  }

  private sweep(): void {
    const { start, cities } = this.lists;
    if (++this.turn === 2 * cities.length) this.turn = this.a = 0;
    if (this.turn === 2 * start[this.a + 1]) this.a++;
  }
}
