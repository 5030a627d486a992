import { t } from "@vscode/l10n";
import { smallestFailure, type Departure } from "../model/report";
import { formatNumber } from "../model/wording";
import { amended, withNote } from "./execution";
import type { JudgedCase } from "./judged";

type Mistake = NonNullable<Departure["mistake"]>;

function idsOf({ id }: Mistake): string[] {
  return id.split("-or-");
}

/** The case, naming only credible mistakes. `worded` may hold one half of a pair on its own. */
function namingOnly(
  judged: JudgedCase,
  isCredible: (id: string) => boolean,
  worded: readonly Mistake[],
): JudgedCase {
  const { departure } = judged.report;
  if (!departure?.mistake) return judged;
  const { step, message } = departure;
  const credible = idsOf(departure.mistake).filter(isCredible);
  if (credible.length === 0) return amended(judged, { message, departure: { step, message } });
  const mistake = worded.find(({ id }) => id === credible.join("-or-"));
  if (!mistake || mistake.id === departure.mistake.id) return judged;
  const shown = `${message} ${mistake.message}`;
  return amended(judged, { message: shown, departure: { step, message, mistake } });
}

function mistakesOf(cases: readonly JudgedCase[]): Mistake[] {
  return cases.flatMap(({ report }) => report.departure?.mistake ?? []);
}

/** So few elements fit many mistakes, so a counterexample names only those that its source did. */
export function withMistakesOf(source: JudgedCase, counterexample: JudgedCase): JudgedCase {
  const named = mistakesOf([source]);
  return namingOnly(counterexample, (id) => named.flatMap(idsOf).includes(id), named);
}

/**
 * On a small instance a known mistake can give the student's answer by chance. One that the program
 * really makes explains its other departures too, so a name that fits under half of them is dropped.
 * The case that is shown first often fits too many to name any, and is told what the others fit.
 * Gives the cases that change, by index.
 */
export function withMistakesOfRun(cases: readonly JudgedCase[]): Map<number, JudgedCase> {
  const departures = cases.filter(({ report }) => report.departure).length;
  const named = mistakesOf(cases);
  const count = (id: string): number => named.filter((one) => idsOf(one).includes(id)).length;
  const isCommon = (id: string): boolean => 2 * count(id) >= departures;
  const common = named.find(({ id }) => count(id) > 1 && isCommon(id));
  const shownFirst = smallestFailure(cases.map(({ report }) => report));
  const changed = new Map<number, JudgedCase>();
  cases.forEach((judged, index) => {
    let kept = namingOnly(judged, isCommon, named);
    const { departure } = kept.report;
    if (common && judged.report === shownFirst && departure && !departure.mistake) {
      const words = { count: formatNumber(count(common.id)), mistake: common.message };
      kept = withNote(kept, t("A known mistake fits {count} other cases. {mistake}", words));
    }
    if (kept !== judged) changed.set(index, kept);
  });
  return changed;
}
