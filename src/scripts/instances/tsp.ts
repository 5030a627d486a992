import { Random } from "../../model/random";
import type { TspInstance } from "../../problems/tsp/instance";
import { tsp } from "../../problems/tsp/problem";
import exposing from "./exposing.json";
import { columns, family, type Made } from "./made";

function cities(word: string, points: readonly number[]): Made {
  const [x, y] = columns(points);
  const size = x.length;
  const instance: TspInstance = { problem: "tsp", size, metric: "real", x, y, matrix: null };
  return { word, instance };
}

/** Cities less than 1 apart, where whole numbers or a coarse tolerance hide real differences. */
function shrunk(size: number): Made {
  const random = new Random(size);
  return cities(
    "close",
    Array.from({ length: 2 * size }, () => random.below(301) / 100),
  );
}

/** Every city has a twin on the same spot. */
function doubled(spots: number): Made {
  const random = new Random(spots);
  const points = Array.from({ length: spots }, () => [random.below(21), random.below(21)]);
  return cities("twins", random.shuffle([...points, ...points]).flat());
}

export function tours(): Made[] {
  return [
    // The handouts work through this one.
    cities("cities", [7, 1, 2, 1, 1, 4, 4, 4, 12, 8, 10, 6, 5, 8]),
    ...exposing.tsp.map(({ word, numbers }) => cities(word, numbers)),
    // From most starts, 3-opt ends badly here unless it can swap two stretches and reverse neither.
    cities(
      "swap",
      [7, 21, 3, 33, 16, 23, 18, 41, 26, 35, 70, 3, 13, 16, 16, 4, 33, 28, 20, 28, 5, 34, 61, 10],
    ),
    cities(
      "swap",
      [
        43, 36, 45, 1, 1, 44, 40, 2, 36, 17, 1, 59, 7, 1, 22, 25, 0, 20, 3, 41, 20, 17, 31, 35, 27,
        7, 35, 29,
      ],
    ),
    // The same for the other three moves that change three edges, each of which reverses a stretch.
    cities(
      "knot",
      [
        33, 22, 43, 9, 7, 59, 17, 28, 51, 1, 11, 59, 53, 17, 22, 5, 44, 15, 4, 35, 62, 44, 16, 40,
        19, 29,
      ],
    ),
    cities(
      "knot",
      [
        37, 15, 43, 5, 11, 12, 5, 32, 18, 21, 38, 11, 37, 43, 33, 7, 16, 30, 23, 41, 22, 21, 26, 50,
        44, 10, 73, 3, 28, 62,
      ],
    ),
    cities(
      "knot",
      [
        34, 2, 29, 11, 1, 7, 52, 46, 4, 30, 1, 15, 34, 29, 11, 0, 19, 38, 27, 10, 14, 35, 13, 27,
        52, 0, 28, 26, 2, 61, 32, 40,
      ],
    ),
    cities(
      "knot",
      [
        9, 41, 32, 25, 32, 33, 62, 28, 43, 27, 37, 39, 47, 51, 15, 24, 34, 11, 5, 41, 46, 24, 11,
        34, 47, 44, 65, 0, 13, 37, 28, 29, 5, 55,
      ],
    ),
    cities(
      "knot",
      [
        31, 47, 19, 41, 44, 6, 24, 7, 14, 26, 24, 43, 48, 3, 25, 47, 47, 19, 21, 28, 34, 33, 39, 20,
        15, 51, 24, 20, 44, 67, 8, 3, 31, 18, 38, 54,
      ],
    ),
    // The same for a search that moves only stretches of up to three cities, as Or-opt does.
    cities(
      "knot",
      [
        66, 19, 29, 11, 30, 6, 19, 28, 52, 10, 30, 51, 4, 52, 25, 20, 38, 71, 14, 30, 27, 66, 35,
        41, 54, 54, 1, 64, 17, 40, 30, 14, 8, 63, 24, 39, 9, 60, 16, 9, 3, 45, 60, 26,
      ],
    ),
    cities(
      "knot",
      [
        29, 52, 8, 32, 60, 34, 25, 7, 68, 48, 39, 32, 20, 64, 24, 20, 55, 19, 29, 6, 31, 67, 56, 14,
        41, 58, 3, 18, 0, 37, 11, 31, 27, 18, 59, 26, 64, 17, 44, 56, 4, 9, 30, 27, 25, 64, 50, 10,
      ],
    ),
    // Four cities have three tours, and each is the best once. So from any start 2-opt needs each of
    // its two moves, which are the pairs of edges at the ends of its loops.
    cities("square", [0, 0, 4, 0, 4, 4, 0, 4]),
    cities("oblong", [0, 0, 4, 3, 4, 0, 0, 3]),
    cities("diamond", [0, 3, 2, 0, 2, 6, 4, 3]),
    // Millions apart and far from the origin, with the greatest x first.
    cities(
      "vast",
      [-6, 13, -23, 8, -21, 6, -20, 13, -18, 15, -15, 14, -23, 13, -12, 11].map((v) => 500_000 * v),
    ),
    // Distances that differ only in the third decimal.
    cities(
      "almost",
      [
        10.004, 20.004, 10.002, 0.004, 20.003, 10.002, 20, 20.001, 0.002, 10, 0.001, 0.003, 0, 20,
        20.001, 0.004, 10.003, 10.002,
      ],
    ),
    doubled(8),
    shrunk(24),
    shrunk(36),
    ...family(tsp, "uniform", "cities", [10, 20, 30, 51, 70, 105, 150, 225]),
    ...family(tsp, "clustered", "towns", [40, 52, 100, 127, 175, 1002]),
    ...family(tsp, "drilling", "board", [76, 198, 280, 442, 2392]),
    ...family(tsp, "grid", "grid", [12, 144]),
  ];
}
