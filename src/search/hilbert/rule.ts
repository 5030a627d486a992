import { t } from "@vscode/l10n";
import type { Layer, Scene } from "../../model/scene";
import { formatNumber } from "../../model/wording";
import { indices } from "../../problems/order";
import { boundsOf, coordinatesOf, type Points } from "../../problems/points";
import { isElement } from "../../problems/rule/moves";
import type { Focus, Rule } from "../../problems/rule/rule";
import type { TspInstance } from "../../problems/tsp/instance";
import { askForCity } from "../../problems/tsp/rules/tour";
import {
  cityBounds,
  cityLayer,
  edgeLayer,
  hasCoordinates,
  tourLayer,
} from "../../problems/tsp/scene";
import { cellAt, curveIndex, curveOrder, gridSide, squareAround } from "./curve";
import { dueCity, sweepAlong, type Sweep } from "./definition";
import { curveMistakes } from "./mistakes";

/** The centres of a coarser grid's cells, enough to part most cities, in the curve's order. */
function coarseCurve(instance: TspInstance): Points {
  const { left, bottom, width } = squareAround(instance);
  const side = Math.min(64, 2 ** Math.ceil(Math.log2(4 * instance.size) / 2));
  const scale = gridSide / side;
  const points = { x: new Float64Array(side * side), y: new Float64Array(side * side) };
  for (const column of indices(side)) {
    for (const row of indices(side)) {
      const place = Math.floor(curveIndex(column * scale, row * scale) / scale ** 2);
      points.x[place] = left + ((column + 0.5) / side) * width;
      points.y[place] = bottom + ((row + 0.5) / side) * width;
    }
  }
  return points;
}

function backdrop(instance: TspInstance): Scene {
  if (!hasCoordinates(instance)) return { bounds: cityBounds(instance), layers: [], spots: [] };
  const curve = coarseCurve(instance);
  const ends = indices(2 * (curve.x.length - 1)).map((end) => (end + 1) >> 1);
  const line: Layer = { shape: "segments", role: "guide", coordinates: coordinatesOf(curve, ends) };
  const { left, bottom, width } = squareAround(instance);
  const corners = {
    x: Float64Array.of(left, left + width),
    y: Float64Array.of(bottom, bottom + width),
  };
  return { bounds: boundsOf(corners), layers: [line], spots: [] };
}

function scene({ instance, cities, visited }: Sweep, { made, allowed }: Focus): Scene {
  const targets = allowed.map(([city]) => city);
  const from = cities.slice(-1);
  const edgesTo = (ends: readonly number[]): number[] =>
    from.flatMap((start) => ends.flatMap((end) => [start, end]));
  const drawn = made && cities.length === instance.size - 1 ? [...cities, ...made] : cities;
  const under = backdrop(instance);
  const layers = [
    ...under.layers,
    tourLayer(instance, "solution", drawn, drawn.length === instance.size),
    edgeLayer(instance, "made", edgesTo(made ?? [])),
    edgeLayer(instance, "allowed", edgesTo(targets)),
    cityLayer(
      instance,
      "pending",
      indices(instance.size).filter((city) => !visited[city]),
    ),
    cityLayer(instance, "solution", cities),
    cityLayer(instance, "made", made ?? []),
    cityLayer(instance, "allowed", targets),
  ];
  return { ...under, layers };
}

function whereIs({ instance }: Sweep, city: number): string {
  const { left, bottom, width } = squareAround(instance);
  const column = cellAt(instance.x[city] - left, width);
  const row = cellAt(instance.y[city] - bottom, width);
  const index = formatNumber(curveIndex(column, row));
  return t("column {column}, row {row}: number {index} on the curve", { column, row, index });
}

export function hilbertCurve(): Rule<TspInstance, Sweep> {
  return {
    id: "tsp/hilbert-curve",
    ...sweepAlong(curveIndex, squareAround),
    solve: curveOrder,
    mistakes: curveMistakes(),
    describe: (sweep, [city]) =>
      t("the curve comes to city {city} ({where}).", { city, where: whereIs(sweep, city) }),
    objection: (sweep, [city]) =>
      t("you went to city {city} ({where}), but city {due} ({dueWhere}) comes before it.", {
        city,
        where: whereIs(sweep, city),
        due: dueCity(sweep),
        dueWhere: whereIs(sweep, dueCity(sweep)),
      }),
    scene,
    ask: ({ instance, visited }) =>
      askForCity(
        instance,
        t("which city does the curve come to next? It starts at the lower left."),
        indices(instance.size).filter((city) => !visited[city]),
        (city) => ({ move: [city] }),
      ),
    fromStep: ({ instance, visited }, values) =>
      values.length === 1 && isElement(values[0], instance.size) && !visited[values[0]]
        ? values
        : null,
  };
}
