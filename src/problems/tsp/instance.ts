import { t } from "@vscode/l10n";
import type { Instance } from "../../model/problem";
import { formatNumber } from "../../model/wording";

export const metrics = ["real", "round", "ceil", "matrix"] as const;
export type Metric = (typeof metrics)[number];

export interface TspInstance extends Instance {
  readonly problem: "tsp";
  readonly metric: Metric;
  /** Beside a matrix they serve only for drawing, and are all 0 where the file gave none. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Symmetric, row after row; null unless the metric is `matrix`. */
  readonly matrix: Float64Array | null;
}

export function isTsp(instance: Instance): instance is TspInstance {
  return instance.problem === "tsp";
}

export function describeCities(count: number): string {
  return count === 1 ? t("1 city") : t("{count} cities", { count: formatNumber(count) });
}

export function distanceFunction(instance: TspInstance): (i: number, j: number) => number {
  const { size, metric, x, y, matrix } = instance;
  if (matrix) return (i, j) => matrix[i * size + j];
  const real = (i: number, j: number): number => {
    const dx = x[i] - x[j];
    const dy = y[i] - y[j];
    return Math.sqrt(dx * dx + dy * dy);
  };
  if (metric === "round") return (i, j) => Math.floor(real(i, j) + 0.5);
  if (metric === "ceil") return (i, j) => Math.ceil(real(i, j));
  return real;
}

/** The closing edge included. */
export function tourLength(instance: TspInstance, tour: ArrayLike<number>): number {
  const distance = distanceFunction(instance);
  let length = 0;
  for (let index = 0; index < tour.length; index++) {
    length += distance(tour[index], tour[index + 1 < tour.length ? index + 1 : 0]);
  }
  return length;
}
