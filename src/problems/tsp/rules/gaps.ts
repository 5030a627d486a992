import type { Ruler } from "./ruler";
import { otherEnd, type Links } from "./spanning";

/** The stretch of the finished tour from one city on to another; all of it if they are the same. */
type Gap = readonly [from: number, to: number];

export interface Gaps {
  /** Whether the finished tour has the city inside the gap. */
  contains(from: number, to: number, city: number): boolean;
  /** False only where nearest addition cannot have filled the gap once its ends were neighbours. */
  fillable(from: number, to: number): boolean;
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

  /** Yields the gaps that it needs decided; a tour may nest deeper than the call stack. */
  function* fill([from, to]: Gap): Generator<Gap, boolean, boolean> {
    for (const city of firstCities(from, to)) {
      const halves: Gap[] = [
        [from, city],
        [city, to],
      ];
      if (span(from, city) > span(city, to)) halves.reverse();
      if ((yield halves[0]) && (yield halves[1])) return true;
    }
    return false;
  }

  const keyOf = (gap: Gap): number => gap[0] * size + gap[1];
  const lookUp = (gap: Gap): boolean | undefined =>
    span(gap[0], gap[1]) === 1 || (decided.get(keyOf(gap)) ?? (work > budget || undefined));

  const fillable = (...gap: Gap): boolean => {
    let result = lookUp(gap);
    const waiting = result === undefined ? [{ gap, task: fill(gap) }] : [];
    for (let top; (top = waiting.at(-1));) {
      const next = top.task.next(result ?? false);
      result = next.done ? next.value : lookUp(next.value);
      if (next.done) {
        decided.set(keyOf(top.gap), next.value);
        waiting.pop();
      } else if (result === undefined) waiting.push({ gap: next.value, task: fill(next.value) });
    }
    return result ?? true;
  };

  return { contains, fillable };
}
