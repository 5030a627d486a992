import { Random } from "../../model/random";
import type { Points } from "../points";

/** The distances from one element to all of them, in an array that the caller may keep. */
export type DistancesFrom = (source: number) => Float32Array;

/** The squared distances from each of `count` landmarks, each as far as can be from the others. */
function landmarkRows(size: number, count: number, distancesFrom: DistancesFrom): Float32Array[] {
  const nearest = new Float32Array(size).fill(Infinity);
  let landmark = 0;
  return Array.from({ length: count }, () => {
    const row = distancesFrom(landmark);
    for (let index = 0; index < size; index++) {
      nearest[index] = Math.min(nearest[index], row[index]);
      row[index] *= row[index];
    }
    for (let index = 0; index < size; index++) {
      if (nearest[index] > nearest[landmark]) landmark = index;
    }
    return row;
  });
}

function dot(a: Float32Array | Float64Array, b: Float32Array | Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/** Makes every row and every column add up to 0. */
function center(rows: readonly Float32Array[], size: number): void {
  const columnMeans = new Float64Array(size);
  for (const row of rows) {
    let mean = 0;
    for (let index = 0; index < size; index++) mean += row[index] / size;
    for (let index = 0; index < size; index++) {
      columnMeans[index] += (row[index] -= mean) / rows.length;
    }
  }
  for (const row of rows)
    for (let index = 0; index < size; index++) row[index] -= columnMeans[index];
}

/** The strongest direction of a symmetric matrix at right angles to `taken`, by power iteration. */
function strongest(
  matrix: readonly Float64Array[],
  random: Random,
  taken?: Float64Array,
): Float64Array {
  let vector = Float64Array.from(matrix, () => random.unit() - 0.5);
  for (let round = 0; round < 100; round++) {
    let next = Float64Array.from(matrix, (row) => dot(row, vector));
    const along = taken ? dot(next, taken) : 0;
    if (taken) next = next.map((value, index) => value - along * taken[index]);
    const length = Math.sqrt(dot(next, next)) || 1;
    vector = next.map((value) => value / length);
  }
  return vector;
}

/** Pivot MDS (Brandes and Pich): the overall shape, from the distances to a few landmarks. */
export function landmarkLayout(size: number, count: number, distancesFrom: DistancesFrom): Points {
  const rows = landmarkRows(size, Math.min(size, count), distancesFrom);
  center(rows, size);
  const products = rows.map(() => new Float64Array(rows.length));
  rows.forEach((row, i) => {
    for (let j = 0; j <= i; j++) products[i][j] = products[j][i] = dot(row, rows[j]);
  });
  const random = new Random(1);
  const first = strongest(products, random);
  const [x, y] = [first, strongest(products, random, first)].map((direction) => {
    const axis = new Float64Array(size);
    rows.forEach((row, landmark) => {
      for (let index = 0; index < size; index++) axis[index] += direction[landmark] * row[index];
    });
    // The axis's length goes with the square of the true spread along it.
    const excess = Math.sqrt(Math.sqrt(dot(axis, axis))) || 1;
    return axis.map((value) => value / excess);
  });
  return { x, y };
}
