import { t } from "@vscode/l10n";
import { delimiterOf, eachCsvRow } from "../../files/csv";
import { UserError } from "../../model/user-error";
import { checkMagnitude, checkSize } from "../../problems/counts";
import { commaRole, withoutComma, type CommaRole } from "../../problems/plain-text";
import { excerpt, NumberList } from "../../problems/rows";
import { EdgeList } from "./graph";
import { ItemList } from "./items";
import { citiesReading } from "./layouts";
import type { Reading } from "./reading";

/** The headings that each column goes by, in lower case and without spaces or units. */
const headings = {
  x: /^(x|xcoord(inate)?|coordx|posx|x座標)$/,
  y: /^(y|ycoord(inate)?|coordy|posy|y座標)$/,
  width: /^(w|width|itemwidth|幅|横)$/,
  height: /^(h|height|itemheight|高さ|縦)$/,
  strip: /^(strip|(strip|bin|sheet|container)w(idth)?|容器の?幅)$/,
  copies: /^(demand|quantity|qty|count|copies|個数|数量)$/,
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

/** Looks among the lines before the first that starts with a number. */
export function findHeading(text: string, problem?: string): Heading | null {
  const lines = text.slice(0, 20_000).split("\n");
  for (const [index, line] of lines.entries()) {
    if (/^[\s",;]*[-+.]?\d/.test(line)) break;
    if (/^[\s"]*#/.test(line)) continue;
    const delimiter = delimiterOf(line.trimEnd());
    const cells = delimiter ? line.split(delimiter) : line.trim().split(/\s+/);
    const names = cells.map((cell) => cell.toLowerCase().replace(/[([].*|[\s"'_.-]/g, ""));
    const fitting = kinds.filter(({ columns }) =>
      columns.every((column) => names.some((name) => headings[column].test(name))),
    );
    const kind = fitting.find((kind) => kind.problem === problem) ?? fitting.at(0);
    if (kind) return { problem: kind.problem, names, delimiter, line: index + 1 };
  }
  return null;
}

interface Row {
  readonly line: number;
  has(column: Column): boolean;
  number(column: Column): number;
}

function placeOf({ names, line }: Heading, column: Column): number {
  const places = names.flatMap((name, place) => (headings[column].test(name) ? [place] : []));
  if (places.length <= 1) return places.at(0) ?? -1;
  throw new UserError(t("Two columns give {column}. Keep one.", { column }), { line });
}

function eachRow(text: string, heading: Heading, take: (row: Row) => void): void {
  const { delimiter = " ", names } = heading;
  const body = heading.delimiter ? text : text.replace(/^[ \t]+/gm, "").replace(/[ \t]+/g, " ");
  const places = new Map<Column, number>();
  const usual = usualComma(body, delimiter);
  // Blanking the title and the comments keeps their quotation marks from opening a cell.
  let skipped = 0;
  const table = body.replace(/^.*$/gm, (line, at: number) => {
    if (at > 0 && body[at - 1] !== "\n") return line;
    return ++skipped <= heading.line || /^[\s"]*#/.test(line) ? "" : line;
  });
  eachCsvRow(table, delimiter, (cells, line) => {
    if (
      cells.slice(names.length).some((cell) => !/^\s*(#|$)/.test(cell)) &&
      !/#/.test(cells.join())
    ) {
      const holes = { cells: cells.length, headings: names.length };
      throw new UserError(t("This row has {cells} cells for {headings} headings.", holes), {
        line,
      });
    }
    const cell = (column: Column): string => {
      const place = places.get(column) ?? placeOf(heading, column);
      places.set(column, place);
      return place < 0 ? "" : (cells.at(place) ?? "").replace(/\s#.*|"/g, "").trim();
    };
    const number = (column: Column): number => {
      const field = cell(column);
      const plain = field.includes(",") ? withoutComma(field, usual, line) : field;
      if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)) {
        return checkMagnitude(Number(plain) + 0, { line });
      }
      const holes = { column, text: excerpt(field) };
      throw new UserError(t('The {column} must be a number, but it is "{text}".', holes), { line });
    };
    take({ line, has: (column) => cell(column) !== "", number });
  });
}

function usualComma(text: string, delimiter: string): CommaRole | undefined {
  const numbers = delimiter === "," ? /(?<=")[\d.,]+(?=")/g : /[\d.,]+/g;
  for (const [field] of text.matchAll(numbers)) {
    const role = commaRole(field);
    if (role) return role;
  }
  return undefined;
}

function readItems(text: string, heading: Heading): Reading {
  const { line } = heading;
  const noStrip = t('The width of the strip is missing. Give it in a column "StripWidth".');
  const strips = new Map<number, ItemList>();
  eachRow(text, heading, (row) => {
    const width = row.has("strip") ? row.number("strip") : strips.keys().next().value;
    if (width === undefined) throw new UserError(noStrip, { line });
    const items = strips.get(width) ?? new ItemList(width, row.line);
    if (strips.set(width, items).size > 1) {
      throw new UserError(t("The strip is given two different widths."), { line: row.line });
    }
    const counted = placeOf(heading, "copies") >= 0;
    items.add(
      row.number("width"),
      row.number("height"),
      counted ? row.number("copies") : 1,
      row.line,
    );
  });
  checkSize(strips.size, line);
  return [...strips.values()][0].finish();
}

/** A table from a spreadsheet. Columns that the problem does not use are ignored. */
export function readColumns(text: string, heading: Heading): Reading {
  if (heading.problem === "packing") return readItems(text, heading);
  if (heading.problem === "coloring") {
    const edges = new EdgeList();
    eachRow(text, heading, (row) => edges.add(row.number("u"), row.number("v"), row));
    return edges.finish();
  }
  const [x, y] = [new NumberList(), new NumberList()];
  eachRow(text, heading, (row) => {
    x.push(row.number("x"));
    y.push(row.number("y"));
  });
  return citiesReading(x.copy(), y.copy());
}
