import { notationsOf, plainNumber, usualSign, withoutGroupingSpaces } from "./notation";

/** What a spreadsheet shows for a broken formula. With its `#` it would pass for a comment. */
const cellErrors = String.raw`DIV/0!|N/A|REF!|VALUE!|NAME\?|NUM!|NULL!`;

/** How languages print a number that was never computed. */
export const nonNumber = new RegExp(
  `^[-+]?(nan(\\(.*)?|inf|infinity|∞|undefined|none|null|${cellErrors})$`,
  "i",
);

/** One spelling for digits, signs, line ends and comment marks. Lines keep their numbers. */
export function plainCharacters(given: string): string {
  let text = given;
  if (/[^\0-\x7f]/.test(text)) {
    text = text
      .replace(/[\ufeff\u200b-\u200f\u2060]/g, "")
      .normalize("NFKC")
      .replace(/[\u2010-\u2015\u2212]|ー(?=\d)/g, "-")
      .replace(/、/g, ",")
      .replace(/[“”]/g, '"');
  }
  if (text.includes("\r")) text = text.replace(/\r(?!\r?\n)/g, "\n");
  if (text.includes("#")) text = text.replace(new RegExp(`#(${cellErrors})`, "g"), "$1");
  if (["//", "%", "```"].some((mark) => text.includes(mark))) {
    text = text.replace(/(^|[ \t])(?:\/\/|%|```)/gm, "$1#");
  }
  return text;
}

/** Each line of data that has `sign`, less its comment. Remarks say nothing about numbers. */
function* dataLines(text: string, sign: string): Iterable<{ start: number; content: string }> {
  const data = /^[\s",;]*(?:(?:e|point|best|value)[\s",;]+)?[-+.\d]/i;
  const finder = new RegExp(`[${sign}]`, "g");
  for (let found = finder.exec(text); found; found = finder.exec(text)) {
    const start = text.lastIndexOf("\n", found.index) + 1;
    const end = text.indexOf("\n", found.index);
    finder.lastIndex = end < 0 ? text.length : end;
    const [content] = text.slice(start, finder.lastIndex).split("#", 1);
    if (data.test(content)) yield { start, content };
  }
}

/** Commas belong to numbers where something else parts the fields, and none is seen to part any. */
function commasAreInNumbers(text: string): boolean {
  let seen = false;
  for (const { content } of dataLines(text, ",")) {
    const fields = content.replace(/"[^"]*"/g, "0").match(/[^\s;]+/g) ?? [];
    for (const field of fields.filter((field) => field.includes(","))) {
      if (notationsOf(field).length === 0) return false;
      seen ||= fields.length > 1 || /,0\d/.test(field);
    }
  }
  return seen;
}

function* fieldsOf(text: string, field: RegExp): Iterable<string> {
  for (const { content } of dataLines(text, ".,")) yield* content.match(field) ?? [];
}

function respellNumbers(text: string): string {
  const inNumbers = commasAreInNumbers(text);
  if (!inNumbers && !/"[-+\d.]+,\d/.test(text)) return text;
  const field = inNumbers ? /[^\s;"]+/g : /(?<=")[-+\d][^"]*(?=")|[^\s,;"]+/g;
  const usual = usualSign(fieldsOf(text, field));
  const parts = [];
  let [done, line] = [0, 1];
  for (const { start, content } of dataLines(text, ".,;")) {
    const between = text.slice(done, start);
    for (let at = between.indexOf("\n"); at >= 0; at = between.indexOf("\n", at + 1)) line++;
    const inCells = usual === "," && content.includes(";");
    const cells = inCells ? content.replace(/[^;"\r]+/g, withoutGroupingSpaces) : content;
    parts.push(
      between,
      cells.replace(field, (number) => plainNumber(number, usual, line)),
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
