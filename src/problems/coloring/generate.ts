import type { Random } from "../../model/random";
import type { Points } from "../points";
import { NumberList } from "../rows";
import { checkEdgeCount } from "./edges";
import type { ColoringInstance } from "./instance";

export const coloringFamilies = ["geometric", "random"];

/** Grows slowly, so that a large graph needs more colours and still shows its shape. */
function usualDegree(size: number): number {
  return Math.min(size / 2, 1.5 * (32 - Math.clz32(size)), 16);
}

/** Points in the unit square; a small graph's keep apart, so that their labels can be read. */
function scatter(size: number, random: Random): Points {
  const steps = size <= 1000 ? 1e3 : 1e6;
  const apart = size <= 300 ? 0.5 / Math.sqrt(size) : 0;
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  for (let vertex = 0; vertex < size;) {
    x[vertex] = random.below(steps + 1) / steps;
    y[vertex] = random.below(steps + 1) / steps;
    let clear = true;
    for (let other = 0; apart > 0 && other < vertex; other++) {
      clear &&= (x[other] - x[vertex]) ** 2 + (y[other] - y[vertex]) ** 2 >= apart ** 2;
    }
    if (clear) vertex++;
  }
  return { x, y };
}

/** Points in the unit square, joined within `reach`. */
export function geometricGraph(size: number, reach: number, random: Random): ColoringInstance {
  const points = scatter(size, random);
  const { x, y } = points;
  const columns = Math.max(1, Math.floor(Math.min(1 / reach, Math.sqrt(size))));
  const cellOf = (value: number): number => Math.min(columns - 1, Math.floor(value * columns));
  const head = new Int32Array(columns * columns).fill(-1);
  const next = new Int32Array(size);
  const ends = new NumberList();
  for (let v = 0; v < size; v++) {
    const [column, row] = [cellOf(x[v]), cellOf(y[v])];
    for (let i = Math.max(0, column - 1); i <= Math.min(columns - 1, column + 1); i++) {
      for (let j = Math.max(0, row - 1); j <= Math.min(columns - 1, row + 1); j++) {
        for (let u = head[i * columns + j]; u >= 0; u = next[u]) {
          if ((x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2 > reach ** 2) continue;
          ends.push(u);
          ends.push(v);
        }
      }
    }
    checkEdgeCount(ends.length / 2);
    next[v] = head[column * columns + row];
    head[column * columns + row] = v;
  }
  return { problem: "coloring", size, edges: new Int32Array(ends.view()), points };
}

/** Joins each pair with the same chance, leaping over the pairs that stay apart. */
function randomGraph(size: number, chance: number, random: Random): ColoringInstance {
  const ends = new NumberList();
  for (let u = -1, v = 1; v < size;) {
    u += 1 + Math.floor(Math.log(1 - random.unit()) / Math.log(1 - chance));
    while (u >= v && v < size) u -= v++;
    if (v === size) break;
    ends.push(u);
    ends.push(v);
    checkEdgeCount(ends.length / 2);
  }
  return { problem: "coloring", size, edges: new Int32Array(ends.view()), points: null };
}

export function generateGraph(family: string, size: number, random: Random): ColoringInstance {
  const share = usualDegree(size) / size;
  if (family === "random") return randomGraph(size, 0.75 * share, random);
  // Near the square's sides part of a vertex's reach is empty.
  const reach = Math.sqrt(share / Math.PI);
  return geometricGraph(size, reach * (1 + reach / 2), random);
}
