import type { Move } from "../../rule/rule";
import type { TspInstance } from "../instance";
import { neighborsOf, type Neighbors } from "./neighbors";
import { rulerOf, type Ruler } from "./ruler";

/**
 * A tour under local search. A move is `[way, a, b]` or `[way, a, b, c]`: the edges that leave
 * cities a, b and c, which are in tour order, are removed and their ends joined in that way.
 */
export interface Circuit extends Ruler {
  readonly instance: TspInstance;
  readonly neighbors: Neighbors;
  /** 2 or 3. */
  readonly mostEdges: number;
  readonly tour: Int32Array;
  readonly places: Int32Array;
  /** The search for moves begins at this city, where it last stopped. */
  cursor: number;
}

/** The new edges of each way, as places in the list `a a′ b b′ c c′` of the removed edges' ends. */
const joins = [
  [0, 2, 1, 3],
  [0, 2, 1, 4, 3, 5],
  [0, 3, 4, 1, 2, 5],
  [0, 3, 4, 2, 1, 5],
  [0, 4, 3, 1, 2, 5],
];

/** The stretches that each way reverses in turn, from after one removed edge up to another. */
const reversals = [
  [0, 1],
  [0, 1, 1, 2],
  [0, 1, 1, 2, 0, 2],
  [1, 2, 0, 2],
  [0, 1, 0, 2],
];

/** Exchanges the two stretches and reverses neither. */
export const swapWay = 2;

export function circuitOf(
  instance: TspInstance,
  mostEdges: number,
  order: ArrayLike<number>,
): Circuit {
  const circuit = {
    instance,
    ...rulerOf(instance),
    neighbors: neighborsOf(instance),
    mostEdges,
    tour: new Int32Array(instance.size),
    places: new Int32Array(instance.size),
    cursor: 0,
  };
  setTour(circuit, order);
  return circuit;
}

export function setTour({ tour, places }: Circuit, order: ArrayLike<number>): void {
  tour.set(order);
  tour.forEach((city, place) => (places[city] = place));
}

/** The city one step on (`direction` 1) or back (−1). */
export function beside({ tour, places }: Circuit, city: number, direction = 1): number {
  return tour[(places[city] + direction + tour.length) % tour.length];
}

/** The edges that a move removes and those that it adds, each as i0 j0 i1 j1 … */
export function edgesOf(circuit: Circuit, move: Move): { removed: number[]; added: number[] } {
  const removed: number[] = [];
  for (let at = 1; at < move.length; at++) removed.push(move[at], beside(circuit, move[at]));
  return { removed, added: move[0] < 0 ? [] : joins[move[0]].map((end) => removed[end]) };
}

export function lengthOf({ distance }: Circuit, pairs: readonly number[]): number {
  let length = 0;
  for (let at = 0; at < pairs.length; at += 2) length += distance(pairs[at], pairs[at + 1]);
  return length;
}

export function gainOf(circuit: Circuit, move: Move): number {
  const { removed, added } = edgesOf(circuit, move);
  return lengthOf(circuit, removed) - lengthOf(circuit, added);
}

export function shortens(circuit: Circuit, move: Move): boolean {
  const { removed, added } = edgesOf(circuit, move);
  return lengthOf(circuit, removed) > circuit.tiedUpTo(lengthOf(circuit, added), move.length - 1);
}

/** Every move that removes just the edges that leave these two or three different cities. */
export function movesOn({ places }: Circuit, cities: readonly number[]): Move[] {
  const inOrder = cities.toSorted((a, b) => places[a] - places[b]);
  return (cities.length === 2 ? [0] : [1, 2, 3, 4]).map((way) => [way, ...inOrder]);
}

export function exchange(circuit: Circuit, [way, ...cities]: Move): void {
  const { tour, places } = circuit;
  const cuts = cities.map((city) => places[city]);
  for (let at = 0; at < reversals[way].length; at += 2) {
    let low = cuts[reversals[way][at]] + 1;
    for (let high = cuts[reversals[way][at + 1]]; low < high; low++, high--) {
      const city = tour[low];
      places[(tour[low] = tour[high])] = low;
      places[(tour[high] = city)] = high;
    }
  }
}

/** Moves that remove t1–t2 and a second edge t3–t4, and gain `gain` before t4 is joined again. */
function* withThirdEdge(
  circuit: Circuit,
  cuts: readonly number[],
  [t1, t4]: readonly number[],
  gain: number,
): Generator<Move> {
  const { distance, neighbors, tour } = circuit;
  for (let rank = 0; rank < tour.length - 1; rank++) {
    const t5 = neighbors(t4, rank);
    const left = gain - distance(t4, t5);
    if (left <= 0) return;
    for (let direction = -1; direction <= 1; direction += 2) {
      const t6 = beside(circuit, t5, direction);
      const cut = direction > 0 ? t5 : t6;
      if (left + distance(t5, t6) <= distance(t6, t1) || cuts.includes(cut)) continue;
      for (const move of movesOn(circuit, [...cuts, cut])) if (shortens(circuit, move)) yield move;
    }
  }
}

/**
 * Every move that shortens the tour, some more than once. Such a move can be begun at an edge from
 * which each new edge keeps the gain so far positive (Lin and Kernighan), whatever the distances
 * are, so only near neighbours need be tried.
 */
export function* improvements(circuit: Circuit, edges: number): Generator<Move> {
  const { distance, neighbors, tour } = circuit;
  for (let turn = 0, start = circuit.cursor; turn < 2 * tour.length; turn++) {
    const t2 = (start + (turn >> 1)) % tour.length;
    circuit.cursor = t2;
    const forwards = turn % 2 === 0;
    const t1 = beside(circuit, t2, forwards ? 1 : -1);
    for (let rank = 0; rank < tour.length - 1; rank++) {
      const t3 = neighbors(t2, rank);
      const gain = distance(t1, t2) - distance(t2, t3);
      if (gain <= 0) break;
      for (let direction = -1; direction <= 1; direction += 2) {
        const t4 = beside(circuit, t3, direction);
        const cuts = [forwards ? t2 : t1, direction > 0 ? t3 : t4];
        const open = gain + distance(t3, t4);
        if (cuts[0] === cuts[1]) continue;
        if (edges === 3) yield* withThirdEdge(circuit, cuts, [t1, t4], open);
        else if (forwards === direction > 0 && open > distance(t4, t1)) {
          const [move] = movesOn(circuit, cuts);
          if (shortens(circuit, move)) yield move;
        }
      }
    }
  }
}

export function* allImprovements(circuit: Circuit): Generator<Move> {
  for (let edges = 2; edges <= circuit.mostEdges; edges++) yield* improvements(circuit, edges);
}
