import type { Random } from "../../model/random";
import { indices } from "../order";
import { selectPoints, type Points } from "../points";
import type { TspInstance } from "./instance";

/** Gathers distinct whole points inside a square, until it has enough. */
interface Board {
  readonly side: number;
  readonly size: number;
  full(): boolean;
  add(x: number, y: number): void;
}

type Scatter = (board: Board, random: Random) => void;

const uniform: Scatter = (board, random) => {
  while (!board.full()) board.add(random.below(board.side + 1), random.below(board.side + 1));
};

/** Towns of different sizes, with a few farms between them. */
const clustered: Scatter = (board, random) => {
  const count = Math.max(2, Math.round(Math.sqrt(board.size) / 2));
  const inland = (): number => board.side * (0.1 + 0.8 * random.unit());
  const towns = Array.from({ length: count }, () => ({
    x: inland(),
    y: inland(),
    spread: (board.side / Math.sqrt(count)) * (0.1 + 0.16 * random.unit()),
  }));
  // A sum of uniform numbers is near enough to a bell, and the same on every machine.
  const bell = (): number => random.unit() + random.unit() + random.unit() - 1.5;
  while (!board.full()) {
    const { x, y, spread } = towns[random.below(count)];
    if (random.below(12) === 0) board.add(random.below(board.side), random.below(board.side));
    else board.add(x + 2 * spread * bell(), y + 2 * spread * bell());
  }
};

/** Holes of a circuit board: the two pin rows of chips, connectors, and single vias. */
const drilling: Scatter = (board, random) => {
  const cells = Math.ceil(2.8 * Math.sqrt(board.size));
  const pitch = Math.floor(board.side / cells);
  const taken = new Uint8Array(cells * cells);
  for (let misses = 0; !board.full();) {
    const kind = misses > 50 ? 0 : random.below(6);
    const pins = kind === 0 ? 1 : 3 + random.below(Math.min(10, cells >> 2));
    const across = kind < 2 ? 0 : kind === 2 ? 1 : 2 + random.below(2);
    const upright = random.below(2) === 0;
    const [width, height] = upright ? [across, pins - 1] : [pins - 1, across];
    const [left, bottom] = [random.below(cells - width), random.below(cells - height)];
    const margin = misses > 100 ? 0 : 1;
    const area = [];
    for (let x = Math.max(0, left - margin); x <= Math.min(cells - 1, left + width + margin); x++) {
      const top = Math.min(cells - 1, bottom + height + margin);
      for (let y = Math.max(0, bottom - margin); y <= top; y++) area.push(x * cells + y);
    }
    misses = area.some((cell) => taken[cell]) ? misses + 1 : 0;
    if (misses > 0) continue;
    for (let x = 0; x <= width; x++) {
      for (let y = 0; y <= height; y++) {
        taken[(left + x) * cells + bottom + y] = 1;
        const row = upright ? x : y;
        if (row === 0 || row === across) board.add((left + x) * pitch, (bottom + y) * pitch);
      }
    }
  }
};

/** A lattice, on which nearly every choice is a tie. */
const grid: Scatter = (board) => {
  const columns = Math.ceil(Math.sqrt(board.size));
  const pitch = Math.floor(board.side / columns);
  for (let cell = 0; !board.full(); cell++) {
    board.add((cell % columns) * pitch, Math.floor(cell / columns) * pitch);
  }
};

const scatters: Readonly<Record<string, Scatter>> = { uniform, clustered, drilling, grid };
export const tspFamilies = Object.keys(scatters);

function scatterPoints(scatter: Scatter, size: number, random: Random): Points {
  const side = size <= 12 ? 20 : size <= 30 ? 100 : size <= 3000 ? 1000 : size <= 1e5 ? 1e4 : 1e5;
  const points = { x: new Float64Array(size), y: new Float64Array(size) };
  const taken = new Set<number>();
  const full = (): boolean => taken.size === size;
  const add = (realX: number, realY: number): void => {
    const [x, y] = [Math.floor(realX), Math.floor(realY)];
    const key = x * (side + 1) + y;
    if (full() || Math.min(x, y) < 0 || Math.max(x, y) > side || taken.has(key)) return;
    points.x[taken.size] = x;
    points.y[taken.size] = y;
    taken.add(key);
  };
  scatter({ side, size, full, add }, random);
  return points;
}

export function generateCities(family: string, size: number, random: Random): TspInstance {
  const points = scatterPoints(scatters[family], size, random);
  const { x, y } = selectPoints(points, random.shuffle(indices(size)));
  return { problem: "tsp", size, metric: "real", x, y, matrix: null };
}
