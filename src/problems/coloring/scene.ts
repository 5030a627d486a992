import { t } from "@vscode/l10n";
import type { Answer } from "../../model/problem";
import type { Violation } from "../../model/report";
import type { Box, Layer, Role, Scene } from "../../model/scene";
import { indices, pick } from "../order";
import { boundsOf, coordinatesOf, surroundings, type Points } from "../points";
import { adjacency, type ColoringInstance } from "./instance";
import { graphLayout } from "./layout";

const layouts = new WeakMap<ColoringInstance, Points>();

/** Where the vertices are drawn. A graph without points is laid out when it is first drawn. */
export function vertexPoints(instance: ColoringInstance): Points {
  if (instance.points) return instance.points;
  const points = layouts.get(instance) ?? graphLayout(instance);
  layouts.set(instance, points);
  return points;
}

export function graphBounds(instance: ColoringInstance): Box {
  return boundsOf(vertexPoints(instance));
}

/** `pairs` is u0 v0 u1 v1 …; by default the whole graph. */
export function edgeLayer(
  instance: ColoringInstance,
  role: Role,
  pairs: ArrayLike<number> = instance.edges,
): Layer {
  return { shape: "segments", role, coordinates: coordinatesOf(vertexPoints(instance), pairs) };
}

/** `colors` is indexed by vertex and must colour all of `vertices`; null leaves them unfilled. */
export function vertexLayer(
  instance: ColoringInstance,
  role: Role,
  colors: ArrayLike<number> | null,
  vertices: ArrayLike<number> = indices(instance.size),
): Layer {
  const numbers = new Int32Array(vertices);
  const { start } = adjacency(instance);
  const degrees = numbers.map((vertex) => start[vertex + 1] - start[vertex]);
  const layer = {
    shape: "points",
    role,
    coordinates: coordinatesOf(vertexPoints(instance), numbers),
    note: { template: "{0}", columns: [numbers] },
  } as const;
  const holes = { vertex: "{0}", degree: "{1}", color: "{2}" };
  if (!colors) {
    const template = t("Vertex {vertex}: degree {degree}", holes);
    const unfilled = new Int32Array(numbers.length).fill(-1);
    return { ...layer, colors: unfilled, hover: { template, columns: [numbers, degrees] } };
  }
  const own = pick(colors, numbers);
  return {
    ...layer,
    colors: new Int32Array(own.map((color) => color % 2 ** 31)),
    label: { template: "{0}", columns: [own] },
    hover: {
      template: t("Vertex {vertex}: degree {degree}, colour {color}", holes),
      columns: [numbers, degrees, own],
    },
  };
}

/** The edges, the vertices that `colors` colours, and the rest unfilled. */
function graphLayers(instance: ColoringInstance, colors: ArrayLike<number>): Layer[] {
  const all = indices(instance.size);
  const isColored = (vertex: number): boolean => vertex < colors.length && colors[vertex] >= 0;
  const bare = all.filter((vertex) => !isColored(vertex));
  return [
    edgeLayer(instance, "guide"),
    vertexLayer(instance, "solution", colors, all.filter(isColored)),
    vertexLayer(instance, "solution", null, bare),
  ];
}

export function coloringScene(
  instance: ColoringInstance,
  colors: Answer | null,
  violations: readonly Violation[],
): Scene {
  const [points, bounds] = [vertexPoints(instance), graphBounds(instance)];
  const layers = graphLayers(instance, colors ?? []);
  const ends = (kind: string): number[] =>
    violations.flatMap((violation) => (violation.kind === kind ? violation.items : []));
  const [conflicts, uncolored] = [ends("conflict"), ends("uncolored")];
  if (conflicts.length > 0) {
    layers.push(
      edgeLayer(instance, "violation", conflicts),
      vertexLayer(instance, "violation", colors, [...new Set(conflicts)]),
    );
  }
  if (uncolored.length > 0) layers.push(vertexLayer(instance, "violation", null, uncolored));
  const spots = violations.map(({ message, items }) => ({
    message,
    box: items.length > 0 ? surroundings(points, bounds, items) : null,
  }));
  return { bounds, layers, spots };
}
