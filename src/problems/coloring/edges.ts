import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import type { Rows } from "../rows";

export function checkEdgeCount(count: number, line?: number): number {
  if (!Number.isInteger(count) || count < 0) {
    const reason = t("The number of edges must be a whole number, but it is {count}.", { count });
    throw new UserError(reason, { line });
  }
  if (count > limits.edges) {
    const reason = t("There are {count} edges, but the limit is {limit}.", {
      count: formatNumber(count),
      limit: formatNumber(limits.edges),
    });
    throw new UserError(reason, { line });
  }
  return count;
}

/** The vertex that a file calls `name`, where it counts `size` of them from `first`. */
export function vertexNamed(
  name: number,
  first: number,
  size: number,
  rows: Pick<Rows, "line">,
): number {
  if (Number.isInteger(name) && name >= first && name < first + size) return name - first;
  const reason = t("There is no vertex {name}: the vertices are {first} to {last}.", {
    name,
    first,
    last: first + size - 1,
  });
  throw new UserError(reason, { line: rows.line });
}

interface SimpleEdges {
  readonly edges: Int32Array;
  readonly loops: number;
  readonly repeats: number;
}

/** Drops loops and all but the first copy of an edge, in linear time, and keeps the order. */
export function simpleEdges(size: number, ends: ArrayLike<number>): SimpleEdges {
  const count = ends.length >> 1;
  const edges = new Int32Array(ends);
  // Chains the edges by their smaller end, earliest first.
  const head = new Int32Array(size).fill(-1);
  const next = new Int32Array(count);
  for (let edge = count - 1; edge >= 0; edge--) {
    const low = Math.min(edges[2 * edge], edges[2 * edge + 1]);
    next[edge] = head[low];
    head[low] = edge;
  }
  const lastSeenFrom = new Int32Array(size).fill(-1);
  let [loops, repeats] = [0, 0];
  for (let low = 0; low < size; low++) {
    for (let edge = head[low]; edge >= 0; edge = next[edge]) {
      const high = edges[2 * edge] + edges[2 * edge + 1] - low;
      if (high !== low && lastSeenFrom[high] !== low) {
        lastSeenFrom[high] = low;
        continue;
      }
      if (high === low) loops++;
      else repeats++;
      edges[2 * edge] = -1;
    }
  }
  if (loops + repeats === 0) return { edges, loops, repeats };
  let length = 0;
  for (let end = 0; end < edges.length; end += 2) {
    if (edges[end] < 0) continue;
    edges[length++] = edges[end];
    edges[length++] = edges[end + 1];
  }
  return { edges: edges.slice(0, length), loops, repeats };
}
