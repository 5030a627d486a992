import { t } from "@vscode/l10n";
import type { Scene } from "../../../model/scene";
import { indices } from "../../order";
import { first, isElement, take } from "../../rule/moves";
import type { Focus, Move, Narration, Question } from "../../rule/rule";
import { cityBounds, cityLayer, edgeLayer, tourLayer } from "../scene";
import {
  citiesOf,
  cityBefore,
  nearestInside,
  pairsWithin,
  type Pair,
  type Subtour,
} from "./nearest-addition";
import { formatApart, formatLength } from "./ruler";
import { askForCity, measuredEdges, placesIn } from "./tour";

function outsiders({ next }: Subtour): Int32Array {
  return indices(next.length).filter((city) => next[city] < 0);
}

function describe(subtour: Subtour, move: Move): string {
  const { added, next, distance } = subtour;
  const [city, after] = move;
  if (added.length === 0) return t("start at city {city}.", { city });
  const inside = distance(after, city) <= distance(next[after], city) ? after : next[after];
  return t(
    "the closest pair is {inside} in the tour and {city} outside it, {length} apart, so {city} goes next to {inside}.",
    {
      inside,
      city,
      length: formatLength(distance(inside, city)),
    },
  );
}

function objection(subtour: Subtour, [city, after]: Move): string {
  const { next, distance, tiedUpTo, leaving } = subtour;
  const inside = nearestInside(subtour, city);
  const length = distance(inside, city);
  if (length <= tiedUpTo(-leaving.highest)) {
    return t(
      "the closest pair is {inside} in the tour and {city} outside it, {length} apart, but you put {city} between {after} and {before}, not next to {inside}.",
      {
        inside,
        city,
        length: formatLength(length),
        after,
        before: next[after],
      },
    );
  }
  const [partner, closer] = first(pairsWithin(subtour)) ?? [inside, city];
  const [far, near] = formatApart(length, distance(partner, closer));
  return t(
    "you added city {city}, {far} from the tour, but {closer} is only {near} from city {partner}.",
    {
      city,
      far,
      closer,
      near,
      partner,
    },
  );
}

/** The few cities nearest to the tour, each after its partner there. */
function nearPairs(subtour: Subtour): number[] {
  const { instance, added, distance } = subtour;
  if (added.length === 0) return [];
  // Among many cities nobody could read more than the closest pair.
  if (instance.size > 300) return take(pairsWithin(subtour), 1).flat();
  return Array.from(outsiders(subtour), (city): Pair => [nearestInside(subtour, city), city])
    .sort((a, b) => distance(...a) - distance(...b))
    .slice(0, 5)
    .flat();
}

function scene(subtour: Subtour, { made, allowed }: Focus): Scene {
  const { instance, added, next } = subtour;
  const targets = [...new Set(allowed.map(([city]) => city))];
  const chosen = made?.slice(0, 1) ?? [];
  const shown = new Set([...chosen, ...targets]);
  const closest = allowed.length > 0 ? take(pairsWithin(subtour), targets.length).flat() : [];
  const detour = made?.length === 2 ? [made[1], made[0], made[0], next[made[1]]] : [];
  const layers = [
    tourLayer(instance, "solution", citiesOf(subtour)),
    measuredEdges(instance, "considered", allowed.length > 0 ? [] : nearPairs(subtour)),
    edgeLayer(instance, "made", detour),
    measuredEdges(instance, "allowed", closest),
    cityLayer(
      instance,
      "pending",
      outsiders(subtour).filter((city) => !shown.has(city)),
    ),
    cityLayer(instance, "solution", added),
    cityLayer(
      instance,
      "allowed",
      targets.filter((city) => city !== made?.[0]),
    ),
    cityLayer(instance, "made", chosen),
  ];
  return { bounds: cityBounds(instance), layers, spots: [] };
}

function ask(subtour: Subtour, begun: Move): Question {
  const { instance, added, next } = subtour;
  if (begun.length === 0) {
    const prompt =
      added.length === 0
        ? t("choose any city to start from.")
        : t("which city joins the tour next?");
    // Up to a triangle, every place gives the same tour.
    return askForCity(instance, prompt, outsiders(subtour), (city) =>
      added.length < 3 ? { move: [city, ...added.slice(0, 1)] } : { move: [city], partial: true },
    );
  }
  const [city] = begun;
  const cities = citiesOf(subtour);
  return {
    prompt: t("which edge of the tour does city {city} go into?", { city }),
    options: cities.map((after) => ({
      choice: after,
      label: t("between {after} and {before}", { after, before: next[after] }),
      move: [city, after],
    })),
    layers: [{ ...tourLayer(instance, "solution", cities), choices: Int32Array.from(cities) }],
  };
}

export const additionNarration: Narration<Subtour> = {
  describe,
  objection,
  scene,
  ask,
  fromStep(subtour, values, answer) {
    const [[city], { added, next }] = [values, subtour];
    if (values.length !== 1 || !isElement(city, next.length) || next[city] >= 0) return null;
    if (added.length === 0) return values;
    // A step names only the city. With no finished tour to tell where it went, it went rightly.
    const whole = placesIn(next.length, answer) !== null;
    return [city, whole ? cityBefore(subtour, answer, city) : nearestInside(subtour, city)];
  },
};
