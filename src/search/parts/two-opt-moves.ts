import type { Random } from "../../model/random";
import { indices } from "../../problems/order";
import type { NeighborLists } from "./neighbors";
import type { Tour } from "./tour";
import type { Neighborhood } from "./walk";

/** The Δ of `tour.flip(a, c)`. */
export function flipDelta(tour: Tour, a: number, c: number): number {
  const { distances } = tour;
  const b = tour.next(a);
  const d = tour.next(c);
  if (b === c || d === a) return Infinity;
  const added = distances.between(a, c) + distances.between(b, d);
  return added - distances.between(a, b) - distances.between(c, d);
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
  private c = 0;
  /** Whose list is read, and twice the place in all the lists plus the side. */
  private owner = 0;
  private turn = -1;

  constructor(
    readonly tour: Tour,
    private readonly lists: NeighborLists,
    private readonly random: Random | null,
  ) {}

  propose(): number {
    const { tour } = this;
    const { start, cities } = this.lists;
    if (this.random === null) {
      if (++this.turn === 2 * cities.length) this.turn = this.owner = 0;
      if (this.turn === 2 * start[this.owner + 1]) this.owner++;
    } else {
      // One draw holds enough bits for the city, its neighbour and the side.
      const draw = this.random.unit() * tour.size;
      const city = (this.owner = draw | 0);
      // Squaring favours the nearer neighbours, whose moves are the ones that get accepted.
      const share = (draw - city) * (draw - city);
      this.turn = 2 * start[city] + ((share * 2 * (start[city + 1] - start[city])) | 0);
    }
    // Two moves join the two cities: one cuts the edges after them, the other those before them.
    const side = this.turn & 1;
    this.a = tour.back(this.owner, side);
    this.c = tour.back(cities[this.turn >> 1], side);
    return flipDelta(tour, this.a, this.c);
  }

  apply(): void {
    this.tour.flip(this.a, this.c);
  }
}
