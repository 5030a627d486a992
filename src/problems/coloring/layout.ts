import { layOut } from "../layout/layout";
import { boxAround, longerSide, type Points } from "../points";
import { adjacency, type ColoringInstance } from "./instance";
import { selectVertices } from "./shrink";

/** Breadth first. Fills `hops` where it is −1, and gives the vertices reached. */
function explore(
  graph: ColoringInstance,
  source: number,
  hops: Float32Array,
  queue: Int32Array,
): Int32Array {
  const { start, neighbors } = adjacency(graph);
  let length = 0;
  queue[length++] = source;
  hops[source] = 0;
  // A dense graph is all reached long before its edges are all seen.
  for (let head = 0; head < length && length < graph.size; head++) {
    const vertex = queue[head];
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      if (hops[neighbors[at]] >= 0) continue;
      hops[neighbors[at]] = hops[vertex] + 1;
      queue[length++] = neighbors[at];
    }
  }
  return queue.subarray(0, length);
}

/** The connected parts, largest first. */
function components(graph: ColoringInstance): Int32Array[] {
  const hops = new Float32Array(graph.size).fill(-1);
  const queue = new Int32Array(graph.size);
  const parts = [];
  for (let vertex = 0, taken = 0; vertex < graph.size; vertex++) {
    if (hops[vertex] >= 0) continue;
    const part = explore(graph, vertex, hops, queue.subarray(taken));
    taken += part.length;
    parts.push(part);
  }
  return parts.sort((a, b) => b.length - a.length);
}

/** A connected graph, in a box from the origin whose area goes with its size. */
function connectedLayout(graph: ColoringInstance): Points {
  const { size, edges } = graph;
  const queue = new Int32Array(size);
  const hopsFrom = (source: number): Float32Array => {
    const hops = new Float32Array(size).fill(-1);
    explore(graph, source, hops, queue);
    return hops;
  };
  const points = layOut(size, hopsFrom, { spacing: 0.62, cost: size + edges.length });
  const scale = (1.3 * Math.sqrt(size)) / longerSide(boxAround(points));
  return { x: points.x.map((x) => x * scale), y: points.y.map((y) => y * scale) };
}

/** Only so many parts get a layout of their own; smaller ones are set out in a little grid. */
const mostLaidOut = 24;

function gridLayout(size: number): Points {
  const columns = Math.ceil(Math.sqrt(size));
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  for (let index = 0; index < size; index++) {
    x[index] = index % columns;
    y[index] = Math.floor(index / columns);
  }
  return { x, y };
}

/** Each connected part by itself: the largest on top, and the others in rows beneath it. */
export function graphLayout(graph: ColoringInstance): Points {
  const parts = components(graph);
  if (parts.length === 1 && graph.size > 2) return connectedLayout(graph);
  const [x, y] = [new Float64Array(graph.size), new Float64Array(graph.size)];
  const room = 1.4 * Math.sqrt(graph.size);
  let [left, top, bottom] = [0, 0, 0];
  let grid = gridLayout(1);
  parts.forEach((part, rank) => {
    const laidOut = part.length > 2 && rank < mostLaidOut;
    if (!laidOut && grid.x.length !== part.length) grid = gridLayout(part.length);
    const points = laidOut ? connectedLayout(selectVertices(graph, [...part])) : grid;
    const box = boxAround(points);
    if (left > 0 && left + box.right > room) [left, top] = [0, bottom - 1];
    part.forEach((vertex, index) => {
      x[vertex] = left + points.x[index];
      y[vertex] = top - points.y[index];
    });
    left += box.right + 1;
    bottom = Math.min(bottom, top - box.top);
  });
  return { x, y };
}
