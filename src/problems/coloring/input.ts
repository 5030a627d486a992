import { t } from "@vscode/l10n";
import { formatNumber } from "../../model/wording";
import { checkMagnitude, checkSize, firstRow, miscounted } from "../counts";
import { NumberList, Rows } from "../rows";
import { checkEdgeCount, simpleEdges, vertexNamed } from "./edges";
import { describeEdges, describeVertices, type ColoringInstance } from "./instance";

/** Takes the `point x y` lines of an instance file too. */
export function readColoringInput(text: string): ColoringInstance {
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
      checkMagnitude(values[0], rows);
      checkMagnitude(values[1], rows);
      x.push(values[0]);
      y.push(values[1]);
      continue;
    }
    const values = rows.expect(2, "u v");
    ends.push(vertexNamed(values[0], 0, size, rows));
    ends.push(vertexNamed(values[1], 0, size, rows));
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
  const points = x.length > 0 ? { x: x.view().slice(), y: y.view().slice() } : null;
  return { problem: "coloring", size, edges: simpleEdges(size, ends.view()).edges, points };
}

export function writeColoringInput({ size, edges }: ColoringInstance): string {
  const lines = [`${size} ${edges.length / 2}`];
  for (let end = 0; end < edges.length; end += 2) lines.push(`${edges[end]} ${edges[end + 1]}`);
  return `${lines.join("\n")}\n`;
}
