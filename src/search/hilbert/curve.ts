import { risingOrder } from "../../problems/order";
import { boxAround, longerSide } from "../../problems/points";
import type { TspInstance } from "../../problems/tsp/instance";

/** Cells along each side of the grid. */
export const gridSide = 1024;

/** The column or row at `offset` along a side of the grid; the far edge belongs to the last. */
export function cellAt(offset: number, side: number): number {
  const cell = side > 0 ? Math.floor((offset / side) * gridSide) : 0;
  return Math.max(0, Math.min(gridSide - 1, cell));
}

/** How many cells the curve passes before this one, from lower left up, across and down. */
export function curveIndex(column: number, row: number): number {
  let index = 0;
  for (let half = gridSide >> 1; half > 0; half >>= 1) {
    const right = (column & half) !== 0;
    const upper = (row & half) !== 0;
    index += half * half * (upper ? (right ? 2 : 1) : right ? 3 : 0);
    if (upper) continue;
    const oldColumn = column;
    column = right ? ~row : row;
    row = right ? ~oldColumn : oldColumn;
  }
  return index;
}

export function curveIndices(instance: TspInstance): Float64Array {
  const box = boxAround(instance);
  const side = longerSide(box);
  return instance.x.map((x, city) =>
    curveIndex(cellAt(x - box.left, side), cellAt(instance.y[city] - box.bottom, side)),
  );
}

export function curveOrder(instance: TspInstance): Int32Array {
  return risingOrder(curveIndices(instance));
}
