import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";
import { formatNumber } from "../model/wording";

export function requireNumbers(numbers: Float64Array): void {
  if (numbers.length === 0) throw new UserError(t("The output holds no answer."));
}

/** For answers that name cities or colours. */
export function requireWholeNumbers(numbers: Float64Array): void {
  requireNumbers(numbers);
  for (let index = 0; index < numbers.length; index++) {
    if (Number.isInteger(numbers[index])) continue;
    throw new UserError(
      t("The answer must be whole numbers, but number {place} of it is {value}.", {
        place: formatNumber(index + 1),
        value: numbers[index],
      }),
    );
  }
}

/** What the boilerplate writes for an entry that the solver never set. */
export const unset = -1;

/** The likely cause of an answer's violations, where it has entries that were never set. */
export function unsetCause(count: number, total: number): string | undefined {
  if (count === 0) return undefined;
  if (count === total) return t("Nothing was stored in the answer: every entry is still -1.");
  return t(
    "The answer is unfinished. Entries that were never set and are still -1: {count} of {total}.",
    {
      count: formatNumber(count),
      total: formatNumber(total),
    },
  );
}

export function countUnset(answer: Float64Array): number {
  return answer.reduce((count, value) => count + (value === unset ? 1 : 0), 0);
}
