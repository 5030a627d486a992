import { t } from "@vscode/l10n";
import type { Answer, Instance } from "../../model/problem";
import type { Departure } from "../../model/report";
import type { Definition, Mistake } from "./rule";
import { leadsTo } from "./search";

/** Recognising a mistake may take n² steps, and smaller cases show the same one. */
const largestNamed = 5000;

/** A mistake that is itself a rule, so that it is recognised however it breaks ties. */
export function mistakenRule<I extends Instance, State>(
  id: string,
  message: () => string,
  rule: Definition<I, State>,
): Mistake<I> {
  return { id, message, gives: (instance, answer) => leadsTo(rule, instance, answer) };
}

export function broad<I extends Instance>(mistake: Mistake<I>): Mistake<I> {
  return { ...mistake, broad: true };
}

/** On a small instance several mistakes give one answer, and picking one would mislead. */
export function nameMistake<I extends Instance>(
  mistakes: readonly Mistake<I>[],
  instance: I,
  answer: Answer,
): Departure["mistake"] {
  if (instance.size > largestNamed) return undefined;
  const fits = (mistake: Mistake<I>): boolean => mistake.gives(instance, answer);
  const fitting = mistakes.filter((mistake) => !mistake.broad && fits(mistake));
  if (fitting.length > 2) return undefined;
  if (fitting.length === 2) {
    const [one, other] = fitting;
    const holes = { one: one.message(), other: other.message() };
    const message = t("Two known mistakes fit. (1) {one} (2) {other}", holes);
    return { id: `${one.id}-or-${other.id}`, message };
  }
  const named = fitting.at(0) ?? mistakes.find((mistake) => mistake.broad && fits(mistake));
  return named && { id: named.id, message: named.message() };
}
