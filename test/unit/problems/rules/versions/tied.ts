import { range } from "./ties";

// Instances on which nearly every choice is a tie.

export function cities(points, metric = "real") {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  return { problem: "tsp", size: points.length, metric, x, y, matrix: null };
}

export function items(width, sizes) {
  const [widths, heights] = [0, 1].map((axis) => Float64Array.from(sizes, (size) => size[axis]));
  return { problem: "packing", size: sizes.length, width, widths, heights };
}

export function graph(size, joined) {
  const edges = range(size).flatMap((v) => range(v).flatMap((u) => (joined(u, v) ? [u, v] : [])));
  return { problem: "coloring", size, edges: Int32Array.from(edges), points: null };
}

function tiedCities(size, random) {
  const side = 1 + random.below(2 + Math.ceil(1.5 * Math.sqrt(size)));
  const scattered = range(size).map(() => [random.below(side), random.below(side)]);
  const kind = random.below(7);
  if (kind === 0)
    return cities(random.shuffle(range(size).map((i) => [i % side, Math.floor(i / side)])));
  if (kind === 1) return cities(scattered, "round");
  if (kind === 2) return cities(scattered, "ceil");
  if (kind === 3) return cities(scattered.map(([x, y]) => [100 + x / 10, y / 10]));
  if (kind === 4) return cities(scattered);
  // A matrix that breaks the triangle inequality.
  const matrix = new Float64Array(size * size);
  const unit = kind === 5 ? 1 : 0.1;
  for (const j of range(size)) {
    for (const i of range(j))
      matrix[i * size + j] = matrix[j * size + i] = unit * random.below(side * side);
  }
  return { ...cities(scattered, "matrix"), matrix };
}

function tiedItems(size, random) {
  const [width, tallest] = [2 + random.below(14), 1 + random.below(5)];
  const widest = Math.ceil(width / (1 + random.below(2)));
  return items(
    width,
    range(size).map(() => [1 + random.below(widest), 1 + random.below(tallest)]),
  );
}

function tiedGraph(size, random) {
  const name = random.shuffle(range(size));
  const side = Math.ceil(Math.sqrt(size));
  const jumps = range(3).map(() => 1 + random.below(size));
  const degree = 1 + random.below(Math.min(size, 12));
  const apart = (u, v) => [
    Math.abs((u % side) - (v % side)),
    Math.abs(Math.floor(u / side) - Math.floor(v / side)),
  ];
  const kinds = [
    (u, v) => jumps.some((jump) => (u + jump) % size === v || (v + jump) % size === u),
    (u, v) => apart(u, v)[0] + apart(u, v)[1] === 1,
    (u, v) => apart(u, v).includes(0) || apart(u, v)[0] === apart(u, v)[1],
    () => random.below(size) < degree,
    () => random.below(size) < degree,
  ];
  const joined = kinds[random.below(kinds.length)];
  return graph(size, (u, v) => joined(name[u], name[v]));
}

export const tied = { tsp: tiedCities, packing: tiedItems, coloring: tiedGraph };
