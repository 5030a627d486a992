import { Random } from "../../model/random";
import { indices } from "../../problems/order";
import type { TspInstance } from "../../problems/tsp/instance";
import { tsp } from "../../problems/tsp/problem";
import { family, type Made } from "./made";

/** Plain 2-opt leaves diagonals in it, which a search that can go sideways removes. */
function lattice(columns: number, rows: number): Made {
  const size = columns * rows;
  const x = Float64Array.from(indices(size), (city) => 100 * (city % columns));
  const y = Float64Array.from(indices(size), (city) => 100 * Math.floor(city / columns));
  const instance: TspInstance = { problem: "tsp", size, metric: "real", x, y, matrix: null };
  return { word: "lattice", instance, best: 100 * size };
}

/** Of 120 seeds, one at which plain 2-opt mostly misses the best tour and annealing does not. */
function trap(word: string, size: number, seed: number): Made {
  return { word, ...tsp.generate("uniform", size, new Random(seed)) };
}

/** Instances on which a search differs clearly from plain 2-opt. */
export function searchTours(): Made[] {
  return [
    lattice(8, 6),
    lattice(8, 7),
    lattice(8, 8),
    lattice(10, 8),
    lattice(10, 10),
    trap("trap", 14, 2),
    trap("snare", 14, 111),
    trap("tangle", 14, 10),
    trap("trap", 16, 33),
    ...family(tsp, "uniform", "cities", [600]),
  ];
}
