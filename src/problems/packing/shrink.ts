import { pick } from "../order";
import type { PackingInstance } from "./instance";

export function selectItems(instance: PackingInstance, items: readonly number[]): PackingInstance {
  const [widths, heights] = [pick(instance.widths, items), pick(instance.heights, items)];
  return { ...instance, size: items.length, widths, heights };
}

const roundSides = [5, 10, 20, 50, 100];

function rescale(lengths: Float64Array, factor: number): Float64Array {
  return lengths.map((length) => Math.max(1, Math.round(length * factor)));
}

/** Each has a narrower strip or lower items, and nothing larger, so shrinking ends. */
export function* simplifyItems(instance: PackingInstance): Iterable<PackingInstance> {
  const { width, widths, heights } = instance;
  const tallest = heights.reduce((a, b) => Math.max(a, b));
  const narrower = roundSides.filter((side) => side < width);
  for (const side of narrower) {
    const scaled = { ...instance, width: side, widths: rescale(widths, side / width) };
    yield { ...scaled, heights: rescale(heights, side / width) };
    yield scaled;
  }
  // Ranks keep every comparison of two heights, which is all that a level method looks at.
  const distinct = [...new Set(heights)].sort((a, b) => a - b);
  if (distinct.length < tallest) {
    const ranks = new Map(distinct.map((height, index) => [height, index + 1]));
    yield { ...instance, heights: heights.map((height) => ranks.get(height) ?? height) };
  }
  for (const side of roundSides.filter((side) => side < tallest)) {
    yield { ...instance, heights: rescale(heights, side / tallest) };
  }
  // A narrower strip fills with fewer items, so that more of them can then be left out.
  const widest = widths.reduce((a, b) => Math.max(a, b));
  for (const side of new Set([widest, Math.ceil(width / 2), ...narrower, width - 1])) {
    if (side >= widest && side < width) yield { ...instance, width: side };
  }
}
