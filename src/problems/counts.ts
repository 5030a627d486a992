import { t } from "@vscode/l10n";
import { limits } from "../model/limits";
import { UserError, type Place } from "../model/user-error";
import { formatNumber } from "../model/wording";
import { NumberList, type Rows } from "./rows";

/** Beyond this, sums of coordinates and sizes stop being exact. */
export const largestNumber = 1e15;

/** Refuses a number of cities, items or vertices that no instance may have. */
export function checkSize(size: number, line?: number): number {
  if (!Number.isInteger(size) || size < 1) {
    const reason = t("The size must be a whole number, 1 or more, but it is {size}.", { size });
    throw new UserError(reason, { line });
  }
  if (size > limits.elements) {
    const reason = t("The size is {size}, but the limit is {limit} cities, items or vertices.", {
      size: formatNumber(size),
      limit: formatNumber(limits.elements),
    });
    throw new UserError(reason, { line });
  }
  return size;
}

/** A file whose lines are each in order, but are too few or too many. */
export class Miscount extends UserError {}

/** `describe` puts a count in words, as "52 cities". */
export function miscounted(
  describe: (count: number) => string,
  announced: number,
  listed: number,
  line: number,
): UserError {
  const reason = t("The file announces {announced} but lists {listed}.", {
    announced: describe(announced),
    listed: formatNumber(listed),
  });
  return new Miscount(reason, { line });
}

/** Moves to the first line, which a text must have. */
export function firstRow(rows: Rows): void {
  if (!rows.next()) throw new UserError(t("The file is empty."));
}

/** Up to `most` further lines of two numbers, each of which `vet` may refuse. */
export function readPairs(
  rows: Rows,
  shape: string,
  vet: (value: number, rows: Rows) => void,
  most = Infinity,
): [Float64Array, Float64Array] {
  const first = new NumberList();
  const second = new NumberList();
  while (first.length < most && rows.next()) {
    const values = rows.expect(2, shape);
    vet(values[0], rows);
    vet(values[1], rows);
    first.push(values[0]);
    second.push(values[1]);
  }
  return [first.copy(), second.copy()];
}

export function checkMagnitude(value: number, place: Place): number {
  if (Math.abs(value) <= largestNumber) return value;
  const reason = t("The number {value} is too large; the limit is 10¹⁵.", { value });
  throw new UserError(reason, { line: place.line });
}
