import { indices } from "../../order";
import { degreesOf, type Canvas, type Picker } from "./definition";

export interface ColorClass extends Picker {
  /** How many neighbours of each vertex were uncoloured when this colour began. */
  readonly residual: Int32Array;
  /** For a vertex outside U, its edges into U. */
  readonly intoU: Int32Array;
  /** No vertex has the current colour yet. */
  isEmpty(): boolean;
  inU(vertex: number): boolean;
}

/** Among the vertices outside U, the one with the highest score is next. */
export type Score = (isFirst: boolean, intoU: number, residual: number, degree: number) => number;

export const byEdgesIntoU: Score = (isFirst, intoU, residual) => (isFirst ? residual : intoU);

export function rlf(score: Score): (canvas: Canvas) => ColorClass {
  return (canvas) => {
    const { start, neighbors, colors } = canvas;
    const degrees = degreesOf(canvas);
    const residual = degrees.slice();
    const intoU = new Int32Array(colors.length);
    /** How many neighbours have the current colour; U is the uncoloured vertices with any. */
    const touching = new Int32Array(colors.length);
    const members: number[] = [];
    /** The vertices that were uncoloured when this colour began. */
    let waiting = indices(colors.length);
    let current = canvas.firstColor;
    let best: number[] = [];

    const addToNeighbors = (counts: Int32Array, vertex: number, change: number): void => {
      for (let at = start[vertex]; at < start[vertex + 1]; at++) counts[neighbors[at]] += change;
    };

    const spread = (vertex: number, change: 1 | -1): void => {
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const other = neighbors[at];
        if (colors[other] >= 0) continue;
        const before = touching[other];
        touching[other] += change;
        if (before === 0 || touching[other] === 0) addToNeighbors(intoU, other, change);
      }
    };

    const rank = (): void => {
      let highest = -Infinity;
      best = [];
      for (let index = 0; index < waiting.length; index++) {
        const vertex = waiting[index];
        if (touching[vertex] > 0 || colors[vertex] >= 0) continue;
        const value = score(members.length === 0, intoU[vertex], residual[vertex], degrees[vertex]);
        if (value < highest) continue;
        if (value > highest) best = [];
        highest = value;
        best.push(vertex);
      }
    };

    const openColor = (color: number): void => {
      for (const member of members.splice(0)) addToNeighbors(residual, member, -1);
      waiting = waiting.filter((vertex) => colors[vertex] < 0);
      touching.fill(0);
      intoU.fill(0);
      current = color;
    };

    rank();
    return {
      residual,
      intoU,
      isEmpty: () => members.length === 0,
      inU: (vertex) => colors[vertex] < 0 && touching[vertex] > 0,
      due: () => best,
      isDue: (vertex) => best.includes(vertex),
      colorFor: () => current,
      painted(vertex) {
        if (colors[vertex] !== current) openColor(colors[vertex]);
        spread(vertex, 1);
        members.push(vertex);
        rank();
        if (best.length > 0) return;
        openColor(current + 1);
        rank();
      },
      erased(vertex) {
        spread(vertex, -1);
        members.pop();
        rank();
      },
      shortcuts: () => ({
        // With every uncoloured neighbour in U already, a vertex changes nothing for the others.
        safe: ([vertex]) =>
          intoU[vertex] === residual[vertex] && (members.length > 0 || score === byEdgesIntoU),
        // A finished colour has just the vertices that the answer gives it.
        settled: () => members.length === 0,
      }),
    };
  };
}
