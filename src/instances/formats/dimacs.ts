import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { checkEdgeCount, vertexNamed } from "../../problems/coloring/edges";
import { describeEdges } from "../../problems/coloring/instance";
import { checkSize, miscounted } from "../../problems/counts";
import { excerpt, NumberList, Rows } from "../../problems/rows";
import { graphReading } from "./graph";
import { withNotes, type Reading } from "./reading";

export const dimacsMark = /^[ \t"]*(p[ \t",;]+[a-z]+[ \t",;]+\d|e([ \t",;]+\d+){2})/im;

/** Unlike the mark, no row of a table looks like this. */
export const dimacsHeader = /^[ \t"]*p[ \t",;]+(edges?|col|band)[ \t",;]+\d/im;

const headerShape = "p edge n m";

interface Header {
  readonly size: number;
  readonly count: number;
  readonly line: number;
}

/** Reads up to the `p` line, past comments and any title. */
function readHeader(rows: Rows): Header {
  while (rows.next()) {
    if (rows.word === "e" && rows.numbers.length > 0) break;
    if (rows.word !== "p") continue;
    const kind = rows.stray.toLowerCase();
    if (kind === "") break;
    if (kind === "band") {
      throw rows.refuse(
        t('"p band" is bandwidth colouring, another problem than graph colouring.'),
      );
    }
    if (!["edge", "edges", "col"].includes(kind)) {
      throw rows.refuse(
        t('"p {kind}" is another problem than graph colouring, which has "p edge".', {
          kind: excerpt(kind),
        }),
      );
    }
    const counts = /^\S+\s+\S+\s+(\d+)\s+(\d+)\s*(#|$)/.exec(rows.content());
    if (!counts) throw rows.unexpected(headerShape);
    const { line } = rows;
    const [size, count] = [checkSize(Number(counts[1]), line), Number(counts[2])];
    // The header may count each edge twice.
    if (count > 2 * limits.edges) checkEdgeCount(count, line);
    return { size, count, line };
  }
  throw rows.unexpected(headerShape);
}

export function readDimacs(text: string): Reading {
  const rows = new Rows(text);
  const { size, count, line } = readHeader(rows);
  const ends = new NumberList();
  let weighted = false;
  while (rows.next()) {
    const { word, numbers } = rows;
    if (word === "e" && numbers.length === 2 && rows.stray === "") {
      ends.push(vertexNamed(numbers.values[0], 1, size, rows));
      ends.push(vertexNamed(numbers.values[1], 1, size, rows));
    } else if (word === "n") weighted = true;
    else if (word === "f") {
      throw rows.refuse(t("This graph has fixed colours, which makes it another problem."));
    }
    // d, v and x lines describe how a graph was generated.
    else if (!/^(c.*|[dvx]|eof|end)$/.test(word)) throw rows.unexpected("e u v");
  }
  const reading = graphReading({ size, ends: ends.view(), points: null });
  const listed = ends.length / 2;
  const distinct = reading.instance.edges.length / 2;
  const countedTwice = count > 0 && count === 2 * listed && reading.repeats === 0;
  const listedTwice = 2 * count === listed && reading.repeats === distinct;
  if (count !== listed && count !== distinct && !countedTwice && !listedTwice) {
    checkEdgeCount(count, line);
    throw miscounted(describeEdges, count, listed, line);
  }
  const notes = weighted ? [t("The vertex weights on the n lines are ignored.")] : [];
  const half = t("The file lists half the edges that it announces. Check that it is not cut off.");
  return { ...withNotes(reading, notes), doubts: countedTwice ? [half] : [] };
}

/** Reads a `.col.b` file; null where the bytes are something else. */
export function readBinaryDimacs(bytes: Uint8Array): Reading | null {
  const latin = (from: number, to: number): string =>
    Buffer.from(bytes.subarray(from, to)).toString("latin1");
  const opening = /^ *(\d{1,7})\r?\n(?=[cp]\s)/.exec(latin(0, 16));
  if (!opening) return null;
  let at = opening[0].length + Number(opening[1]);
  const preamble = latin(opening[0].length, at);
  if (!dimacsMark.test(preamble)) return null;
  const { size } = readHeader(new Rows(`\n${preamble}`));
  let needed = at;
  for (let row = 0; row < size; row++) needed += (row >> 3) + 1;
  if (needed !== bytes.length) {
    throw new UserError(
      t("A binary graph of {size} vertices takes {needed} bytes, but the file has {length}.", {
        size: formatNumber(size),
        needed: formatNumber(needed),
        length: formatNumber(bytes.length),
      }),
    );
  }
  const ends = new NumberList();
  for (let row = 0; row < size; at += (row++ >> 3) + 1) {
    for (let column = 0; column <= row; column++) {
      if ((bytes[at + (column >> 3)] & (0x80 >> (column & 7))) === 0) continue;
      ends.push(row);
      ends.push(column);
    }
    checkEdgeCount(ends.length / 2);
  }
  return graphReading({ size, ends: ends.view(), points: null });
}
