import { t } from "@vscode/l10n";
import { delimiterOf, eachCsvRow } from "../../files/csv";
import { UserError } from "../../model/user-error";
import { checkMagnitude } from "../../problems/counts";
import { plainNumber, usualSign, withoutGroupingSpaces } from "../../problems/notation";
import { excerpt } from "../../problems/rows";

/** The headings that each column goes by, in lower case and without spaces or units. */
const headings = {
  x: /^(x|xcoord(inate)?|coordx|posx|x座標)$/,
  y: /^(y|ycoord(inate)?|coordy|posy|y座標)$/,
  width: /^(w|width|itemwidth|幅|横)$/,
  height: /^(h|height|itemheight|高さ|縦)$/,
  strip: /^(strip|(strip|bin|sheet|container)w(idth)?|容器の?幅)$/,
  copies: /^(demand|quantity|qty|count|copies|amount|pieces|pcs|個数|数量|枚数)$/,
  u: /^(u|from|source|src|(node|vertex|v)1|始点|頂点1)$/,
  v: /^(v|to|target|dst|(node|vertex|v)2|終点|頂点2)$/,
};
type Column = keyof typeof headings;

const kinds = [
  { problem: "packing", columns: ["width", "height"] },
  { problem: "coloring", columns: ["u", "v"] },
  { problem: "tsp", columns: ["x", "y"] },
] as const;

/** A line of headings that names the columns of a problem. */
export interface Heading {
  readonly problem: (typeof kinds)[number]["problem"];
  readonly names: readonly string[];
  /** Undefined where spaces part the cells. */
  readonly delimiter: string | undefined;
  readonly line: number;
}

