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
