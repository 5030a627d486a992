import { t } from "@vscode/l10n";
import type { Layer, Role, Scene, ShapeText } from "../../../model/scene";
import { indices, pick } from "../../order";
import { longerSide } from "../../points";
import { first, isElement } from "../../rule/moves";
import type { Focus, Move, Narration, Question } from "../../rule/rule";
import { edgeLayer, graphBounds, vertexLayer } from "../scene";
import type { Coloring, Picker } from "./definition";

/** The quantities that one colouring algorithm looks at. */
export interface Outlook<P extends Picker> {
  /** The vertex with its figures: "vertex 3 (degree 4)". */
  named(coloring: Coloring<P>, vertex: number): string;
  /** Beside each uncoloured vertex; `{0}` is its number and the figures follow. */
  figures?(coloring: Coloring<P>): { template: string; columns: Int32Array[] };
  /** Whether the vertex is in RLF's set U. */
  inU?(coloring: Coloring<P>, vertex: number): boolean;
  /** Why the vertex gets its colour, as a sentence. */
  reason(coloring: Coloring<P>, vertex: number): string;
  /** There is no choice of vertex to ask for. */
  readonly fixedOrder?: boolean;
}

function uncolored({ colors }: Coloring): Int32Array {
  return indices(colors.length).filter((vertex) => colors[vertex] < 0);
}

function bareLayer<P extends Picker>(
  coloring: Coloring<P>,
  outlook: Outlook<P>,
  role: Role,
  vertices: ArrayLike<number>,
): Layer {
  const layer = vertexLayer(coloring.instance, role, null, vertices);
  const figures = outlook.figures?.(coloring);
  if (role === "considered") return { ...layer, label: { template: "U", columns: [] } };
  if (!figures) return layer;
  const columns = figures.columns.map((column) => pick(column, vertices));
  const note: ShapeText = { ...figures, columns: [Int32Array.from(vertices), ...columns] };
  return { ...layer, note };
}

function scene<P extends Picker>(
  coloring: Coloring<P>,
  outlook: Outlook<P>,
  { made, allowed }: Focus,
): Scene {
  const { instance, colors, start, neighbors } = coloring;
  const chosen = made?.[0] ?? -1;
  const instead = new Set(allowed.map(([vertex]) => vertex).filter((vertex) => vertex !== chosen));
  const bare = uncolored(coloring).filter((vertex) => vertex !== chosen && !instead.has(vertex));
  const aside = (vertex: number): boolean => outlook.inU?.(coloring, vertex) ?? false;
  const colored = indices(instance.size).filter((vertex) => colors[vertex] >= 0);
  const around = made ? [...neighbors.subarray(start[chosen], start[chosen + 1])] : [];
  const layers = [
    edgeLayer(instance, "guide"),
    edgeLayer(
      instance,
      "considered",
      around.flatMap((other) => [chosen, other]),
    ),
    vertexLayer(instance, "solution", colors, colored),
    bareLayer(
      coloring,
      outlook,
      "pending",
      bare.filter((vertex) => !aside(vertex)),
    ),
    bareLayer(coloring, outlook, "considered", bare.filter(aside)),
    bareLayer(coloring, outlook, "allowed", [...instead]),
  ];
  if (made) {
    const { note } = bareLayer(coloring, outlook, "made", [chosen]);
    const painted = made.length > 1 ? colors.with(chosen, made[1]) : null;
    layers.push({ ...vertexLayer(instance, "made", painted, [chosen]), note });
  }
  // A trace offers its colours in a row under the graph.
  const bounds = graphBounds(instance);
  return { bounds: { ...bounds, bottom: paletteRow(coloring).y }, layers, spots: [] };
}

function paletteRow({ instance }: Coloring): { left: number; y: number; width: number } {
  const bounds = graphBounds(instance);
  const y = bounds.bottom - longerSide(bounds) / 10;
  return { left: bounds.left, y, width: bounds.right - bounds.left };
}

function ask<P extends Picker>(coloring: Coloring<P>, outlook: Outlook<P>, begun: Move): Question {
  const { instance, colors, picker } = coloring;
  if (begun.length === 0 && !outlook.fixedOrder) {
    const vertices = uncolored(coloring);
    const aside = (vertex: number): boolean => outlook.inU?.(coloring, vertex) ?? false;
    const clickable = (role: Role, choices: Int32Array): Layer => ({
      ...bareLayer(coloring, outlook, role, choices),
      note: undefined,
      choices,
    });
    return {
      prompt: t("which vertex is next?"),
      options: [...vertices].map((vertex) => ({
        choice: vertex,
        label: outlook.named(coloring, vertex),
        move: [vertex],
        partial: true,
      })),
      layers: [
        clickable(
          "pending",
          vertices.filter((vertex) => !aside(vertex)),
        ),
        clickable("considered", vertices.filter(aside)),
      ],
    };
  }
  const vertex = begun.at(0) ?? first(picker.due()) ?? 0;
  const count = colors.reduce((highest, color) => Math.max(highest, color), 0) + 2;
  const palette = indices(count).subarray(coloring.firstColor);
  const { left, y, width } = paletteRow(coloring);
  const swatches = [...palette].flatMap((color) => [left + (width * (color + 1)) / (count + 1), y]);
  return {
    prompt: t("which colour does vertex {vertex} get?", { vertex }),
    options: [...palette].map((color) => ({
      choice: color,
      label: t("colour {color}", { color }),
      move: [vertex, color],
    })),
    layers: [
      { ...vertexLayer(instance, "made", null, [vertex]), note: undefined },
      {
        shape: "points",
        role: "solution",
        coordinates: Float64Array.from(swatches),
        colors: palette,
        label: { template: "{0}", columns: [palette] },
        choices: palette,
      },
    ],
  };
}

function objection<P extends Picker>(
  coloring: Coloring<P>,
  outlook: Outlook<P>,
  [vertex, made]: Move,
): string {
  const { picker } = coloring;
  const named = outlook.named(coloring, vertex);
  if (!picker.isDue(vertex)) {
    const due = outlook.named(coloring, first(picker.due()) ?? vertex);
    return t("you took {vertex}, but {due} comes first.", { vertex: named, due });
  }
  const sentence = t("{vertex} is next and gets colour {color}, but you gave it {made}.", {
    vertex: named,
    color: picker.colorFor(vertex),
    made,
  });
  return `${sentence} ${outlook.reason(coloring, vertex)}`;
}

export function coloringNarration<P extends Picker>(outlook: Outlook<P>): Narration<Coloring<P>> {
  return {
    describe(coloring, [vertex, color]) {
      const named = outlook.named(coloring, vertex);
      const sentence = t("{vertex} gets colour {color}.", { vertex: named, color });
      return `${sentence} ${outlook.reason(coloring, vertex)}`;
    },
    objection: (coloring, move) => objection(coloring, outlook, move),
    scene: (coloring, focus) => scene(coloring, outlook, focus),
    ask: (coloring, begun) => ask(coloring, outlook, begun),
    fromStep: ({ colors }, values) =>
      values.length === 2 &&
      isElement(values[0], colors.length) &&
      isElement(values[1], 2 ** 31) &&
      colors[values[0]] < 0
        ? values
        : null,
  };
}
