import type { ReportedLine } from "../../model/problem";

/** The numbers of the lines that start with `word` and hold only finite ones, `least` or more. */
export function linesOf(
  reported: readonly ReportedLine[],
  word: string,
  least: number,
): Float64Array[] {
  return reported
    .filter((line) => line.word === word && line.values.length >= least)
    .map((line) => line.values)
    .filter((values) => values.every(Number.isFinite));
}
