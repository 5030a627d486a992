/** A city's coordinates as the file gives them; z is 0 in the plane. */
export type Place = readonly [x: number, y: number, z: number];

const nearest = (value: number): number => Math.floor(value + 0.5);

/** From DDD.MM, degrees and minutes. */
export function degrees(value: number): number {
  const whole = Math.trunc(value);
  return whole + (5 * (value - whole)) / 3;
}

function geographical(a: Place, b: Place): number {
  // TSPLIB's published optima rest on this short value of π and this radius.
  const radians = (value: number): number => (3.141592 * degrees(value)) / 180;
  const q1 = Math.cos(radians(a[1]) - radians(b[1]));
  const q2 = Math.cos(radians(a[0]) - radians(b[0]));
  const q3 = Math.cos(radians(a[0]) + radians(b[0]));
  const cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
  return Math.floor(6378.388 * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
}

function squared(a: Place, b: Place): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

function manhattan(a: Place, b: Place): number {
  return nearest(Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]));
}

function maximum(a: Place, b: Place): number {
  return nearest(Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])));
}

/** The distance types that reach a solver as a matrix. */
export const distanceTypes: ReadonlyMap<string, (a: Place, b: Place) => number> = new Map([
  ["ATT", (a: Place, b: Place) => Math.ceil(Math.sqrt(squared(a, b) / 10))],
  ["GEO", geographical],
  ["EUC_3D", (a: Place, b: Place) => nearest(Math.sqrt(squared(a, b)))],
  ["MAN_2D", manhattan],
  ["MAN_3D", manhattan],
  ["MAX_2D", maximum],
  ["MAX_3D", maximum],
]);

/** The columns that each row lists: from the first up to before the second. */
type RowSpan = (row: number, size: number) => readonly [number, number];

const upper: RowSpan = (row, size) => [row + 1, size];
const lower: RowSpan = (row) => [0, row];
const upperWithDiagonal: RowSpan = (row, size) => [row, size];
const lowerWithDiagonal: RowSpan = (row) => [0, row + 1];

/** In a symmetric matrix, one triangle by columns is the other by rows. */
export const matrixFormats: ReadonlyMap<string, RowSpan> = new Map([
  ["FULL_MATRIX", (_, size) => [0, size]],
  ["UPPER_ROW", upper],
  ["LOWER_ROW", lower],
  ["UPPER_DIAG_ROW", upperWithDiagonal],
  ["LOWER_DIAG_ROW", lowerWithDiagonal],
  ["UPPER_COL", lower],
  ["LOWER_COL", upper],
  ["UPPER_DIAG_COL", lowerWithDiagonal],
  ["LOWER_DIAG_COL", upperWithDiagonal],
]);
