import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import type { Layer, Role } from "../../../model/scene";
import { indices } from "../../order";
import { isElement } from "../../rule/moves";
import type { Question } from "../../rule/rule";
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
