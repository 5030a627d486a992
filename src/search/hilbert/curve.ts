import { risingOrder } from "../../problems/order";
import { boxAround, longerSide, type Points } from "../../problems/points";

/** Cells along each side of the grid. */
export const gridSide = 1024;

/** The part of the plane that the grid covers. */
export interface Grid {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** Numbers the cells in the order of a curve. */
export type Numbering = (column: number, row: number) => number;

/** The smallest square that holds the points and has its lower left corner at their least x and y. */
export function squareAround(points: Points): Grid {
  const box = boxAround(points);
  return { left: box.left, bottom: box.bottom, width: longerSide(box), height: longerSide(box) };
}

/** The column or row at `offset` along a side of the grid; the far edge belongs to the last. */
export function cellAt(offset: number, side: number): number {
  const cell = side > 0 ? Math.floor((offset / side) * gridSide) : 0;
  return Math.max(0, Math.min(gridSide - 1, cell));
}

/** Lower left, upper left, upper right, lower right: the order in which the curve takes them. */
export function quarterOf(column: number, row: number, half: number): number {
  const right = (column & half) !== 0;
  return (row & half) !== 0 ? (right ? 2 : 1) : right ? 3 : 0;
}

/** How many cells the curve passes before this one. */
export function curveIndex(column: number, row: number): number {
  let index = 0;
  for (let half = gridSide >> 1; half > 0; half >>= 1) {
    const quarter = quarterOf(column, row, half);
    index += quarter * half * half;
    // The two lower quarters hold the curve mirrored in one of their diagonals.
    if (quarter === 0) [column, row] = [row, column];
    if (quarter === 3) [column, row] = [~row, ~column];
  }
  return index;
}

function curveIndices(points: Points): Float64Array {
  const { left, bottom, width } = squareAround(points);
  return points.x.map((x, city) =>
    curveIndex(cellAt(x - left, width), cellAt(points.y[city] - bottom, width)),
  );
}

export function curveOrder(points: Points): Int32Array {
  return risingOrder(curveIndices(points));
}
