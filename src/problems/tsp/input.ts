import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { checkMagnitude, checkSize, firstRow, miscounted, readPairs } from "../counts";
import { NumberList, Rows } from "../rows";
import { describeCities, metrics, type TspInstance } from "./instance";

export function readTspInput(text: string): TspInstance {
  const rows = new Rows(text);
  firstRow(rows);
  const metric = metrics.find((name) => name === rows.stray.toLowerCase());
  if (rows.word !== "" || rows.numbers.length !== 1 || !metric) {
    throw rows.unexpected(`n ${metrics.join("|")}`);
  }
  const { line } = rows;
  const size = checkSize(rows.numbers.values[0], line);
  if (metric === "matrix") checkMatrixSize(size, line);
  const [x, y] = readPairs(rows, "x y", checkMagnitude, metric === "matrix" ? size : Infinity);
  if (x.length !== size) throw miscounted(describeCities, size, x.length, line);
  const matrix = metric === "matrix" ? readMatrix(rows, size) : null;
  return { problem: "tsp", size, metric, x, y, matrix };
}

export function readMatrix(rows: Rows, size: number): Float64Array {
  const distances = new NumberList();
  while (rows.next()) takeDistances(rows, distances);
  checkDistanceCount(distances.length, size * size, rows.line);
  return checkSymmetric(distances.copy(), size, 0);
}

/** Adds a line of a matrix to the distances read so far. */
export function takeDistances(rows: Rows, distances: NumberList): void {
  const { length, values } = rows.numbers;
  rows.expect(length, t("distances"));
  for (let index = 0; index < length; index++) {
    checkMagnitude(values[index], rows);
    if (values[index] < 0) {
      throw rows.refuse(t("The distance {value} is negative.", { value: values[index] }));
    }
    distances.push(values[index]);
  }
}

export function checkDistanceCount(listed: number, needed: number, line: number): void {
  if (listed === needed) return;
  const reason = t("The matrix needs {needed} distances, but the file lists {listed}.", {
    needed: formatNumber(needed),
    listed: formatNumber(listed),
  });
  throw new UserError(reason, { line });
}

export function checkMatrixSize(size: number, line?: number): void {
  if (size <= limits.matrixCities) return;
  const reason = t("These {size} cities need a distance matrix, whose limit is {limit} cities.", {
    size: formatNumber(size),
    limit: formatNumber(limits.matrixCities),
  });
  throw new UserError(reason, { line });
}

/** Also clears the diagonal, where files put 0 or a huge number. The file counts from `first`. */
export function checkSymmetric(matrix: Float64Array, size: number, first: number): Float64Array {
  for (let i = 0; i < size; i++) {
    matrix[i * size + i] = 0;
    for (let j = 0; j < i; j++) {
      const [there, back] = [matrix[j * size + i], matrix[i * size + j]];
      if (there === back) continue;
      throw new UserError(
        t(
          "From city {from} to {to} is {there}, but the way back is {back}. That is the asymmetric TSP (ATSP), another problem.",
          { from: j + first, to: i + first, there, back },
        ),
      );
    }
  }
  return matrix;
}

export function writeTspInput({ size, metric, x, y, matrix }: TspInstance): string {
  const lines = [`${size} ${metric}`];
  for (let city = 0; city < size; city++) lines.push(`${x[city]} ${y[city]}`);
  for (let city = 0; matrix && city < size; city++) {
    lines.push(matrix.subarray(city * size, (city + 1) * size).join(" "));
  }
  return `${lines.join("\n")}\n`;
}
