import { t } from "@vscode/l10n";
import type { Instance } from "../../model/problem";
import { formatNumber } from "../../model/wording";
import type { Points } from "../points";

export interface ColoringInstance extends Instance {
  readonly problem: "coloring";
  /** u0 v0 u1 v1 …: each edge once, and no loop. */
  readonly edges: Int32Array;
  /** Only for drawing; solvers never get them. */
  readonly points: Points | null;
}

/** The neighbours of v are `neighbors[start[v]]` up to before `neighbors[start[v + 1]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly neighbors: Int32Array;
}

export function isColoring(instance: Instance): instance is ColoringInstance {
  return instance.problem === "coloring";
}

export function describeVertices(count: number): string {
  return count === 1 ? t("1 vertex") : t("{count} vertices", { count: formatNumber(count) });
}

export function describeEdges(count: number): string {
  return count === 1 ? t("1 edge") : t("{count} edges", { count: formatNumber(count) });
}

const adjacencies = new WeakMap<ColoringInstance, Adjacency>();

export function adjacency(instance: ColoringInstance): Adjacency {
  const known = adjacencies.get(instance);
  if (known) return known;
  const { size, edges } = instance;
  const start = new Int32Array(size + 1);
  for (let end = 0; end < edges.length; end++) start[edges[end] + 1]++;
  for (let vertex = 0; vertex < size; vertex++) start[vertex + 1] += start[vertex];
  const next = start.slice();
  const neighbors = new Int32Array(edges.length);
  for (let end = 0; end < edges.length; end++) neighbors[next[edges[end]]++] = edges[end ^ 1];
  const lists = { start, neighbors };
  adjacencies.set(instance, lists);
  return lists;
}
