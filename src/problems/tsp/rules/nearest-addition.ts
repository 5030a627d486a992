import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import { UserError } from "../../../model/user-error";
import { first } from "../../rule/moves";
import type { Definition, Move, Reading } from "../../rule/rule";
import { Tournament } from "../../rule/tournament";
import type { TspInstance } from "../instance";
import { gapsOf } from "./gaps";
import { readFrom } from "./reading";
import { rulerOf, type Ruler } from "./ruler";
import { linksOf, otherEnd, type Links } from "./spanning";
import { placesIn } from "./tour";

/** A tour of some of the cities. The first move is `[city]`; `[city, after]` inserts one. */
export interface Subtour extends Ruler {
  readonly instance: TspInstance;
  readonly links: Links;
  /** The links that leave the tour, the shortest scoring highest. */
  readonly leaving: Tournament;
  /** In the order of their addition. */
  readonly added: number[];
  /** −1 for a city outside. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
}

export type Pair = readonly [inside: number, outside: number];

function tieLimit({ leaving, tiedUpTo }: Subtour): number {
  return tiedUpTo(-leaving.highest);
}

export function* pairsWithin(subtour: Subtour): Generator<Pair> {
  const { ends } = subtour.links;
  for (const link of subtour.leaving.reaching(-tieLimit(subtour))) {
    const [a, b] = [ends[2 * link], ends[2 * link + 1]];
    yield subtour.next[a] >= 0 ? [a, b] : [b, a];
  }
}

export function nearestInside({ added, distance }: Subtour, city: number): number {
  return added.reduce((best, other) =>
    distance(other, city) < distance(best, city) ? other : best,
  );
}

/** The city of the subtour that comes last before this one in the finished tour. */
export function cityBefore({ next }: Subtour, tour: Answer, city: number): number {
  let place = tour.indexOf(city);
  while (next[tour[place]] < 0) place = (place + tour.length - 1) % tour.length;
  return tour[place];
}

export function citiesOf({ added, next }: Subtour): number[] {
  const cities = added.slice(0, 1);
  while (cities.length < added.length) cities.push(next[cities[cities.length - 1]]);
  return cities;
}

function relink({ links, leaving, next, distance }: Subtour, city: number): void {
  for (const link of links.linksAt[city]) {
    const other = otherEnd(links, link, city);
    const leaves = next[city] >= 0 !== next[other] >= 0;
    leaving.set(link, leaves ? -distance(city, other) : -Infinity);
  }
}

function read(subtour: Subtour, tour: Answer): Reading {
  const { added, next, previous } = subtour;
  const places = placesIn(next.length, tour);
  if (!places) return { moves: () => [] };
  const { ends } = subtour.links;
  const gaps = gapsOf(subtour.links, subtour, places);
  // They are tried first, since a dead end counts for the start that comes to it first.
  const likelyStarts = [tour[0], 0];
  // Any other start gets some way by chance.
  const headStart = Math.max(10, tour.length / 2);
  return {
    *moves(): Generator<Move> {
      if (added.length === 0) for (const city of new Set([...likelyStarts, ...tour])) yield [city];
      for (const link of subtour.leaving.reaching(-tieLimit(subtour))) {
        const inside = ends[next[ends[2 * link]] >= 0 ? 2 * link : 2 * link + 1];
        const city = otherEnd(subtour.links, link, inside);
        if (gaps.contains(inside, next[inside], city)) yield [city, inside];
        else if (gaps.contains(previous[inside], inside, city)) yield [city, previous[inside]];
      }
    },
    hopeful: ([city, after = city]) =>
      after === city
        ? gaps.fillable(city, city)
        : gaps.fillable(after, city) && gaps.fillable(city, next[after]),
    culprit() {
      const pair = first(pairsWithin(subtour));
      return pair && [pair[1], cityBefore(subtour, tour, pair[1])];
    },
    merit: () => added.length + (likelyStarts.includes(added[0]) ? headStart : 0),
    remark() {
      // A finished tour shows a city that was taken out of turn only as a later, misplaced one.
      const caution = t(
        "Taking a wrong city at an earlier step can cause this too; report your steps to see.",
      );
      return added[0] === tour[0] ? caution : `${caution} ${readFrom(added[0])}`;
    },
  };
}

export const nearestAddition: Definition<TspInstance, Subtour> = {
  orderless: true,
  affordable: (instance) => linksOf(instance) !== null,
  begin(instance) {
    const links = linksOf(instance);
    if (!links) throw new UserError(t("This instance is too large to go through step by step."));
    return {
      instance,
      ...rulerOf(instance),
      links,
      leaving: new Tournament(links.ends.length / 2),
      added: [],
      next: new Int32Array(instance.size).fill(-1),
      previous: new Int32Array(instance.size),
    };
  },
  *allowed(subtour) {
    const { added, next, previous } = subtour;
    if (added.length === 0) for (let city = 0; city < next.length; city++) yield [city];
    for (const [inside, city] of pairsWithin(subtour)) {
      yield [city, inside];
      if (added.length > 1) yield [city, previous[inside]];
    }
  },
  allows(subtour, move) {
    const { added, next, distance } = subtour;
    if (added.length === 0) return true;
    const [city, after] = move;
    const ends = move.length > 1 ? [after, next[after]] : [nearestInside(subtour, city)];
    return next[city] < 0 && ends.some((end) => distance(end, city) <= tieLimit(subtour));
  },
  make(subtour, [city, after = city]) {
    const { added, next, previous } = subtour;
    const before = after === city ? city : next[after];
    next[after] = previous[before] = city;
    next[city] = before;
    previous[city] = after;
    added.push(city);
    relink(subtour, city);
  },
  undo(subtour, [city]) {
    const { added, next, previous } = subtour;
    next[previous[city]] = next[city];
    previous[next[city]] = previous[city];
    next[city] = -1;
    added.pop();
    relink(subtour, city);
  },
  answer: citiesOf,
  read,
};
