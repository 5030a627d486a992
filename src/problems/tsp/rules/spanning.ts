import { indices, pick } from "../../order";
import { distanceFunction, type TspInstance } from "../instance";
import { rulerOf } from "./ruler";

/** Prim's algorithm from city 0: step s adds `order[s]`, which is `lengths[s]` from `partners[s]`. */
export interface Growth {
  readonly order: Int32Array;
  readonly partners: Int32Array;
  readonly lengths: Float64Array;
}

function swap(list: Int32Array | Float64Array, i: number, j: number): void {
  const value = list[i];
  list[i] = list[j];
  list[j] = value;
}

function grow(instance: TspInstance): Growth {
  const { size, matrix } = instance;
  const order = indices(size);
  const [x, y] = [instance.x.slice(), instance.y.slice()];
  const partners = new Int32Array(size);
  /** Squared between coordinates, since neither a root nor rounding turns an order around. */
  const gaps = new Float64Array(size).fill(Infinity);
  /** The cities from `step` on are still outside, each with its nearest partner so far. */
  const nearestPlace = (step: number): number => {
    const added = order[step - 1];
    let best = step;
    let shortest = Infinity;
    for (let place = step; place < size; place++) {
      const dx = x[place] - x[step - 1];
      const dy = y[place] - y[step - 1];
      const gap = matrix ? matrix[added * size + order[place]] : dx * dx + dy * dy;
      if (gap < gaps[place]) {
        gaps[place] = gap;
        partners[place] = added;
      }
      if (gaps[place] >= shortest) continue;
      shortest = gaps[place];
      best = place;
    }
    return best;
  };
  for (let step = 1; step < size; step++) {
    const best = nearestPlace(step);
    for (const list of [order, partners, gaps, x, y]) swap(list, step, best);
  }
  const distance = distanceFunction(instance);
  const lengths = gaps.map((gap, step) => (step > 0 ? distance(partners[step], order[step]) : gap));
  return { order, partners, lengths };
}

/** Nearest addition in n² steps, with each city put after its partner. */
export function solveNearestAddition(instance: TspInstance): Int32Array {
  const { order, partners } = grow(instance);
  const next = new Int32Array(instance.size);
  for (let step = 1; step < instance.size; step++) {
    next[order[step]] = next[partners[step]];
    next[partners[step]] = order[step];
  }
  const tour = new Int32Array(instance.size);
  for (let place = 1; place < tour.length; place++) tour[place] = next[tour[place - 1]];
  return tour;
}

/** The pairs that can ever be closest between a tour and the rest: edges of a shortest tree. */
export interface Links extends Growth {
  /** Link l joins `ends[2l]` and `ends[2l + 1]`. */
  readonly ends: readonly number[];
  readonly linksAt: readonly (readonly number[])[];
}

const mostCities = 20_000;
/** Only thousands of cities at one and the same distance have this many. */
const mostLinks = 3_000_000;

/**
 * The later steps whose cities may be linked to this one's, judging by coordinates alone. No link is
 * longer than the tree's path needs, whose longest edge is the longest added between the two steps.
 */
function within(
  from: number,
  x: Float64Array,
  y: Float64Array,
  limits: Float64Array,
  rounding: number,
): { step: number; limit: number }[] {
  const found = [];
  let limit = -Infinity;
  let squared = 0;
  for (let step = from + 1; step < x.length; step++) {
    if (limits[step] > limit) {
      limit = limits[step];
      squared = (limit + rounding) ** 2;
    }
    const dx = x[step] - x[from];
    const dy = y[step] - y[from];
    if (dx * dx + dy * dy <= squared) found.push({ step, limit });
  }
  return found;
}

function findLinks(instance: TspInstance): Links | null {
  const { size } = instance;
  if (size > mostCities) return null;
  const { distance, tiedUpTo } = rulerOf(instance);
  const growth = grow(instance);
  const { order } = growth;
  const limits = growth.lengths.map((length) => tiedUpTo(length));
  const ends: number[] = [];
  const linksAt = Array.from({ length: size }, (): number[] => []);
  const x = instance.matrix ? new Float64Array(size) : pick(instance.x, order);
  const y = instance.matrix ? x : pick(instance.y, order);
  const rounding = instance.metric === "real" ? 0 : 1;
  for (let from = 0; from < size; from++) {
    for (const to of within(from, x, y, limits, rounding)) {
      if (distance(order[from], order[to.step]) > to.limit) continue;
      linksAt[order[from]].push(ends.length / 2);
      linksAt[order[to.step]].push(ends.length / 2);
      ends.push(order[from], order[to.step]);
    }
    if (ends.length > 2 * mostLinks) return null;
  }
  return { ...growth, ends, linksAt };
}

const known = new WeakMap<TspInstance, Links | null>();

/** Null where there are too many cities or ties to list them. */
export function linksOf(instance: TspInstance): Links | null {
  if (!known.has(instance)) known.set(instance, findLinks(instance));
  return known.get(instance) ?? null;
}

export function otherEnd({ ends }: Links, link: number, city: number): number {
  return ends[2 * link] + ends[2 * link + 1] - city;
}
