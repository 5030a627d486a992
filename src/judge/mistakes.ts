import type { Departure } from "../model/report";
import { amended } from "./execution";
import type { JudgedCase } from "./judged";

function mistakeIds(departure: Departure | null): string[] {
  return departure?.mistake?.id.split("-or-") ?? [];
}

/** The case, with no mistake named unless a named one is credible. */
function namingOnly(judged: JudgedCase, isCredible: (id: string) => boolean): JudgedCase {
  const { departure } = judged.report;
  if (!departure?.mistake || mistakeIds(departure).some(isCredible)) return judged;
  const { step, message } = departure;
  return amended(judged, { message, departure: { step, message } });
}

/** So few elements fit many mistakes, so a counterexample names only those that its source did. */
export function withMistakesOf(source: JudgedCase, counterexample: JudgedCase): JudgedCase {
  return namingOnly(counterexample, (id) => mistakeIds(source.report.departure).includes(id));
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
    const kept = namingOnly(judged, isCommon);
    if (kept !== judged) changed.set(index, kept);
  });
  return changed;
}
