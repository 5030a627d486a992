import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import type { Scene } from "../../../model/scene";
import { indices } from "../../order";
import { first, isElement, take } from "../../rule/moves";
import type { Focus, Move, Rule } from "../../rule/rule";
import type { TspInstance } from "../instance";
import { cityBounds, cityLayer, tourLayer } from "../scene";
import { nearestNeighborMistakes } from "./mistakes";
import { neighborsOf, type Neighbors } from "./neighbors";
import { cityAt, readInOrder, type TourStart } from "./reading";
import { formatApart, formatLength, rulerOf, type Ruler } from "./ruler";
import { askForCity, measuredEdges } from "./tour";

interface Path extends Ruler {
  readonly instance: TspInstance;
  readonly neighbors: Neighbors;
  readonly cities: number[];
  readonly visited: Uint8Array;
}

function here({ cities }: Path): number {
  return cities[cities.length - 1];
}

/** From the path's end, nearest first. */
function* unvisited(path: Path): Generator<number> {
  const [from, { size }] = [here(path), path.instance];
  for (let rank = 0, left = size - path.cities.length; left > 0; rank++) {
    const city = path.neighbors(from, rank);
    if (path.visited[city]) continue;
    left--;
    yield city;
  }
}

function nearest(path: Path): number {
  const from = here(path);
  let rank = 0;
  while (path.visited[path.neighbors(from, rank)]) rank++;
  return path.neighbors(from, rank);
}

function allows(path: Path, [city]: Move): boolean {
  if (path.visited[city]) return false;
  if (path.cities.length === 0) return true;
  const { distance, tiedUpTo } = path;
  return distance(here(path), city) <= tiedUpTo(distance(here(path), nearest(path)));
}

function make({ cities, visited }: Path, [city]: Move): void {
  cities.push(city);
  visited[city] = 1;
}

/** How many cities of this reading the rule allows. It leaves the path empty again. */
function reach(path: Path, tour: Answer, from: TourStart): number {
  const { cities, visited } = path;
  while (cities.length < tour.length && allows(path, [cityAt(tour, from, cities.length)])) {
    make(path, [cityAt(tour, from, cities.length)]);
  }
  for (const city of cities) visited[city] = 0;
  return cities.splice(0).length;
}

function bestStart(path: Path, tour: Answer): TourStart {
  const size = tour.length;
  let best = { start: 0, direction: 1, steps: 0 };
  for (const direction of [1, -1]) {
    // A later start inside a stretch has visited less, so it fails where the stretch does or sooner.
    for (let offset = 0; offset < size && best.steps < size;) {
      const start = (size + direction * offset) % size;
      const steps = reach(path, tour, { start, direction });
      if (steps > best.steps) best = { start, direction, steps };
      offset += steps;
    }
  }
  return best;
}

function scene(path: Path, { made, allowed }: Focus): Scene {
  const { instance, cities, visited } = path;
  const targets = allowed.map(([city]) => city);
  const shown = new Set([...(made ?? []), ...targets]);
  const moved = made && cities.length === instance.size - 1 ? [...cities, ...made] : cities;
  const layers = [tourLayer(instance, "solution", moved, moved.length === instance.size)];
  if (cities.length > 0) {
    const spokes = (ends: readonly number[]): number[] => ends.flatMap((end) => [here(path), end]);
    const others = take(unvisited(path), 6).filter((city) => !shown.has(city));
    layers.push(
      measuredEdges(instance, "considered", spokes(others)),
      measuredEdges(instance, "made", spokes(made ?? [])),
      measuredEdges(instance, "allowed", spokes(targets)),
    );
  }
  const waiting = indices(instance.size).filter((city) => !visited[city] && !shown.has(city));
  layers.push(
    cityLayer(instance, "pending", waiting),
    cityLayer(instance, "solution", cities),
    cityLayer(instance, "made", made ?? []),
    cityLayer(instance, "allowed", targets),
  );
  return { bounds: cityBounds(instance), layers, spots: [] };
}

export function nearestNeighbor(): Rule<TspInstance, Path> {
  return {
    id: "tsp/nearest-neighbor",
    begin: (instance) => ({
      instance,
      ...rulerOf(instance),
      neighbors: neighborsOf(instance),
      cities: [],
      visited: new Uint8Array(instance.size),
    }),
    *allowed(path) {
      for (const city of path.cities.length > 0 ? unvisited(path) : indices(path.instance.size)) {
        if (!allows(path, [city])) return;
        yield [city];
      }
    },
    allows,
    make,
    answer: ({ cities }) => cities,
    read: (path, tour) => readInOrder({ allows, make, bestStart }, path, tour),
    readable: ({ size }, tour) => isElement(tour[0], size),
    mistakes: nearestNeighborMistakes(),

    describe(path, [city]) {
      if (path.cities.length === 0) return t("start at city {city}.", { city });
      const from = here(path);
      const length = formatLength(path.distance(from, city));
      return t("from city {from}, the nearest unvisited city is {city}, {length} away.", {
        from,
        city,
        length,
      });
    },
    objection(path, [city]) {
      const [from, closer] = [here(path), first(unvisited(path)) ?? city];
      const [far, near] = formatApart(path.distance(from, city), path.distance(from, closer));
      return t(
        "from city {from} you went to {city}, {far} away, but {closer} is unvisited and {near} away.",
        { from, city, far, closer, near },
      );
    },
    scene,
    ask: (path) =>
      askForCity(
        path.instance,
        path.cities.length === 0
          ? t("choose any city to start from.")
          : t("where do you go from city {city}?", { city: here(path) }),
        indices(path.instance.size).filter((city) => !path.visited[city]),
        (city) => ({ move: [city] }),
      ),
    fromStep: ({ instance, visited }, values) =>
      values.length === 1 && isElement(values[0], instance.size) && !visited[values[0]]
        ? values
        : null,
  };
}
