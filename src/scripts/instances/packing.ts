import type { PackingInstance } from "../../problems/packing/instance";
import { packing } from "../../problems/packing/problem";
import exposing from "./exposing.json";
import { columns, family, type Made } from "./made";

function items(word: string, width: number, sizes: readonly number[]): Made {
  const [widths, heights] = columns(sizes);
  const size = widths.length;
  const instance: PackingInstance = { problem: "packing", size, width, widths, heights };
  return { word, instance };
}

export function packings(): Made[] {
  return [
    // The handouts work through this one.
    items("items", 10, [2, 4, 3, 7, 7, 5, 3, 6, 2, 2, 5, 1, 4, 3]),
    // Items as wide as the strip, identical items, and the tallest and largest one last.
    items("wide", 8, [8, 2, 3, 3, 5, 3, 4, 1, 4, 1, 8, 1, 1, 4, 3, 3, 7, 5]),
    // Past 1,000 one way only, so that a program which tries every whole position is still quick.
    items("broad", 1500, [700, 2, 600, 2, 200, 1, 300, 1, 200, 3, 800, 1, 200, 3, 1300, 2]),
    items("tall", 10, [8, 250, 3, 350, 7, 550, 4, 400, 8, 500, 6, 400, 3, 550, 7, 300]),
    ...exposing.packing.map(({ word, width, numbers }) => items(word, width, numbers)),
    ...family(
      packing,
      "cut",
      "puzzle",
      [10, 16, 20, 28, 30, 40, 49, 60, 70, 80, 97, 200, 500, 3152],
    ),
    ...family(packing, "random", "items", [25, 35, 45, 55, 65, 73, 90, 120, 300]),
  ];
}
