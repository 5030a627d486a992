import type { Departure } from "../model/report";
import { amended } from "./execution";
import type { JudgedCase } from "./judged";

function mistakeIds({ mistake }: Departure): string[] {
  return mistake?.id.split("-or-") ?? [];
}

/**
 * On a small instance a known mistake can give the student's answer by chance. One that the program
 * really makes explains its other departures too, so a name that fits under half of them is dropped.
 * Gives the cases that change, by index.
 */
export function withoutChanceMistakes(cases: readonly JudgedCase[]): Map<number, JudgedCase> {
  const departures = cases.flatMap(({ report }) => report.departure ?? []);
  const isCommon = (id: string): boolean =>
    2 * departures.filter((other) => mistakeIds(other).includes(id)).length >= departures.length;
  const changed = new Map<number, JudgedCase>();
  cases.forEach((judged, index) => {
    const { departure } = judged.report;
    if (!departure?.mistake || mistakeIds(departure).some(isCommon)) return;
    const { step, message } = departure;
    changed.set(index, amended(judged, { message, departure: { step, message } }));
  });
  return changed;
}
