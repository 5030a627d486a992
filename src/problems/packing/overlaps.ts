import type { Answer } from "../../model/problem";
import { pick, risingOrder } from "../order";
import type { PackingInstance } from "./instance";

/** Forgives the rounding of positions with decimals: 0.1 + 3 touches 3.1. */
export const slack = 1e-9;

/**
 * Up to `most` pairs of overlapping items, in O((n + pairs) log n). A line sweeps upwards. The
 * items that it has met are the leaves of a tree, ordered by left side, whose nodes hold the
 * furthest right side below them. An item that the line has left is removed when next found.
 */
export function findOverlaps(
  { widths, heights }: PackingInstance,
  answer: Answer,
  most: number,
): [number, number][] {
  const count = answer.length >> 1;
  const lefts = new Float64Array(count);
  const bottoms = new Float64Array(count);
  for (let item = 0; item < count; item++) {
    lefts[item] = answer[2 * item];
    bottoms[item] = answer[2 * item + 1];
  }
  const itemAt = risingOrder(lefts);
  const leftAt = pick(lefts, itemAt);
  const rank = new Int32Array(count);
  for (let place = 0; place < count; place++) rank[itemAt[place]] = place;
  const depth = 32 - Math.clz32(count);
  const leaves = 1 << depth;
  const reach = new Float64Array(2 * leaves).fill(-Infinity);
  const stack = new Int32Array(depth + 2);
  const pairs: [number, number][] = [];

  const setReach = (leaf: number, right: number): void => {
    reach[leaf] = right;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      const furthest = Math.max(reach[2 * node], reach[2 * node + 1]);
      if (reach[node] === furthest) break;
      reach[node] = furthest;
    }
  };

  const meet = (item: number): void => {
    const left = lefts[item] + slack;
    const right = lefts[item] + widths[item];
    let top = 0;
    stack[top++] = 1;
    while (top > 0 && pairs.length < most) {
      const node = stack[--top];
      if (reach[node] <= left) continue;
      const first = (node << (depth - 31 + Math.clz32(node))) - leaves;
      // Nodes come from left to right, so no later one can start further left.
      if (leftAt[first] >= right - slack) break;
      if (node < leaves) {
        stack[top++] = 2 * node + 1;
        stack[top++] = 2 * node;
        continue;
      }
      const other = itemAt[first];
      if (bottoms[other] + heights[other] <= bottoms[item] + slack) setReach(node, -Infinity);
      else pairs.push(other < item ? [other, item] : [item, other]);
    }
    setReach(leaves + rank[item], right);
  };

  const upwards = risingOrder(bottoms);
  for (let index = 0; index < count && pairs.length < most; index++) meet(upwards[index]);
  return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
