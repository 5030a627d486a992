import { formatNumber } from "../../../model/wording";
import { distanceFunction, type TspInstance } from "../instance";

export interface Ruler {
  readonly distance: (i: number, j: number) => number;
  /** The longest length that still ties with this one, which is a sum of `edges` distances. */
  readonly tiedUpTo: (length: number, edges?: number) => number;
}

const tolerance = 1e-6;
/** A `float` holds every whole number up to this, and sums of three distances stay below it. */
const exactInFloat = 2 ** 22;

/** Ties are wide enough for a program that keeps distances, or even coordinates, in `float`. */
export function rulerOf(instance: TspInstance): Ruler {
  const { metric, matrix, x, y } = instance;
  const distance = distanceFunction(instance);
  if (matrix ? matrix.every(Number.isInteger) : metric !== "real") {
    const tiedUpTo = (length: number): number =>
      length > exactInFloat ? length * (1 + tolerance) : length;
    return { distance, tiedUpTo };
  }
  const error = (worst: number, value: number): number =>
    Math.max(worst, Math.abs(Math.fround(value) - value));
  // Rounding moves both ends of both edges, each along two axes.
  const slack = matrix ? 0 : 4 * Math.SQRT2 * y.reduce(error, x.reduce(error, 0));
  const tiedUpTo = (length: number, edges = 1): number =>
    length + Math.abs(length) * tolerance + edges * slack;
  return { distance, tiedUpTo };
}

export function formatLength(length: number): string {
  return formatNumber(length, length < 1 ? 3 : 1);
}

/** Two lengths, with as many decimals as it takes to tell them apart. */
export function formatApart(a: number, b: number): [string, string] {
  let decimals = Math.min(a, b) < 1 ? 3 : 1;
  while (decimals < 12 && a.toFixed(decimals) === b.toFixed(decimals)) decimals++;
  // A whole length beside a fractional one gets its zeros, so that the two read alike.
  const zeros = Number.isInteger(a) && Number.isInteger(b) ? "" : `.${"0".repeat(decimals)}`;
  const format = (length: number): string =>
    formatNumber(length, decimals) + (Number.isInteger(length) ? zeros : "");
  return [format(a), format(b)];
}
