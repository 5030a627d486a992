import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import type { Answer, Check } from "../../model/problem";
import type { Violation } from "../../model/report";
import { formatNumber } from "../../model/wording";
import { countUnset, requireWholeNumbers, unset, unsetCause } from "../answer";
import { tourLength, type TspInstance } from "./instance";

/** Drops the first city where it comes again to close a tour of full length. */
export function readTour({ size }: TspInstance, numbers: Float64Array): Answer {
  requireWholeNumbers(numbers);
  const closed = numbers.length === size + 1 && numbers[0] === numbers[size];
  return closed ? numbers.subarray(0, size) : numbers;
}

export function checkTour(instance: TspInstance, tour: Answer): Check {
  const { size } = instance;
  const visits = new Int32Array(size);
  const unknown = new Set<number>();
  for (let index = 0; index < tour.length; index++) {
    const city = tour[index];
    if (city >= 0 && city < size) visits[city]++;
    else if (unknown.size < limits.violations) unknown.add(city);
  }
  const violations: Violation[] = [...unknown].map((city) => ({
    kind: "unknown-city",
    items: [city],
    message:
      city === unset
        ? t("The tour holds -1, an entry that was never set.")
        : t("There is no city {city}: the cities are 0 to {last}.", { city, last: size - 1 }),
  }));
  for (let city = 0; city < size && violations.length < limits.violations; city++) {
    if (visits[city] < 2) continue;
    const times = formatNumber(visits[city]);
    const message = t("City {city} is visited {times} times.", { city, times });
    violations.push({ kind: "repeated-city", items: [city], message });
  }
  for (let city = 0; city < size && violations.length < limits.violations; city++) {
    if (visits[city] > 0) continue;
    const message = t("City {city} is never visited.", { city });
    violations.push({ kind: "missing-city", items: [city], message });
  }
  const whole = unknown.size === 0 && tour.length === size;
  return {
    objective: whole ? tourLength(instance, tour) : null,
    violations,
    cause: violations.length > 0 ? likelyCause(tour, visits, unknown) : undefined,
  };
}

function likelyCause(tour: Answer, visits: Int32Array, unknown: Set<number>): string | undefined {
  const size = visits.length;
  const shifted =
    tour.length === size &&
    unknown.has(size) &&
    visits.every((count, city) => count === Math.min(city, 1));
  if (shifted) {
    return t("The cities are numbered from 1. Number them from 0 to {last}.", { last: size - 1 });
  }
  // Other tools write the number of cities first, or the length or -1 last.
  if (tour.length === size + 1 && visits.every((count) => count === 1)) {
    const [extra] = unknown;
    return t(
      "The answer holds every city once, and also the number {extra}. Print only the cities.",
      { extra },
    );
  }
  if (tour.length === size) return unsetCause(countUnset(tour), size);
  return t("The tour lists {listed} cities, but the instance has {size}.", {
    listed: formatNumber(tour.length),
    size: formatNumber(size),
  });
}
