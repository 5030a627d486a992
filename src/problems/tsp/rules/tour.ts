import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import type { Layer, Role } from "../../../model/scene";
import { indices } from "../../order";
import { isElement } from "../../rule/moves";
import type { Question, Reading } from "../../rule/rule";
import { distanceFunction, type TspInstance } from "../instance";
import { cityLayer, edgeLayer } from "../scene";

/** Each city's place in the answer, or null unless that lists every city once. */
export function placesIn(size: number, answer: Answer): Int32Array | null {
  if (answer.length !== size) return null;
  const places = new Int32Array(size).fill(-1);
  for (let place = 0; place < size; place++) {
    if (!isElement(answer[place], size) || places[answer[place]] >= 0) return null;
    places[answer[place]] = place;
  }
  return places;
}

/** Edges with their lengths written beside them. `pairs` is i0 j0 i1 j1 … */
export function measuredEdges(instance: TspInstance, role: Role, pairs: readonly number[]): Layer {
  const distance = distanceFunction(instance);
  const lengths = Float64Array.from(indices(pairs.length / 2), (edge) => {
    const length = distance(pairs[2 * edge], pairs[2 * edge + 1]);
    return Number(length.toFixed(length < 1 ? 3 : 1));
  });
  const text = { template: "{0}", columns: [lengths] };
  return { ...edgeLayer(instance, role, pairs), note: text, hover: text };
}

export function askForCity(
  instance: TspInstance,
  prompt: string,
  cities: Int32Array,
  moveFor: (city: number) => { move: number[]; partial?: boolean },
): Question {
  return {
    prompt,
    options: Array.from(cities, (city) => ({
      choice: city,
      label: t("City {city}", { city }),
      ...moveFor(city),
    })),
    layers: [{ ...cityLayer(instance, "pending", cities), note: undefined, choices: cities }],
  };
}

export function edgeName(from: number, to: number): string {
  return `${from}–${to}`;
}

export interface TourStart {
  /** A place in the tour. */
  readonly start: number;
  readonly direction: number;
}

/** Reads a tour city by city, from the start that `bestStart` finds if the tour is whole. */
export function readInOrder(
  path: { readonly instance: TspInstance; readonly cities: number[]; readonly visited: Uint8Array },
  tour: Answer,
  bestStart: () => TourStart,
): Reading {
  const { size } = path.instance;
  const { start, direction } = placesIn(size, tour) ? bestStart() : { start: 0, direction: 1 };
  return {
    moves() {
      const city = tour[(size + start + direction * path.cities.length) % size];
      return isElement(city, size) && !path.visited[city] ? [[city]] : [];
    },
    safe: () => true,
    remark() {
      const city = tour[start];
      if (direction < 0)
        return t("Your tour gets furthest when read backwards from city {city}.", { city });
      return start > 0 ? t("Your tour gets furthest when read from city {city}.", { city }) : null;
    },
  };
}
