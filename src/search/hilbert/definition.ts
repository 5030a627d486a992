import type { Answer } from "../../model/problem";
import { risingOrder } from "../../problems/order";
import { isElement } from "../../problems/rule/moves";
import type { Definition, Move } from "../../problems/rule/rule";
import type { TspInstance } from "../../problems/tsp/instance";
import { cityAt, readInOrder, type TourStart } from "../../problems/tsp/rules/reading";
import { cellAt, type Grid, type Numbering } from "./curve";

export interface Sweep {
  readonly instance: TspInstance;
  /** Each city's cell numbers, rising. One on the line between cells may count to either. */
  readonly cells: readonly (readonly number[])[];
  /** The cities by their last cell number. Those before `passed` are all visited. */
  readonly queue: Int32Array;
  passed: number;
  /** The cell number that the tour has come to. */
  reached: number;
  readonly cities: number[];
  readonly visited: Uint8Array;
}

function cellsOf({ x, y }: TspInstance, grid: Grid, numbering: Numbering): number[][] {
  const { left, bottom, width, height } = grid;
  const blur = 1e-6 * Math.max(width, height) + 2e-7 * Math.max(Math.abs(left), Math.abs(bottom));
  const near = (offset: number, side: number): number[] => [
    ...new Set([offset - blur, offset, offset + blur].map((place) => cellAt(place, side))),
  ];
  return Array.from(x, (_, city) =>
    near(x[city] - left, width)
      .flatMap((column) => near(y[city] - bottom, height).map((row) => numbering(column, row)))
      .sort((a, b) => a - b),
  );
}

function lastCell(cells: readonly number[]): number {
  return cells[cells.length - 1];
}

/** The unvisited city that the tour cannot go past. */
export function dueCity({ queue, passed }: Sweep): number {
  return queue[passed];
}

function cellFor({ cells, reached }: Sweep, city: number): number {
  return cells[city].find((cell) => cell >= reached) ?? reached;
}

function allows(sweep: Sweep, [city]: Move): boolean {
  return !sweep.visited[city] && cellFor(sweep, city) <= lastCell(sweep.cells[dueCity(sweep)]);
}

function make(sweep: Sweep, [city]: Move): void {
  if (allows(sweep, [city])) sweep.reached = cellFor(sweep, city);
  sweep.cities.push(city);
  sweep.visited[city] = 1;
  while (sweep.visited[dueCity(sweep)]) sweep.passed++;
}

function bestStart(fresh: Sweep, tour: Answer): TourStart {
  const size = tour.length;
  const firstCell = lastCell(fresh.cells[dueCity(fresh)]);
  let best = { start: 0, direction: 1, steps: 0 };
  for (const direction of [1, -1]) {
    for (let start = 0; start < size && best.steps < size; start++) {
      const city = (step: number): number => cityAt(tour, { start, direction }, step);
      // A tour never ends in the first cell, unless all of it is there and any start will do.
      const amidFirstCell = start > 0 && lastCell(fresh.cells[city(-1)]) === firstCell;
      if (amidFirstCell || !allows(fresh, [city(0)])) continue;
      const sweep: Sweep = { ...fresh, cities: [], visited: new Uint8Array(size) };
      let steps = 0;
      while (steps < size && allows(sweep, [city(steps)])) make(sweep, [city(steps++)]);
      if (steps > best.steps) best = { start, direction, steps };
    }
  }
  return best;
}

/** Visits the cities in the order of their cells' numbers. */
export function sweepAlong(
  numbering: Numbering,
  gridOf: (instance: TspInstance) => Grid,
): Definition<TspInstance, Sweep> {
  return {
    begin(instance) {
      const cells = cellsOf(instance, gridOf(instance), numbering);
      const queue = risingOrder(Float64Array.from(cells, lastCell));
      const visited = new Uint8Array(instance.size);
      return { instance, cells, queue, passed: 0, reached: 0, cities: [], visited };
    },
    *allowed(sweep) {
      for (const city of sweep.queue.subarray(sweep.passed))
        if (allows(sweep, [city])) yield [city];
    },
    allows,
    make,
    answer: ({ cities }) => cities,
    read: (sweep, tour) => readInOrder({ allows, make, bestStart }, sweep, tour),
    readable: ({ size }, tour) => isElement(tour[0], size),
  };
}
