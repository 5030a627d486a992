import { t } from "@vscode/l10n";
import { formatNumber } from "../../model/wording";
import { checkMagnitude, checkSize, firstRow, miscounted } from "../counts";
import type { Points } from "../points";
import { NumberList, Rows } from "../rows";
import { checkEdgeCount, simpleEdges, vertexNamed } from "./edges";
import { describeEdges, describeVertices, type ColoringInstance } from "./instance";

export interface ListedGraph {
  readonly size: number;
  /** As listed, loops and repeats included, but counted from 0. */
  readonly ends: Float64Array;
  readonly points: Points | null;
}

/** `n m`, the edges, and the `point x y` lines of an instance file. Vertices count from `first`. */
export function readListedGraph(text: string, first: number): ListedGraph {
  const rows = new Rows(text);
  firstRow(rows);
  const [size, count] = rows.expect(2, "n m");
  const { line } = rows;
  checkSize(size, line);
  checkEdgeCount(count, line);
  const [ends, x, y] = [new NumberList(), new NumberList(), new NumberList()];
  while (rows.next()) {
    if (rows.word === "point") {
      const { length, values } = rows.numbers;
      if (length !== 2 || rows.stray !== "") throw rows.unexpected("point x y");
      x.push(checkMagnitude(values[0], rows));
      y.push(checkMagnitude(values[1], rows));
      continue;
    }
    const values = rows.expect(2, "u v");
    ends.push(vertexNamed(values[0], first, size, rows));
    ends.push(vertexNamed(values[1], first, size, rows));
  }
  if (ends.length !== 2 * count) throw miscounted(describeEdges, count, ends.length / 2, line);
  if (x.length !== 0 && x.length !== size) {
    throw rows.refuse(
      t("The graph has {vertices} but {points} lines of points.", {
        vertices: describeVertices(size),
        points: formatNumber(x.length),
      }),
    );
  }
  return { size, ends: ends.view(), points: x.length > 0 ? { x: x.copy(), y: y.copy() } : null };
}

export function readColoringInput(text: string): ColoringInstance {
  const { size, ends, points } = readListedGraph(text, 0);
  return { problem: "coloring", size, edges: simpleEdges(size, ends).edges, points };
}

export function writeColoringInput({ size, edges }: ColoringInstance): string {
  const lines = [`${size} ${edges.length / 2}`];
  for (let end = 0; end < edges.length; end += 2) lines.push(`${edges[end]} ${edges[end + 1]}`);
  return `${lines.join("\n")}\n`;
}
