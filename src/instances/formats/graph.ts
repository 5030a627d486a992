import { t } from "@vscode/l10n";
import { formatNumber } from "../../model/wording";
import { checkEdgeCount, simpleEdges, vertexNamed } from "../../problems/coloring/edges";
import type { ListedGraph } from "../../problems/coloring/input";
import type { ColoringInstance } from "../../problems/coloring/instance";
import { checkSize } from "../../problems/counts";
import { limits } from "../../model/limits";
import { NumberList } from "../../problems/rows";
import type { Reading } from "./reading";

interface GraphReading extends Reading {
  readonly instance: ColoringInstance;
  readonly loops: number;
  readonly repeats: number;
}

export function graphReading({ size, ends, points }: ListedGraph): GraphReading {
  const { edges, loops, repeats } = simpleEdges(size, ends);
  checkEdgeCount(edges.length / 2);
  const notes = [];
  if (loops > 0) {
    notes.push(t("Self loops were dropped: {count}.", { count: formatNumber(loops) }));
  }
  // Listing every edge in both directions is a convention, and worth no remark.
  if (repeats > 0 && repeats !== edges.length / 2) {
    notes.push(t("Repeated edges were dropped: {count}.", { count: formatNumber(repeats) }));
  }
  return { instance: { problem: "coloring", size, edges, points }, notes, loops, repeats };
}

export function countedFromOne(reading: Reading): Reading {
  const note = t("The file counts vertices from 1; here they count from 0.");
  return { ...reading, notes: [...reading.notes, note] };
}

/** Edges with no header: the largest vertex gives the size, and a vertex 0 the numbering. */
export class EdgeList {
  private readonly ends = new NumberList();

  add(u: number, v: number, place: { readonly line: number }): void {
    this.ends.push(vertexNamed(u, 0, limits.elements + 1, place));
    this.ends.push(vertexNamed(v, 0, limits.elements + 1, place));
  }

  finish(): Reading {
    const named = this.ends.view();
    const first = named.includes(0) ? 0 : 1;
    const size = checkSize(named.reduce((a, b) => Math.max(a, b), 0) + 1 - first);
    const reading = graphReading({ size, ends: named.map((name) => name - first), points: null });
    return first === 0 ? reading : countedFromOne(reading);
  }
}
