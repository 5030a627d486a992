import { Random } from "../../model/random";
import { geometricGraph } from "../../problems/coloring/generate";
import type { ColoringInstance } from "../../problems/coloring/instance";
import { coloring } from "../../problems/coloring/problem";
import exposing from "./exposing.json";
import { columns, family, type Made } from "./made";

function graph(word: string, places: readonly number[], ends: readonly number[]): Made {
  const [x, y] = columns(places);
  const edges = Int32Array.from(ends);
  const size = x.length;
  const instance: ColoringInstance = { problem: "coloring", size, edges, points: { x, y } };
  return { word, instance };
}

function dense(size: number, reach: number): Made {
  return { word: "dense", instance: geometricGraph(size, reach, new Random(size)) };
}

function unplaced(word: string, size: number, ends: readonly number[]): Made {
  const edges = Int32Array.from(ends);
  const instance: ColoringInstance = { problem: "coloring", size, edges, points: null };
  return { word, instance };
}

/** A path between two hubs, whose degrees must not outweigh the saturation of the path. */
function stars(leaves: number): Made {
  const spokes = Array.from({ length: 2 * leaves }, (_, leaf) => [leaf % 2, 4 + leaf]);
  return unplaced("stars", 4 + 2 * leaves, [0, 2, 2, 3, 1, 3, ...spokes.flat()]);
}

export function graphs(): Made[] {
  return [
    // The handouts work through this one.
    graph(
      "graph",
      [12, 0, 0, 6, 6, 6, 0, 0, 6, 0, 3, 3, 9, 3, 12, 6],
      [0, 4, 0, 6, 0, 7, 1, 2, 1, 3, 1, 5, 2, 5, 2, 6, 2, 7, 3, 4, 3, 5, 4, 5, 4, 6, 6, 7],
    ),
    // Separate parts, and a first and a last vertex with no edge at all.
    graph(
      "islands",
      [0, 8, 0, 0, 4, 0, 2, 4, 5, 8, 14, 8, 8, 8, 11, 8, 8, 3, 11, 0, 14, 3],
      [1, 2, 1, 3, 2, 3, 4, 6, 5, 7, 6, 7, 8, 9],
    ),
    // Each part has to begin in its middle, which is neither its first vertex nor its last.
    unplaced("paths", 9, [0, 1, 1, 2, 3, 4, 4, 5, 6, 7, 7, 8]),
    stars(12),
    // The order of the last two vertices matters.
    unplaced(
      "ending",
      9,
      [
        0, 2, 0, 4, 3, 4, 1, 5, 2, 5, 3, 5, 0, 6, 2, 6, 3, 6, 5, 6, 0, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6,
        7, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8,
      ],
    ),
    ...exposing.coloring.map(({ word, size, numbers }) => unplaced(word, size, numbers)),
    ...family(
      coloring,
      "geometric",
      "graph",
      [10, 15, 20, 25, 30, 50, 75, 100, 150, 200, 300, 500],
    ),
    dense(40, 0.45),
    dense(60, 0.35),
    dense(90, 0.3),
    // More colours than a machine word has bits.
    dense(110, 0.9),
    dense(125, 0.25),
    dense(250, 0.18),
    dense(1000, 0.1),
  ];
}
