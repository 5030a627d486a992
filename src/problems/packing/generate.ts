import type { Random } from "../../model/random";
import type { PackingInstance } from "./instance";

type Piece = readonly [width: number, height: number];

export const packingFamilies = ["cut", "random"];

/** Cuts a sheet into exactly `count` pieces; its area must be at least that. */
function cut(sheet: Piece, count: number, random: Random, pieces: Piece[]): void {
  const [width, height] = sheet;
  if (count === 1) {
    pieces.push(sheet);
    return;
  }
  const upright = height === 1 || (width > 1 && width * (0.5 + random.unit()) > height);
  const [length, breadth] = upright ? [width, height] : [height, width];
  const clamp = (value: number, low: number, high: number): number =>
    Math.max(low, Math.min(high, Math.round(value)));
  const first = clamp(length * (0.25 + 0.5 * random.unit()), 1, length - 1);
  const second = length - first;
  // A share that strays from the area's gives large pieces among small ones.
  const share = clamp(
    count * (first / length + 0.4 * (random.unit() - 0.5)),
    Math.max(1, count - second * breadth),
    Math.min(count - 1, first * breadth),
  );
  cut(upright ? [first, breadth] : [breadth, first], share, random, pieces);
  cut(upright ? [second, breadth] : [breadth, second], count - share, random, pieces);
}

export function generateItems(
  family: string,
  size: number,
  random: Random,
): { instance: PackingInstance; best: number | null } {
  const width = size <= 12 ? 10 : 20 * Math.ceil(Math.sqrt(size) / 2);
  const pieces: Piece[] = [];
  let best = null;
  if (family === "cut") {
    // The pieces fill the sheet, so no packing is lower.
    best = Math.round(width * (0.8 + 0.1 * random.below(5)));
    cut([width, best], size, random, pieces);
  } else {
    const longest = Math.min(0.6 * width, (1.8 * width) / Math.sqrt(size));
    const shortest = Math.ceil(longest / 8);
    const side = (): number => shortest + random.below(Math.round(longest) - shortest + 1);
    while (pieces.length < size) pieces.push([side(), side()]);
  }
  random.shuffle(pieces);
  const widths = Float64Array.from(pieces, (piece) => piece[0]);
  const heights = Float64Array.from(pieces, (piece) => piece[1]);
  return { instance: { problem: "packing", size, width, widths, heights }, best };
}
