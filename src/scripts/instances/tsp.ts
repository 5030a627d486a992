import type { TspInstance } from "../../problems/tsp/instance";
import { tsp } from "../../problems/tsp/problem";
import { columns, family, type Made } from "./made";

function cities(word: string, points: readonly number[]): Made {
  const [x, y] = columns(points);
  const size = x.length;
  const instance: TspInstance = { problem: "tsp", size, metric: "real", x, y, matrix: null };
  return { word, instance };
}

export function tours(): Made[] {
  return [
    // The handouts work through this one.
    cities("cities", [7, 1, 2, 1, 1, 4, 4, 4, 12, 8, 10, 6, 5, 8]),
    ...family(tsp, "uniform", "cities", [10, 20, 30, 51, 70, 105, 150, 225]),
    ...family(tsp, "clustered", "towns", [40, 52, 100, 127, 175, 1002]),
    ...family(tsp, "drilling", "board", [76, 198, 280, 442, 2392]),
    ...family(tsp, "grid", "grid", [12, 144]),
  ];
}
