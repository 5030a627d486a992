import type { Instance, Problem } from "../model/problem";
import type { Pair, Sketch } from "../model/sketch";
import { coloring } from "../problems/coloring/problem";
import { packing } from "../problems/packing/problem";
import { tsp } from "../problems/tsp/problem";

/** How a problem's instances are drawn in the viewer; null where they cannot be. */
export function sketchShape({ id }: Pick<Problem, "id">): Sketch["shape"] | null {
  const shapes = new Map<string, Sketch["shape"]>([
    [tsp.id, "points"],
    [packing.id, "rectangles"],
    [coloring.id, "graph"],
  ]);
  return shapes.get(id) ?? null;
}

function rows(pairs: readonly Pair[], word = ""): string {
  return pairs.map(([first, second]) => `${word}${first} ${second}\n`).join("");
}

/** Goes through the problem's reader, so a sketch is checked as any file is. */
export function sketchedInstance(sketch: Sketch): Instance {
  switch (sketch.shape) {
    case "points":
      return tsp.readInput(`${sketch.points.length} real\n${rows(sketch.points)}`);
    case "rectangles":
      return packing.readInput(`${sketch.sizes.length} ${sketch.width}\n${rows(sketch.sizes)}`);
    case "graph": {
      const { points, edges } = sketch;
      const header = `${points.length} ${edges.length}\n`;
      return coloring.readInput(header + rows(edges) + rows(points, "point "));
    }
  }
}
