import { indices } from "../../order";
import { adjacency, type ColoringInstance } from "../instance";
import { degreesOf } from "./definition";

/** Keeps, for each vertex outside U, its number of edges into U. */
interface Counter {
  /** The first `count` of `entering` have just joined U; the first `left` of `outside` remain. */
  update(entering: Int32Array, count: number, outside: Int32Array, left: number): void;
  /** U is empty again. */
  reset(): void;
}

function listCounter(instance: ColoringInstance, intoU: Int32Array): Counter {
  const { start, neighbors } = adjacency(instance);
  return {
    update(entering, count) {
      for (let index = 0; index < count; index++) {
        const end = start[entering[index] + 1];
        for (let at = start[entering[index]]; at < end; at++) intoU[neighbors[at]]++;
      }
    },
    reset: () => intoU.fill(0),
  };
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** In a dense graph few vertices stay outside U, and counting afresh by bit rows is cheaper. */
function bitCounter({ size, edges }: ColoringInstance, intoU: Int32Array): Counter {
  const words = (size + 31) >> 5;
  const rows = new Int32Array(size * words);
  for (let end = 0; end < edges.length; end++) {
    rows[edges[end] * words + (edges[end ^ 1] >> 5)] |= 1 << edges[end ^ 1];
  }
  const inU = new Int32Array(words);
  return {
    update(entering, count, outside, left) {
      for (let index = 0; index < count; index++) inU[entering[index] >> 5] |= 1 << entering[index];
      for (let index = 0; index < left; index++) {
        const row = outside[index] * words;
        let edgesIntoU = 0;
        for (let word = 0; word < words; word++)
          edgesIntoU += countBits(rows[row + word] & inU[word]);
        intoU[outside[index]] = edgesIntoU;
      }
    },
    reset: () => inU.fill(0),
  };
}

function highest(scores: Int32Array, vertices: Int32Array, count: number): number {
  let best = vertices[0];
  for (let index = 1; index < count; index++) {
    if (scores[vertices[index]] > scores[best]) best = vertices[index];
  }
  return best;
}

/** RLF with ties going to the lowest vertex, as following its rule does. */
export function solveRlf(instance: ColoringInstance): Int32Array {
  const { size, edges } = instance;
  const { start, neighbors } = adjacency(instance);
  const colors = new Int32Array(size).fill(-1);
  const residual = degreesOf({ start, neighbors });
  const intoU = new Int32Array(size);
  const dense = edges.length > 0.12 * size * size;
  const counter = dense ? bitCounter(instance, intoU) : listCounter(instance, intoU);
  /** The colour that a vertex has last been ruled out for; a coloured one is out for good. */
  const barred = new Int32Array(size).fill(-1);
  const [outside, entering] = [new Int32Array(size), new Int32Array(size)];
  const uncolored = indices(size);
  for (let color = 0, waiting = size; waiting > 0; color++) {
    counter.reset();
    outside.set(uncolored.subarray(0, waiting));
    for (let left = waiting, scores = residual; left > 0; scores = intoU) {
      const vertex = highest(scores, outside, left);
      colors[vertex] = color;
      barred[vertex] = size;
      let count = 0;
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const other = neighbors[at];
        residual[other]--;
        if (barred[other] >= color) continue;
        barred[other] = color;
        entering[count++] = other;
      }
      left = keepBelow(color, barred, outside, left);
      counter.update(entering, count, outside, left);
    }
    waiting = keepBelow(size, barred, uncolored, waiting);
  }
  return colors;
}

/** Moves the vertices whose mark is under the bound to the front, and counts them. */
function keepBelow(bound: number, marks: Int32Array, vertices: Int32Array, count: number): number {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    if (marks[vertices[index]] < bound) vertices[kept++] = vertices[index];
  }
  return kept;
}
