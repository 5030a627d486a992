import { t } from "@vscode/l10n";
import type { Instance } from "../../model/problem";
import { formatNumber } from "../../model/wording";

/** All sizes are whole and positive, and every item fits the strip. An answer is x0 y0 x1 y1 … */
export interface PackingInstance extends Instance {
  readonly problem: "packing";
  /** Of the strip. */
  readonly width: number;
  readonly widths: Float64Array;
  readonly heights: Float64Array;
}

export function isPacking(instance: Instance): instance is PackingInstance {
  return instance.problem === "packing";
}

export function describeItems(count: number): string {
  return count === 1 ? t("1 item") : t("{count} items", { count: formatNumber(count) });
}

/** The top of the highest item that the answer places. */
export function packedHeight({ heights }: PackingInstance, answer: ArrayLike<number>): number {
  let height = 0;
  for (let item = 0; 2 * item + 1 < answer.length; item++) {
    height = Math.max(height, answer[2 * item + 1] + heights[item]);
  }
  return height;
}
