import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { readListedGraph } from "../../problems/coloring/input";
import { checkMagnitude, checkSize, Miscount, miscounted } from "../../problems/counts";
import { describeItems } from "../../problems/packing/instance";
import { NumberList, Rows } from "../../problems/rows";
import { checkMatrixSize, readMatrix } from "../../problems/tsp/input";
import { describeCities, type TspInstance } from "../../problems/tsp/instance";
import { countedFromOne, EdgeList, graphReading } from "./graph";
import { checkDemand, ItemList } from "./items";
import type { Reading } from "./reading";

/** One way to arrange an instance as bare numbers. */
export interface Layout {
  readonly id: string;
  readonly problem: string;
  /** The lines before the rows. Among their fields `n` or else `m` counts the rows. */
  readonly header: readonly string[];
  readonly row: string;
  /** Whether a first row of this many numbers suits it, if not only `row`'s own count does. */
  readonly suits?: (length: number) => boolean;
  /** Tried only where no other layout of its problem fits. */
  readonly lastResort?: boolean;
  /** `certain` says that the problem is known, so that less need be asked of the file. */
  read(text: string, certain: boolean): Reading;
}

type Shape = Pick<Layout, "header" | "row">;
type Header = ReadonlyMap<string, { readonly value: number; readonly line: number }>;

function readHeader(rows: Rows, { header }: Shape): Header {
  const fields = new Map<string, { value: number; line: number }>();
  for (const shape of header) {
    rows.next();
    const names = shape.split(" ");
    const values = rows.expect(names.length, shape);
    names.forEach((name, index) => fields.set(name, { value: values[index], line: rows.line }));
  }
  const count = fields.get("n");
  if (count) checkSize(count.value, count.line);
  return fields;
}

function checkCount(header: Header, describe: (count: number) => string, listed: number): void {
  const count = header.get("n");
  if (count && count.value !== listed) throw miscounted(describe, count.value, listed, count.line);
}

/** Ids must rise: that is what tells them from a column of sizes or coordinates. */
class Ids {
  /** Sizes in sorted order rise too, but with gaps. */
  readonly doubts: string[] = [];
  private last = -1;

  take(rows: Rows): void {
    const id = rows.numbers.values[0];
    if (!Number.isInteger(id) || id <= this.last) {
      throw rows.refuse(
        t("The first column must number the rows in rising order, but here is {id}.", { id }),
      );
    }
    if (id > Math.max(1, this.last + 1) && this.doubts.length === 0) {
      this.doubts.push(
        t("The first column was taken for row numbers, although it jumps to {id} on line {line}.", {
          id,
          line: rows.line,
        }),
      );
    }
    this.last = id;
  }
}

function readItems(text: string, shape: Shape): Reading {
  const rows = new Rows(text);
  const header = readHeader(rows, shape);
  const strip = header.get("W");
  const items = new ItemList(strip?.value ?? 0, strip?.line);
  const columns = shape.row.split(" ").length;
  const ids = new Ids();
  let listed = 0;
  while (rows.next()) {
    const { length } = rows.numbers;
    // Plain pairs may share a line, and 2DPackLib's last two columns may be left out.
    const varies = columns === 2 ? length % 2 === 0 : columns === 6 && length >= 4 && length < 6;
    const values = rows.expect(varies && length > 0 ? length : columns, shape.row);
    if (columns === 2) {
      for (let at = 0; at < length; at += 2) items.add(values[at], values[at + 1], 1, rows.line);
      listed += length / 2;
      continue;
    }
    ids.take(rows);
    const copies = columns === 6 ? values[3] : 1;
    items.add(values[1], values[2], checkDemand(copies, rows.line), rows.line);
    listed++;
  }
  checkCount(header, describeItems, listed);
  return { ...items.finish(), doubts: ids.doubts };
}

export function citiesReading(x: Float64Array, y: Float64Array): Reading {
  const size = checkSize(x.length);
  const instance: TspInstance = { problem: "tsp", size, metric: "real", x, y, matrix: null };
  return { instance, notes: [] };
}

/** A packing that lacks its last line has the shape of cities, but its first row is the sheet. */
function looksLikeSheet(x: Float64Array, y: Float64Array): boolean {
  const inside = x.every((_, at) => x[at] > 0 && y[at] > 0 && x[at] <= x[0] && y[at] <= y[0]);
  return (
    x.length > 4 && inside && x.reduce((sum, _, at) => sum + x[at] * y[at], 0) <= 2 * x[0] * y[0]
  );
}