const words = (line: string): string[] => line.replace(/\s#.*/, "").trim().split(/\s+/);
const isComment = (line: string): boolean => /^[\s"]*#(?!"?[,;])/.test(line);

/** A unit after a space belongs to the heading before it. */
function namesIn(line: string, delimiter: string | undefined): string[] {
  const cells = delimiter ? line.split(delimiter) : words(line.replace(/\s[([]\S*[)\]]/g, ""));
  return cells.map((cell) => cell.toLowerCase().replace(/[([].*|[\s"'_.-]/g, ""));
}

/** "From Tokyo to Osaka" names two columns, but has more words than the row under it. */
function isProse(names: readonly string[], later: readonly string[]): boolean {
  const row = later.find((line) => line.trim() !== "" && !isComment(line));
  return row !== undefined && words(row).length < names.length;
}

/** Looks among the lines before the first that is all numbers, or a DIMACS edge. */
export function findHeading(text: string, problem?: string): Heading | null {
  const lines = text.slice(0, 20_000).split("\n");
  for (const [index, line] of lines.entries()) {
    if (/^e \d+ \d+\s*$/.test(line) || /^[\s",;]*[-+.]?\d\P{L}*$/u.test(line)) break;
    if (isComment(line)) continue;
    const bare = line.replace(/ #\s.*/, "").trimEnd();
    const delimiter = delimiterOf(bare);
    const names = namesIn(bare, delimiter);
    const fitting = kinds.filter(({ columns }) =>
      columns.every((column) => names.some((name) => headings[column].test(name))),
    );
    const kind = fitting.find((kind) => kind.problem === problem) ?? fitting.at(0);
    if (!kind || (!delimiter && isProse(names, lines.slice(index + 1)))) continue;
    return { problem: kind.problem, names, delimiter, line: index + 1 };
  }
  return null;
}

interface Row {
  readonly line: number;
  /** Whether its cell is filled. */
  has(column: Column): boolean;
  number(column: Column): number;
}

/** Counted from 0; −1 where the table has no such column. */
export function placeOf({ names, line }: Heading, column: Column): number {
  const places = names.flatMap((name, place) => (headings[column].test(name) ? [place] : []));
  if (places.length <= 1) return places.at(0) ?? -1;
  throw new UserError(t('Two columns give "{column}". Keep one.', { column }), { line });
}

/** The rows alone, on their own lines: a quotation mark in a title or a comment opens no cell. */
function bodyOf(text: string, { line, delimiter }: Heading): string {
  const headLength = text.split("\n", line).join("\n").length;
  const body =
    "\n".repeat(line - 1) + text.slice(headLength).replace(/^[ \t]*#.*| #\s[^"\n]*$/gm, "");
  return delimiter ? body : body.replace(/^[ \t]+/gm, "").replace(/[ \t]+/g, " ");
}

function* numberFields(body: string, delimiter: string): Iterable<string> {
  const whole =
    delimiter === "," ? /(?<=")[\d.,]+(?=")|(?<![^,\n])-?[\d.]+/g : /(?<![^\s;"])-?[\d.,]+/g;
  for (const [field] of body.matchAll(whole)) if (/[.,]/.test(field)) yield field;
}

function checkRow(cells: readonly string[], { names }: Heading, line: number): void {
  if (cells.some((cell, place) => place >= names.length && cell.trim() !== "")) {
    const holes = { cells: cells.length, headings: names.length };
    throw new UserError(t("This row has {cells} cells for {headings} headings.", holes), { line });
  }
  if (
    cells.some((cell) =>
      /^\s*((grand |sub)?totals?|sum|average|mean|[合総小]?計|平均)\W*$/i.test(cell),
    )
  ) {
    throw new UserError(t("This row is a total or an average, not data. Delete it."), { line });
  }
}

const labels = /^(#|id|no|index|name|label|ref(erence)?|city|item|番号|名前)?$/;

/** Such a column may hold copies or a third coordinate. The first mostly numbers the rows. */
function unusedNumbers(
  firstRow: readonly string[],
  { names }: Heading,
  used: readonly number[],
): string[] {
  const columns = names.filter(
    (name, place) =>
      place > 0 &&
      !used.includes(place) &&
      !labels.test(name) &&
      /^\s*-?\d[\d.,]*\s*$/.test(firstRow.at(place) ?? ""),
  );
  if (columns.length === 0) return [];
  return [t("These columns were ignored: {columns}.", { columns: excerpt(columns.join(", ")) })];
}

/** A row whose name is "#1" cannot be told from one that was commented out. */
function rowsLikeComments(text: string, { names, delimiter, line }: Heading): string[] {
  if (!delimiter || !text.includes("#")) return [];
  for (const { 0: row, index } of text.matchAll(/^#\S.*\d.*/gm)) {
    if (row.split(delimiter).length !== names.length) continue;
    const holes = { line: text.slice(0, index).split("\n").length, text: excerpt(row) };
    if (holes.line <= line) continue;
    return [t('Lines that start with # are left out, such as line {line}, "{text}".', holes)];
  }
  return [];
}

/** Hands over each row under the headings, of which there must be one. Returns notes. */
export function eachRow(text: string, heading: Heading, take: (row: Row) => void): string[] {
  const { delimiter = " " } = heading;
  const body = bodyOf(text, heading);
  const usual = usualSign(numberFields(body, delimiter));
  const places = new Map<Column, number>();
  let firstRow: readonly string[] | undefined;
  eachCsvRow(body, delimiter, (cells, line) => {
    firstRow ??= cells;
    checkRow(cells, heading, line);
    const cell = (column: Column): string => {
      const place = places.get(column) ?? placeOf(heading, column);
      places.set(column, place);
      return place < 0 ? "" : (cells.at(place) ?? "").replace(/"/g, "").trim();
    };
    const number = (column: Column): number => {
      const plain = plainNumber(withoutGroupingSpaces(cell(column)), usual, line);
      if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain)) {
        return checkMagnitude(Number(plain) + 0, { line });
      }
      const holes = {
        column: heading.names[placeOf(heading, column)],
        text: excerpt(cell(column)),
      };
      const reason = t('The cell under "{column}" must be a number, but it is "{text}".', holes);
      throw new UserError(reason, { line });
    };
    take({ line, has: (column) => cell(column) !== "", number });
  });
  const skipped = rowsLikeComments(text, heading);
  if (!firstRow) {
    const reason = [t("The table has no rows."), ...skipped].join(" ");
    throw new UserError(reason, { line: heading.line });
  }
  return [...skipped, ...unusedNumbers(firstRow, heading, [...places.values()])];
}
