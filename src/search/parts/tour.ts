import type { Random } from "../../model/random";
import { indices } from "../../problems/order";
import type { Distances } from "./distances";

/** A tour that a search changes in place. A flip may also turn its direction round. */
export class Tour {
  readonly size: number;
  readonly position: Int32Array;

  constructor(
    readonly distances: Distances,
    readonly order: Int32Array,
  ) {
    this.size = order.length;
    this.position = new Int32Array(this.size);
    for (let place = 0; place < this.size; place++) this.position[order[place]] = place;
  }

  next(city: number): number {
    const place = this.position[city] + 1;
    return this.order[place === this.size ? 0 : place];
  }

  previous(city: number): number {
    return this.beside(city, -1);
  }

  /** One place on (1) or back (−1). Where that is a coin's toss, a branch on it would be slow. */
  beside(city: number, step: number): number {
    const place = this.position[city] + step;
    return this.order[place < 0 ? this.size - 1 : place === this.size ? 0 : place];
  }

  length(): number {
    let length = 0;
    for (const city of this.order) length += this.distances.between(city, this.next(city));
    return length;
  }

  /** The 2-opt move that joins a to c, and the city after a to the city after c. */
  flip(a: number, c: number): void {
    const { order, position, size } = this;
    const inside = position[c] - position[a] + (position[c] < position[a] ? size : 0);
    // Reversing the rest of the tour gives the same edges, so the shorter part is reversed.
    const shorter = 2 * inside <= size;
    let left = position[shorter ? a : c];
    let right = position[shorter ? c : a];
    for (let swaps = (shorter ? inside : size - inside) >> 1; swaps > 0; swaps--) {
      if (++left === size) left = 0;
      const first = order[left];
      const last = order[right];
      order[left] = last;
      order[right] = first;
      position[last] = left;
      position[first] = right;
      if (--right < 0) right = size - 1;
    }
  }

  /** Replaces the edges (a, b) and (c, d), which run the same way, by (a, c) and (b, d). */
  exchange(a: number, b: number, c: number, d: number): void {
    if (this.next(a) === b) this.flip(a, c);
    else this.flip(b, d);
  }

  swap(a: number, b: number): void {
    const { order, position } = this;
    const place = position[a];
    order[(position[a] = position[b])] = a;
    order[(position[b] = place)] = b;
  }

  /** Takes b out and puts it back directly after a. */
  moveBehind(a: number, b: number): void {
    const { order, position } = this;
    const target = position[a] < position[b] ? position[a] + 1 : position[a];
    const step = target < position[b] ? -1 : 1;
    for (let place = position[b]; place !== target; place += step) {
      position[(order[place] = order[place + step])] = place;
    }
    order[(position[b] = target)] = b;
  }
}

export function randomTour(distances: Distances, random: Random): Tour {
  return new Tour(distances, random.shuffle(indices(distances.size)));
}
