import type { Ruler } from "./ruler";
import { otherEnd, type Links } from "./spanning";

/** A gap is the stretch of the finished tour from one city on to another, or round to itself. */
export interface Gaps {
  /** Whether the finished tour has the city inside the gap. */
  contains(from: number, to: number, city: number): boolean;
  /** False only where nearest addition cannot have filled the gap once its ends were neighbours. */
  fillable(from: number, to: number): boolean;
}

interface OpenGap {
  readonly from: number;
  readonly to: number;
  /** The cities that may have been the first to go into it; the next to try is the last. */
  readonly untried: number[];
}

/** Links looked at before every further gap counts as fillable, which is never wrong. */
const budget = 4_000_000;

/**
 * Insertions never change the order of the cities already in the tour, so the gaps between them fill
 * independently. Deciding each gap once replaces a search over all the orders of tied pairs.
 */
export function gapsOf(links: Links, { distance, tiedUpTo }: Ruler, places: Int32Array): Gaps {
  const { order, lengths, linksAt } = links;
  const size = places.length;
  const steps = new Int32Array(size);
  order.forEach((city, step) => (steps[city] = step));
  const decided = new Map<number, boolean>();
  let work = 0;

  const span = (from: number, to: number): number =>
    ((places[to] - places[from] + size - 1) % size) + 1;
  const contains = (from: number, to: number, city: number): boolean =>
    span(from, city) < span(from, to);

  /** Cities joined to this one by clearly shorter edges come in next, and so into the same gap. */
  const bringsOnlyInsiders = (from: number, to: number, city: number, length: number): boolean => {
    const isShorter = (step: number): boolean => tiedUpTo(tiedUpTo(lengths[step])) < length;
    for (let step = steps[city]; isShorter(step); step--) {
      if (!contains(from, to, order[step - 1])) return false;
    }
    for (let step = steps[city] + 1; step < size && isShorter(step); step++) {
      if (!contains(from, to, order[step])) return false;
    }
    return true;
  };

  const firstCities = (from: number, to: number): number[] => {
    const reached = [];
    let least = Infinity;
    for (const end of [from, to]) {
      work += linksAt[end].length;
      for (const link of linksAt[end]) {
        const city = otherEnd(links, link, end);
        if (!contains(from, to, city)) continue;
        const length = distance(end, city);
        reached.push({ city, length });
        least = Math.min(least, length);
      }
    }
    const limit = tiedUpTo(least);
    return reached
      .filter(({ city, length }) => length <= limit && bringsOnlyInsiders(from, to, city, length))
      .map(({ city }) => city);
  };

  const lookUp = (from: number, to: number): boolean | undefined =>
    span(from, to) === 1 || (decided.get(from * size + to) ?? (work > budget || undefined));

  const fillable = (from: number, to: number): boolean => {
    // A tour may nest deeper than the call stack.
    const waiting: OpenGap[] = [];
    const wait = (from: number, to: number): void =>
      void waiting.push({ from, to, untried: firstCities(from, to).reverse() });
    if (lookUp(from, to) === undefined) wait(from, to);
    while (waiting.length > 0) {
      const { from, to, untried } = waiting[waiting.length - 1];
      const city = untried.at(-1);
      const before = city !== undefined && lookUp(from, city);
      const after = city !== undefined && lookUp(city, to);
      if (city === undefined || (before && after)) {
        decided.set(from * size + to, city !== undefined);
        waiting.pop();
      } else if (before === false || after === false) untried.pop();
      else if (after || (!before && span(from, city) <= span(city, to))) wait(from, city);
      else wait(city, to);
    }
    return lookUp(from, to) ?? true;
  };

  return { contains, fillable };
}
