import { Tournament } from "../../rule/tournament";
import { degreesOf, smallestFree, type Canvas, type Picker } from "./definition";

export interface Saturation extends Picker {
  /** How many different colours a vertex's neighbours have. */
  readonly saturation: Int32Array;
  /** How many of them are uncoloured. */
  readonly residual: Int32Array;
}

/** The vertex with the highest score is next. */
export type Score = (saturation: number, residual: number, degree: number) => number;

/** More than any degree, so that what it multiplies counts first. */
export const outweigh = 2 ** 24;

export const bySaturation: Score = (saturation, residual) => saturation * outweigh + residual;

export function dsatur(score: Score): (canvas: Canvas) => Saturation {
  return (canvas) => {
    const { start, neighbors, colors } = canvas;
    const degrees = degreesOf(canvas);
    const residual = degrees.slice();
    const saturation = new Int32Array(colors.length);
    /** For each colour, how many neighbours of each vertex have it. */
    const counts = new Map<number, Int32Array>();
    const ranking = new Tournament(colors.length);
    const rank = (vertex: number): void =>
      ranking.set(vertex, score(saturation[vertex], residual[vertex], degrees[vertex]));
    for (let vertex = 0; vertex < colors.length; vertex++) rank(vertex);

    // A coloured vertex keeps the figures it had, which are right again when it is erased.
    const spread = (vertex: number, color: number, change: 1 | -1): void => {
      const count = counts.get(color) ?? new Int32Array(colors.length);
      counts.set(color, count);
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const other = neighbors[at];
        if (colors[other] >= 0) continue;
        const before = count[other];
        count[other] += change;
        if (before === 0 || count[other] === 0) saturation[other] += change;
        residual[other] -= change;
        rank(other);
      }
    };

    return {
      saturation,
      residual,
      due: () => ranking.reaching(ranking.highest),
      isDue: (vertex) => colors[vertex] < 0 && ranking.score(vertex) === ranking.highest,
      colorFor: smallestFree(canvas),
      painted(vertex) {
        ranking.set(vertex, -Infinity);
        spread(vertex, colors[vertex], 1);
      },
      erased(vertex, color) {
        spread(vertex, color, -1);
        rank(vertex);
      },
      // A vertex with no uncoloured neighbour changes nothing for the others.
      shortcuts: () => ({ safe: ([vertex]) => residual[vertex] === 0 }),
    };
  };
}