function readCities(text: string, shape: Shape, certain: boolean): Reading {
  const rows = new Rows(text);
  const header = readHeader(rows, shape);
  const columns = shape.row.split(" ").length;
  const [x, y] = [new NumberList(), new NumberList()];
  const ids = new Ids();
  while (rows.next()) {
    const values = rows.expect(columns, shape.row);
    if (columns === 3) ids.take(rows);
    x.push(checkMagnitude(values[columns - 2], rows));
    y.push(checkMagnitude(values[columns - 1], rows));
  }
  checkCount(header, describeCities, x.length);
  const count = header.get("n");
  if (!certain && count && looksLikeSheet(x.view(), y.view())) {
    const { reason, place } = miscounted(describeItems, count.value, count.value - 1, count.line);
    throw new Miscount(`${reason} ${t("If these are cities, give --problem tsp.")}`, place);
  }
  return { ...citiesReading(x.copy(), y.copy()), doubts: ids.doubts };
}

function readBareMatrix(text: string): Reading {
  const rows = new Rows(text);
  rows.next();
  const size = checkSize(rows.expect(1, "n")[0], rows.line);
  checkMatrixSize(size, rows.line);
  const [x, y, matrix] = [new Float64Array(size), new Float64Array(size), readMatrix(rows, size)];
  const instance: TspInstance = { problem: "tsp", size, metric: "matrix", x, y, matrix };
  return { instance, notes: [] };
}

function readGraph(text: string, first: number, certain: boolean): Reading {
  const listed = readListedGraph(text, first);
  const reading = graphReading(listed);
  // Squares and equal items, which packings are full of, would be loops and repeated edges.
  const surelyGraph = certain || listed.points || (first === 0 && listed.ends.includes(0));
  if (!surelyGraph && reading.loops + reading.repeats > 0) {
    throw new UserError(
      t("As a graph this has loops or repeated edges. If it is one, give --problem coloring."),
    );
  }
  return first === 0 ? reading : countedFromOne(reading);
}

function readEdges(text: string): Reading {
  const rows = new Rows(text);
  const edges = new EdgeList();
  while (rows.next()) {
    const values = rows.expect(2, "u v");
    edges.add(values[0], values[1], rows);
  }
  return edges.finish();
}

/** A public file that is cut off after as many rows as its strip is wide has this layout too. */
function readWidthCountIds(text: string): Reading {
  const shape = { header: ["W", "n"], row: "id w h" };
  const reading = readItems(text, shape);
  const [width, count] = [...readHeader(new Rows(text), shape).values()].map(({ value }) => value);
  if (!Number.isInteger(width) || width <= count) return reading;
  const doubt = t(
    "{width} was taken for the strip's width. If it is the number of items, the file is cut off after {count}.",
    { width, count },
  );
  return { ...reading, doubts: [...(reading.doubts ?? []), doubt] };
}

function items(id: string, header: string[], row: string, suits?: Layout["suits"]): Layout {
  const read = (text: string): Reading => readItems(text, { header, row });
  return { id, problem: "packing", header, row, suits, read };
}

function cities(id: string, header: string[], row: string): Layout {
  const read: Layout["read"] = (text, certain) => readCities(text, { header, row }, certain);
  return { id, problem: "tsp", header, row, read };
}

const pairs = (length: number): boolean => length % 2 === 0;
const graph = { problem: "coloring", header: ["n m"], row: "u v" };

export const layouts: readonly Layout[] = [
  items("items", ["n W"], "w h"),
  items("items-ids", ["n W"], "id w h"),
  items("2dpacklib", ["n", "W H"], "id w h demand max profit", (length) => length >= 4),
  items("count-sheet", ["n", "W H"], "w h"),
  items("count-sheet-ids", ["n", "W H"], "id w h"),
  items("width-count", ["W", "n"], "w h", pairs),
  items("count-width", ["n", "W"], "w h", pairs),
  items("count-width-ids", ["n", "W"], "id w h"),
  { ...items("width-count-ids", ["W", "n"], "id w h"), lastResort: true, read: readWidthCountIds },
  items("width-bound-count", ["W bound", "n"], "w h", pairs),
  cities("count-points", ["n"], "x y"),
  cities("count-points-ids", ["n"], "id x y"),
  cities("points", [], "x y"),
  cities("points-ids", [], "id x y"),
  {
    id: "count-matrix",
    problem: "tsp",
    header: ["n"],
    row: "d d …",
    suits: (length) => length >= 3,
    read: readBareMatrix,
  },
  { ...graph, id: "graph", read: (text, certain) => readGraph(text, 0, certain) },
  {
    ...graph,
    id: "graph-from-1",
    lastResort: true,
    read: (text, certain) => readGraph(text, 1, certain),
  },
  { ...graph, id: "edges", header: [], read: readEdges },
];
