import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

/** The sign before the decimals; the other one may group thousands. */
type DecimalSign = "." | ",";

const spellings = {
  ".": /^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?(e[-+]?\d+)?$/i,
};

/** The notations in which a field is a number: both for "12", "1,234" and "1.234". */
export function notationsOf(field: string): DecimalSign[] {
  const signs = [".", ","] as const;
  return /\d/.test(field) ? signs.filter((sign) => spellings[sign].test(field)) : [];
}

/** The decimal sign of the first field that leaves no doubt. */
export function usualSign(fields: Iterable<string>): DecimalSign | undefined {
  for (const field of fields) {
    const signs = notationsOf(field);
    if (signs.length === 1) return signs[0];
  }
  return undefined;
}

function respell(field: string, sign: DecimalSign): string {
  return sign === "." ? field.replace(/,/g, "") : field.replace(/\./g, "").replace(",", ".");
}

/** A number with a decimal point and no grouping. `usual` settles "1,234" and "1.234". */
export function plainNumber(field: string, usual: DecimalSign | undefined, line: number): string {
  if (usual !== "," && !field.includes(",")) return field;
  const signs = notationsOf(field);
  if (signs.length === 0) return field;
  const sign = signs.length === 1 ? signs[0] : usual;
  if (sign) return respell(field, sign);
  const holes = { field, grouped: respell(field, "."), decimal: respell(field, ",") };
  const reason = t('"{field}" may mean {grouped} or {decimal}. Write it without the comma.', holes);
  throw new UserError(reason, { line });
}

/** Joins "1 234,5", for a cell that is known to hold one number. */
export function withoutGroupingSpaces(cell: string): string {
  return /^[-+]?[1-9]\d{0,2}( \d{3})+([.,]\d+)?$/.test(cell) ? cell.replace(/ /g, "") : cell;
}

/** Files with semicolons come from where "1.234" may be a thousand; says how it was read. */
export function doubtfulPoints(text: string): string[] {
  if (!/\d"?;"?-?\d/.test(text)) return [];
  const fields = text.slice(0, 50_000).match(/(?<!\d)\d+[.,][\d.,]+/g) ?? [];
  const field = fields.at(0);
  if (field === undefined || usualSign(fields)) return [];
  return [t('The point in "{field}" was read as a decimal point.', { field })];
}
