import { t } from "@vscode/l10n";
import type { Answer } from "../../model/problem";
import type { Violation } from "../../model/report";
import type { Box, Layer, Role, Scene } from "../../model/scene";
import { layOut } from "../layout/layout";
import { indices, pick } from "../order";
import { boundsOf, coordinatesOf, surroundings, type Points } from "../points";
import type { TspInstance } from "./instance";

const layouts = new WeakMap<TspInstance, Points>();

export function hasCoordinates({ matrix, x, y }: TspInstance): boolean {
  return !matrix || x.some(Boolean) || y.some(Boolean);
}

/** Where the cities are drawn. A bare matrix is laid out when it is first drawn. */
export function cityPoints(instance: TspInstance): Points {
  const { size, matrix } = instance;
  if (!matrix || hasCoordinates(instance)) return instance;
  const row = (city: number): Float32Array =>
    new Float32Array(matrix.subarray(city * size, (city + 1) * size));
  const points = layouts.get(instance) ?? layOut(size, row, { spacing: 0.3, cost: size });
  layouts.set(instance, points);
  return points;
}

export function cityBounds(instance: TspInstance): Box {
  return boundsOf(cityPoints(instance));
}

export function cityLayer(
  instance: TspInstance,
  role: Role,
  cities: ArrayLike<number> = indices(instance.size),
): Layer {
  const numbers = new Int32Array(cities);
  return {
    shape: "points",
    role,
    coordinates: coordinatesOf(cityPoints(instance), numbers),
    note: { template: "{0}", columns: [numbers] },
    hover: hasCoordinates(instance)
      ? {
          template: t("City {city} at ({x}, {y})", { city: "{0}", x: "{1}", y: "{2}" }),
          columns: [numbers, pick(instance.x, numbers), pick(instance.y, numbers)],
        }
      : { template: t("City {city}", { city: "{0}" }), columns: [numbers] },
  };
}

/** `pairs` is i0 j0 i1 j1 … */
export function edgeLayer(instance: TspInstance, role: Role, pairs: ArrayLike<number>): Layer {
  return { shape: "segments", role, coordinates: coordinatesOf(cityPoints(instance), pairs) };
}

/** Joins consecutive cities, leaving a gap at any that does not exist. */
export function tourLayer(
  instance: TspInstance,
  role: Role,
  tour: ArrayLike<number>,
  closed = true,
): Layer {
  const exists = (city: number): boolean => city >= 0 && city < instance.size;
  const pairs = new Int32Array(2 * tour.length);
  let length = 0;
  for (let index = 0; index < tour.length - (closed ? 0 : 1); index++) {
    const next = tour[(index + 1) % tour.length];
    if (!exists(tour[index]) || !exists(next)) continue;
    pairs[length++] = tour[index];
    pairs[length++] = next;
  }
  return edgeLayer(instance, role, pairs.subarray(0, length));
}

export function tspScene(
  instance: TspInstance,
  tour: Answer | null,
  violations: readonly Violation[],
): Scene {
  const bounds = cityBounds(instance);
  const drawn = (violation: Violation): readonly number[] =>
    violation.items.filter((city) => city >= 0 && city < instance.size);
  const layers = [cityLayer(instance, "solution")];
  if (tour) {
    const shown = tour.subarray(0, 2 * instance.size);
    layers.unshift(tourLayer(instance, "solution", shown, tour.length >= instance.size));
  }
  const wrong = violations.flatMap(drawn);
  if (wrong.length > 0) layers.push(cityLayer(instance, "violation", wrong));
  const points = cityPoints(instance);
  const spots = violations.map((violation) => ({
    message: violation.message,
    box: drawn(violation).length > 0 ? surroundings(points, bounds, drawn(violation)) : null,
  }));
  return { bounds, layers, spots };
}
