import type { PackingInstance } from "../instance";
import type { Spot } from "./strip";

/**
 * The empty part of a strip, as its maximal rectangles. An item's bottom-left position is the
 * corner of one of them, holes included, so finding it takes one pass and no overlap test.
 */
export class FreeSpace {
  /** `left bottom right top` of each. */
  private boxes = new Float64Array(256);
  private end = 4;
  private readonly narrowest: number;
  private readonly lowest: number;

  constructor({ width, widths, heights }: PackingInstance) {
    this.boxes.set([0, 0, width, Infinity]);
    this.narrowest = widths.reduce((a, b) => Math.min(a, b), Infinity);
    this.lowest = heights.reduce((a, b) => Math.min(a, b), Infinity);
  }

  /** The lowest place where this size fits, and the leftmost of those. */
  bottomLeft(width: number, height: number): Spot {
    const { boxes, end } = this;
    let x = Infinity;
    let y = Infinity;
    for (let at = 0; at < end; at += 4) {
      if (boxes[at + 2] - boxes[at] < width || boxes[at + 3] - boxes[at + 1] < height) continue;
      if (boxes[at + 1] > y || (boxes[at + 1] === y && boxes[at] >= x)) continue;
      x = boxes[at];
      y = boxes[at + 1];
    }
    return [x, y];
  }

  /** The corners of the rectangles that hold this size. A corner may come more than once. */
  corners(width = 0, height = 0): Spot[] {
    const { boxes, end } = this;
    const corners: Spot[] = [];
    for (let at = 0; at < end; at += 4) {
      if (boxes[at + 2] - boxes[at] < width || boxes[at + 3] - boxes[at + 1] < height) continue;
      corners.push([boxes[at], boxes[at + 1]]);
    }
    return corners;
  }

  holds(x: number, y: number, width: number, height: number): boolean {
    const { boxes, end } = this;
    for (let at = 0; at < end; at += 4) {
      if (boxes[at] > x || boxes[at + 1] > y) continue;
      if (boxes[at + 2] >= x + width && boxes[at + 3] >= y + height) return true;
    }
    return false;
  }

  fill(x: number, y: number, width: number, height: number): void {
    const { boxes } = this;
    const right = x + width;
    const top = y + height;
    // What is left of the rectangles that the item cuts, and after them those that it only touches.
    const near: number[] = [];
    const touched: number[] = [];
    for (let at = this.end - 4; at >= 0; at -= 4) {
      if (boxes[at + 3] < y || boxes[at + 1] > top) continue;
      if (boxes[at + 2] < x || boxes[at] > right) continue;
      const l = boxes[at];
      const b = boxes[at + 1];
      const r = boxes[at + 2];
      const u = boxes[at + 3];
      if (r === x || l === right || u === y || b === top) {
        touched.push(l, b, r, u);
        continue;
      }
      if (x - l >= this.narrowest) near.push(l, b, x, u);
      if (r - right >= this.narrowest) near.push(right, b, r, u);
      if (y - b >= this.lowest) near.push(l, b, r, y);
      if (u - top >= this.lowest) near.push(l, top, r, u);
      this.end -= 4;
      for (let side = 0; side < 4; side++) boxes[at + side] = boxes[this.end + side];
    }
    const pieces = near.length;
    for (const side of touched) near.push(side);
    for (let at = 0; at < pieces; at += 4) if (isMaximal(near, at)) this.add(near, at);
  }

  private add(sides: readonly number[], at: number): void {
    if (this.end === this.boxes.length) {
      const larger = new Float64Array(2 * this.end);
      larger.set(this.boxes);
      this.boxes = larger;
    }
    for (let side = 0; side < 4; side++) this.boxes[this.end++] = sides[at + side];
  }
}

/** Pieces of different maximal rectangles are never equal, so containment has no ties. */
function isMaximal(boxes: readonly number[], at: number): boolean {
  for (let other = 0; other < boxes.length; other += 4) {
    if (other === at || boxes[other] > boxes[at] || boxes[other + 1] > boxes[at + 1]) continue;
    if (boxes[other + 2] >= boxes[at + 2] && boxes[other + 3] >= boxes[at + 3]) return false;
  }
  return true;
}

/** The answer that bottom-left fill gives for the items in this order. */
export function bottomLeftFill(instance: PackingInstance, order: Iterable<number>): Float64Array {
  const { size, widths, heights } = instance;
  const space = new FreeSpace(instance);
  const positions = new Float64Array(2 * size);
  for (const item of order) {
    const [x, y] = space.bottomLeft(widths[item], heights[item]);
    space.fill(x, y, widths[item], heights[item]);
    positions[2 * item] = x;
    positions[2 * item + 1] = y;
  }
  return positions;
}
