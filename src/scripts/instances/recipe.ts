import { writeInstanceText } from "../../instances/read";
import type { Problem } from "../../model/problem";
import { coloring } from "../../problems/coloring/problem";
import { packing } from "../../problems/packing/problem";
import { tsp } from "../../problems/tsp/problem";
import { graphs } from "./coloring";
import type { Made } from "./made";
import { packings } from "./packing";
import { searchTours } from "./search";
import { tours } from "./tsp";

interface Folder {
  readonly problem: string;
  readonly files: readonly { readonly name: string; readonly text: string }[];
}

function folder(problem: Problem, instances: readonly Made[]): Folder {
  const files = instances.map(({ word, instance, best }) => ({
    name: `${word}-${instance.size}`,
    text: writeInstanceText(problem, instance, best ?? null),
  }));
  return { problem: problem.id, files };
}

/** The instances of both courses. Every one comes from a list or from a fixed seed. */
export function builtInInstances(): Folder[] {
  return [
    folder(tsp, tours()),
    folder(packing, packings()),
    folder(coloring, graphs()),
    { ...folder(tsp, searchTours()), problem: "search" },
  ];
}
