import Flatbush from "flatbush";
import { indices } from "../../problems/order";
import { distanceFunction, type TspInstance } from "../../problems/tsp/instance";

/** City a's list is `cities` from `start[a]` up to `start[a + 1]`, nearest first. */
export interface NeighborLists {
  readonly start: Int32Array;
  readonly cities: Int32Array;
}

export interface Reach {
  /** The nearest cities that every list holds. */
  readonly neighbors: number;
  /** Any further cities within this distance. */
  readonly radius?: number;
  /** The nearest cities in each of the four quadrants, which link one cluster to the next. */
  readonly quadrant?: number;
}

/** A disc that holds more cities than this is cut short, which bounds the lists' memory. */
const longestList = 1000;

/** Gives the cities that belong in a city's list; the city itself may be among them. */
function finderByMatrix(instance: TspInstance, reach: Reach): (city: number) => number[] {
  const { neighbors, radius = 0 } = reach;
  const distance = distanceFunction(instance);
  return (a) =>
    Array.from(indices(instance.size))
      .filter((city) => city !== a)
      .sort((b, c) => distance(a, b) - distance(a, c))
      .filter((city, rank) => rank < neighbors || (radius > 0 && distance(a, city) <= radius));
}

function finderByPlace(instance: TspInstance, reach: Reach): (city: number) => number[] {
  const { size, x, y } = instance;
  const { neighbors, radius = 0, quadrant = 0 } = reach;
  const distance = distanceFunction(instance);
  const index = new Flatbush(size);
  for (let city = 0; city < size; city++) index.add(x[city], y[city]);
  index.finish();
  const extent = Math.max(index.maxX - index.minX, index.maxY - index.minY);

  const inQuadrant = (a: number, east: number, north: number): number[] => {
    let found: number[] = [];
    for (
      let side = extent / Math.sqrt(size);
      found.length < quadrant && side < 2 * extent;
      side *= 2
    ) {
      const [farX, farY] = [x[a] + east * side, y[a] + north * side];
      const [left, right] = east > 0 ? [x[a], farX] : [farX, x[a]];
      const [bottom, top] = north > 0 ? [y[a], farY] : [farY, y[a]];
      // Each quadrant owns one of the two half-axes that bound it.
      found = index.search(left, bottom, right, top, (b) =>
        east === north ? x[b] !== x[a] : y[b] !== y[a],
      );
    }
    return found.sort((b, c) => distance(a, b) - distance(a, c) || b - c).slice(0, quadrant);
  };
  return (a) => [
    ...index.neighbors(x[a], y[a], neighbors, Infinity, (city) => city !== a),
    // Rounding may bring a city that is a little further away within the radius.
    ...(radius > 0 ? index.neighbors(x[a], y[a], longestList, radius + 1) : []).filter(
      (city) => distance(a, city) <= radius,
    ),
    ...[1, -1].flatMap((east) => [1, -1].flatMap((north) => inQuadrant(a, east, north))),
  ];
}

function findLists(instance: TspInstance, reach: Reach): NeighborLists {
  const distance = distanceFunction(instance);
  const find = (instance.matrix ? finderByMatrix : finderByPlace)(instance, reach);
  const start = new Int32Array(instance.size + 1);
  const cities: number[] = [];
  for (let a = 0; a < instance.size; a++) {
    const others = [...new Set(find(a))].filter((city) => city !== a);
    cities.push(...others.sort((b, c) => distance(a, b) - distance(a, c) || b - c));
    start[a + 1] = cities.length;
  }
  return { start, cities: Int32Array.from(cities) };
}

/** An experiment asks for the same lists with every seed. */
const known = new WeakMap<TspInstance, Map<string, NeighborLists>>();

export function neighborLists(instance: TspInstance, reach: Reach): NeighborLists {
  const byReach = known.get(instance) ?? new Map<string, NeighborLists>();
  const key = [reach.neighbors, reach.radius, reach.quadrant].join();
  const lists = byReach.get(key) ?? findLists(instance, reach);
  known.set(instance, byReach.set(key, lists));
  return lists;
}

/**
 * The mean distance from a city to its five nearest. Every default that is a length is a multiple
 * of it, which is what makes the defaults free of the instance's scale.
 */
export function spacing(instance: TspInstance): number {
  const distance = distanceFunction(instance);
  const { start, cities } = neighborLists(instance, { neighbors: 5 });
  let sum = 0;
  for (let a = 0; a < instance.size; a++) {
    for (let k = start[a]; k < start[a + 1]; k++) sum += distance(a, cities[k]);
  }
  return sum > 0 ? sum / cities.length : 1;
}
