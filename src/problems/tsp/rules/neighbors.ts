import Flatbush from "flatbush";
import { risingOrder } from "../../order";
import type { TspInstance } from "../instance";

/** A city's nearest other city at rank 0, the next at rank 1, and so on up to `size − 2`. */
export type Neighbors = (city: number, rank: number) => number;

function nearestFinder(instance: TspInstance): (city: number, count: number) => Iterable<number> {
  const { size, x, y, matrix } = instance;
  if (matrix) return (city) => risingOrder(matrix.subarray(city * size, (city + 1) * size));
  const index = new Flatbush(size, 8);
  for (let city = 0; city < size; city++) index.add(x[city], y[city]);
  index.finish();
  // Rounding never turns the order of two distances around, so it serves every metric.
  return (city, count) => index.neighbors(x[city], y[city], count);
}

const known = new WeakMap<TspInstance, Neighbors>();

/** Each list grows only as far as it is read. */
export function neighborsOf(instance: TspInstance): Neighbors {
  const cached = known.get(instance);
  if (cached) return cached;
  const nearest = nearestFinder(instance);
  const lists = Array.from({ length: instance.size }, (): number[] => []);
  const listed = new Uint8Array(instance.size);
  const grow = (city: number, rank: number): void => {
    // A longer search may order ties differently, and what has been read must stay as it was.
    const list = lists[city];
    for (const other of list) listed[other] = 1;
    for (const other of nearest(city, 3 * rank + 6)) {
      if (other !== city && !listed[other]) list.push(other);
    }
    for (const other of list) listed[other] = 0;
  };
  const neighbors: Neighbors = (city, rank) => {
    if (rank >= lists[city].length) grow(city, rank);
    return lists[city][rank];
  };
  known.set(instance, neighbors);
  return neighbors;
}
