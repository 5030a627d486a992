import { risingOrder } from "../order";
import { boxAround, longerSide, snapToGrid, type Points } from "../points";

/**
 * Moves each point part of the way to a cell of its own in an even grid: columns by rank of x,
 * rows by rank of y within the column. No two points then coincide, and the shape stays.
 */
export function evenOut(points: Points, share: number): Points {
  const size = points.x.length;
  const side = 2 ** 22 - 1;
  const { x, y } = snapToGrid(points, side);
  const { right, top } = boxAround({ x, y });
  const [width, height] = [Math.max(right, side / 4), Math.max(top, side / 4)];
  const columns = Math.min(size, Math.ceil(Math.sqrt((size * width) / height)));
  const columnOf = new Int32Array(size);
  const counts = new Int32Array(columns);
  const [lows, highs] = [new Float64Array(columns).fill(side), new Float64Array(columns)];
  risingOrder(x).forEach((index, rank) => {
    const column = (columnOf[index] = Math.floor((rank * columns) / size));
    counts[column]++;
    lows[column] = Math.min(lows[column], y[index]);
    highs[column] = Math.max(highs[column], y[index]);
  });
  const filled = new Int32Array(columns);
  for (const index of risingOrder(y)) {
    const column = columnOf[index];
    x[index] += share * ((width * (column + 0.5)) / columns - x[index]);
    // A column keeps its own span, so that a round shape is not pulled square.
    const span = Math.max(highs[column] - lows[column], height / 4);
    const offset = span * ((filled[column]++ + 0.5) / counts[column] - 0.5);
    y[index] += share * ((lows[column] + highs[column]) / 2 + offset - y[index]);
  }
  return { x, y };
}

/** Pushes apart, in place, the points that are too close for both to be seen. */
export function separate(points: Points, spacing: number): void {
  const { x, y } = points;
  const apart = (spacing * longerSide(boxAround(points))) / Math.sqrt(x.length);
  for (let round = 0, moved = true; moved && round < 25; round++) {
    moved = false;
    const order = risingOrder(x);
    for (let rank = 0; rank < order.length; rank++) {
      const i = order[rank];
      for (let later = rank + 1; later < order.length && x[order[later]] < x[i] + apart; later++) {
        const j = order[later];
        const dx = x[i] - x[j];
        const dy = y[i] - y[j];
        const squared = dx * dx + dy * dy;
        if (squared >= 0.9 * apart * apart || squared === 0) continue;
        const push = (apart / Math.sqrt(squared) - 1) / 2;
        x[i] += push * dx;
        y[i] += push * dy;
        x[j] -= push * dx;
        y[j] -= push * dy;
        moved = true;
      }
    }
  }
}
