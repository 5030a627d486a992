import { t } from "@vscode/l10n";
import { miscounted } from "../counts";
import { NumberList, Rows } from "../rows";
import { describeCities } from "./instance";

export const tourSection = /^[ \t]*TOUR_SECTION/im;

/** The first tour of a TSPLIB tour file, with its cities counted from 0. */
export function readTsplibTour(text: string): Float64Array {
  const rows = new Rows(text.replace(/[:=]/g, " "));
  let dimension: { size: number; line: number } | undefined;
  while (rows.next() && rows.word !== "tour_section") {
    if (rows.word !== "dimension" || rows.numbers.length === 0) continue;
    dimension = { size: rows.numbers.values[0], line: rows.line };
  }
  const cities = new NumberList();
  let ended = false;
  do {
    const known = ["", "tour_section", "eof"].includes(rows.word);
    if (!known || !/^(eof)?$/i.test(rows.stray)) throw rows.unexpected(t("city numbers"));
    ended = rows.word === "eof";
    for (let index = 0; index < rows.numbers.length && !ended; index++) {
      ended = rows.numbers.values[index] === -1;
      if (!ended) cities.push(rows.numbers.values[index]);
    }
  } while (!ended && rows.next());
  if (!ended && dimension && cities.length < dimension.size) {
    throw miscounted(describeCities, dimension.size, cities.length, dimension.line);
  }
  // Some programs, and TSPLIB's own rd100, write tours that count from 0.
  const tour = cities.copy();
  return tour.includes(0) && !tour.includes(tour.length) ? tour : tour.map((city) => city - 1);
}
