import { t } from "@vscode/l10n";
import { boxAround } from "../../problems/points";
import type { Mistake } from "../../problems/rule/rule";
import { mistakenRule } from "../../problems/rule/mistakes";
import type { TspInstance } from "../../problems/tsp/instance";
import { curveIndex, gridSide, quarterOf, squareAround, type Grid } from "./curve";
import { sweepAlong } from "./definition";

function stretched(instance: TspInstance): Grid {
  const { left, bottom, right, top } = boxAround(instance);
  return { left, bottom, width: right - left, height: top - bottom };
}

function fromOrigin(instance: TspInstance): Grid {
  const { right, top } = boxAround(instance);
  return { left: 0, bottom: 0, width: Math.max(right, top), height: Math.max(right, top) };
}

/** The numbering of a program that mirrors neither lower quarter, or both in the same diagonal. */
function carelessIndex(column: number, row: number, swaps: boolean): number {
  let index = 0;
  for (let half = gridSide >> 1; half > 0; half >>= 1) {
    const quarter = quarterOf(column, row, half);
    index += quarter * half * half;
    if (swaps && quarter % 3 === 0) [column, row] = [row, column];
  }
  return index;
}

export function curveMistakes(): Mistake<TspInstance>[] {
  return [
    mistakenRule(
      "stretched-grid",
      () => t("This is what scaling x and y separately gives; the grid's cells are square."),
      sweepAlong(curveIndex, stretched),
    ),
    mistakenRule(
      "grid-from-origin",
      () => t("This is what a grid that starts at (0, 0) gives; it starts at the least x and y."),
      sweepAlong(curveIndex, fromOrigin),
    ),
    mistakenRule(
      "transposed-curve",
      () => t("This is what exchanging column and row gives; the curve ends at the lower right."),
      sweepAlong((column, row) => curveIndex(row, column), squareAround),
    ),
    mistakenRule(
      "no-mirroring",
      () => t("This is what taking every square's quarters in the same order gives."),
      sweepAlong((column, row) => carelessIndex(column, row, false), squareAround),
    ),
    mistakenRule(
      "same-mirroring",
      () => t("This is what mirroring both lower quarters in the same diagonal gives."),
      sweepAlong((column, row) => carelessIndex(column, row, true), squareAround),
    ),
  ];
}
