import { t } from "@vscode/l10n";
import type { Mistake } from "../../rule/rule";
import { broad, mistakenRule } from "../../rule/mistakes";
import { falling } from "../../rule/turns";
import type { ColoringInstance } from "../instance";
import { coloringDefinition, type Canvas, type Picker } from "./definition";
import { dsatur, outweigh } from "./dsatur";
import { rlf } from "./rlf";
import { byFallingDegree, sequential, vertexOrder, type Sorting } from "./sequential";

type Known = Mistake<ColoringInstance>;

function mistake(id: string, message: () => string, picker: (canvas: Canvas) => Picker): Known {
  return mistakenRule(id, message, coloringDefinition(picker));
}

function aboveNeighbors({ start, neighbors, colors, firstColor }: Canvas): (v: number) => number {
  return (vertex) =>
    neighbors
      .subarray(start[vertex], start[vertex + 1])
      .reduce((color, other) => Math.max(color, colors[other] + 1), firstColor);
}

function wrongOrders(right: Sorting | null): Known[] {
  const orders: [string, () => string, Sorting][] = [
    ["vertex-order", () => t("This is what colouring in vertex order gives."), vertexOrder],
    [
      "by-degree",
      () => t("This is what colouring by falling degree, sorted once at the start, gives."),
      byFallingDegree,
    ],
  ];
  return orders
    .filter(([, , sorting]) => sorting !== right)
    .map(([id, message, sorting]) => mistake(id, message, sequential(sorting)));
}

export function sequentialMistakes(sorting: Sorting): Known[] {
  return [
    {
      id: "one-color-each",
      message: () => t("Every vertex has a colour of its own: no colour is ever used again."),
      gives: ({ size }, answer) => size > 2 && new Set(answer).size === size,
    },
    ...wrongOrders(sorting),
    mistake(
      "sorted-backwards",
      () => t("This is what taking the vertices in the opposite order gives."),
      sequential((canvas) => falling(sorting(canvas))),
    ),
    mistake(
      "above-neighbors",
      () =>
        t(
          "This is what taking one more than the neighbours' highest colour gives. A smaller colour may be free.",
        ),
      sequential(sorting, aboveNeighbors),
    ),
    ...(sorting === byFallingDegree
      ? [
          mistake(
            "residual-degree",
            () =>
              t(
                "This is what counting only uncoloured neighbours gives. The degree counts all of them.",
              ),
            dsatur((_, residual) => residual),
          ),
        ]
      : []),
  ];
}

export function dsaturMistakes(): Known[] {
  return [
    mistake(
      "ties-by-degree",
      () => t("This is what breaking ties by the degree gives. Only uncoloured neighbours count."),
      dsatur((saturation, _, degree) => saturation * outweigh + degree),
    ),
    mistake(
      "counts-neighbors",
      () =>
        t(
          "This is what counting coloured neighbours gives. Saturation counts their different colours.",
        ),
      dsatur((_, residual, degree) => (degree - residual) * outweigh + residual),
    ),
    mistake(
      "ties-reversed",
      () => t("This is what preferring the fewest uncoloured neighbours in a tie gives."),
      dsatur((saturation, residual) => saturation * outweigh - residual),
    ),
    ...wrongOrders(null),
    mistake(
      "saturation-ignored",
      () => t("This is what choosing by uncoloured neighbours before saturation gives."),
      dsatur((_, residual) => residual),
    ),
    broad(
      mistake(
        "no-tie-rule",
        () =>
          t(
            "This is what choosing by saturation alone gives. A tie goes to the vertex with the most uncoloured neighbours.",
          ),
        dsatur((saturation) => saturation),
      ),
    ),
  ];
}

export function rlfMistakes(): Known[] {
  return [
    mistake(
      "first-by-degree",
      () =>
        t(
          "This is what beginning each colour at the highest degree gives. Only uncoloured neighbours count.",
        ),
      rlf((isFirst, intoU, _, degree) => (isFirst ? degree : intoU)),
    ),
    mistake(
      "u-ignored",
      () =>
        t(
          "This is what choosing every vertex by its uncoloured neighbours gives. After a colour's first vertex, only edges into U count.",
        ),
      rlf((_, __, residual) => residual),
    ),
    mistake(
      "fewest-into-u",
      () => t("This is what choosing the vertex with the fewest edges into U gives."),
      rlf((isFirst, intoU, residual) => (isFirst ? residual : -intoU)),
    ),
    mistake(
      "edges-outside-u",
      () => t("This is what counting the edges that stay outside U gives."),
      rlf((_, intoU, residual) => residual - intoU),
    ),
    ...wrongOrders(null),
    broad(
      mistake(
        "any-first-vertex",
        () =>
          t(
            "Each colour grows correctly, but not each begins at the vertex with the most uncoloured neighbours.",
          ),
        rlf((isFirst, intoU) => (isFirst ? 0 : intoU)),
      ),
    ),
  ];
}
