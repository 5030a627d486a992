import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

/** One spelling for digits, signs, line ends and comment marks. Lines keep their numbers. */
export function plainCharacters(text: string): string {
  const narrow = /[^\0-\x7f]/.test(text)
    ? text
        .replace(/[\ufeff\u200b-\u200f\u2060]/g, "")
        .normalize("NFKC")
        .replace(/[\u2010-\u2015\u2212]|ー(?=\d)/g, "-")
        .replace(/、/g, ",")
        .replace(/[“”]/g, '"')
    : text;
  const lines = narrow.includes("\r") ? narrow.replace(/\r(?!\r?\n)/g, "\n") : narrow;
  const commented = lines.includes("//") || lines.includes("%");
  return commented ? lines.replace(/(^|[ \t])(?:\/\/|%)/gm, "$1#") : lines;
}

const decimalComma = /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i;
const groupingCommas = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

export type CommaRole = "decimal" | "grouping";

/** What the comma in a number does: undefined where both fit, null where it is no number. */
export function commaRole(field: string): CommaRole | undefined | null {
  const [decimal, grouping] = [decimalComma.test(field), groupingCommas.test(field)];
  if (decimal === grouping) return decimal ? undefined : null;
  return decimal ? "decimal" : "grouping";
}

/** Spells a number with a comma plainly. `usual` is the role that the file's other commas have. */
export function withoutComma(field: string, usual: CommaRole | undefined, line: number): string {
  const own = commaRole(field);
  if (own === null) return field;
  const [grouped, decimal] = [field.replace(/,/g, ""), field.replace(/\./g, "").replace(",", ".")];
  const role = own ?? usual;
  if (role) return role === "decimal" ? decimal : grouped;
  throw new UserError(
    t('"{field}" may mean {grouped} or {decimal}. Write it without the comma.', {
      field,
      grouped,
      decimal,
    }),
    { line },
  );
}

/** Each line of data that has a comma, less its comment. Remarks say nothing about numbers. */
function* linesWithCommas(text: string): Iterable<{ start: number; content: string }> {
  const data = /^[\s",;]*(?:(?:e|point|best|value)[\s",;]+)?[-+.\d]/i;
  for (let comma = text.indexOf(","); comma >= 0;) {
    const start = text.lastIndexOf("\n", comma) + 1;
    const end = text.indexOf("\n", comma);
    const [content] = text.slice(start, end < 0 ? text.length : end).split("#", 1);
    if (data.test(content)) yield { start, content };
    comma = end < 0 ? end : text.indexOf(",", end);
  }
}

/** Commas belong to numbers where something else parts the fields, and none is seen to part any. */
function commasAreInNumbers(text: string): boolean {
  let seen = false;
  for (const { content } of linesWithCommas(text)) {
    const fields = content.replace(/"[^"]*"/g, "0").match(/[^\s;]+/g) ?? [];
    for (const field of fields.filter((field) => field.includes(","))) {
      if (commaRole(field) === null) return false;
      seen ||= fields.length > 1 || /,0\d/.test(field);
    }
  }
  return seen;
}

function respellNumbers(text: string): string {
  const inNumbers = commasAreInNumbers(text);
  if (!inNumbers && !text.includes('"')) return text;
  const candidates = inNumbers ? /[^\s;"]+/g : /(?<=(?:^|[\s,;])")[^"]+(?=")/g;
  let usual: CommaRole | undefined;
  for (const { content } of linesWithCommas(text)) {
    for (const field of content.match(candidates) ?? []) usual ??= commaRole(field) ?? undefined;
    if (usual) break;
  }
  const parts = [];
  let [done, line] = [0, 1];
  for (const { start, content } of linesWithCommas(text)) {
    const between = text.slice(done, start);
    for (let at = between.indexOf("\n"); at >= 0; at = between.indexOf("\n", at + 1)) line++;
    parts.push(
      between,
      content.replace(candidates, (field) => withoutComma(field, usual, line)),
    );
    done = start + content.length;
  }
  return parts.join("") + text.slice(done);
}

/** Leaves only white space between fields, and only a decimal point within a number. */
export function plainFields(text: string): string {
  if (![",", ";", '"'].some((sign) => text.includes(sign))) return text;
  return respellNumbers(text).replace(/[,;"]/g, " ");
}
