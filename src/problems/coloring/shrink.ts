import { selectPoints } from "../points";
import { NumberList } from "../rows";
import type { ColoringInstance } from "./instance";

export function selectVertices(
  instance: ColoringInstance,
  vertices: readonly number[],
): ColoringInstance {
  const renamed = new Int32Array(instance.size).fill(-1);
  vertices.forEach((vertex, index) => (renamed[vertex] = index));
  const kept = new NumberList();
  for (let end = 0; end < instance.edges.length; end += 2) {
    const u = renamed[instance.edges[end]];
    const v = renamed[instance.edges[end + 1]];
    if (u < 0 || v < 0) continue;
    kept.push(u);
    kept.push(v);
  }
  const edges = new Int32Array(kept.view());
  const points = instance.points && selectPoints(instance.points, vertices);
  return { problem: "coloring", size: vertices.length, edges, points };
}

/** Leaves out half of the edges, then each quarter, and so on down to single ones. */
export function* simplifyGraph(instance: ColoringInstance): Iterable<ColoringInstance> {
  const count = instance.edges.length / 2;
  for (let run = Math.ceil(count / 2); run >= 1; run >>= 1) {
    for (let first = 0; first < count; first += run) {
      const edges = instance.edges.filter((_, end) => end < 2 * first || end >= 2 * (first + run));
      // Points no longer explain which vertices are joined, and a computed layout reads better.
      yield { ...instance, edges, points: null };
    }
  }
}
