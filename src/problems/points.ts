import type { Box } from "../model/scene";
import { indices, pick } from "./order";

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function selectPoints(points: Points, elements: ArrayLike<number>): Points {
  return { x: pick(points.x, elements), y: pick(points.y, elements) };
}

/** `x y` of each element: points for a list of elements, segments for a list of pairs. */
export function coordinatesOf({ x, y }: Points, elements: ArrayLike<number>): Float64Array {
  const coordinates = new Float64Array(2 * elements.length);
  for (let index = 0; index < elements.length; index++) {
    coordinates[2 * index] = x[elements[index]];
    coordinates[2 * index + 1] = y[elements[index]];
  }
  return coordinates;
}

export function boxAround({ x, y }: Points, elements: ArrayLike<number> = indices(x.length)): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index < elements.length; index++) {
    left = Math.min(left, x[elements[index]]);
    right = Math.max(right, x[elements[index]]);
    bottom = Math.min(bottom, y[elements[index]]);
    top = Math.max(top, y[elements[index]]);
  }
  return { left, bottom, right, top };
}

export function longerSide(box: Box): number {
  return Math.max(box.right - box.left, box.top - box.bottom);
}

function widen(box: Box, margin: number): Box {
  const { left, bottom, right, top } = box;
  return { left: left - margin, bottom: bottom - margin, right: right + margin, top: top + margin };
}

/** Has an area even where the points lie on a line or on one spot. */
export function boundsOf(points: Points): Box {
  const box = boxAround(points);
  return widen(box, longerSide(box) / 50 || 1);
}

/** Some elements with enough around them to show their neighbours. */
export function surroundings(points: Points, bounds: Box, elements: ArrayLike<number>): Box {
  const spacing = longerSide(bounds) / Math.sqrt(points.x.length);
  return widen(boxAround(points, elements), Math.min(spacing, longerSide(bounds) / 8));
}

/** The same shape on whole coordinates from 0 to `side`. */
export function snapToGrid(points: Points, side: number): Points {
  const box = boxAround(points);
  const scale = side / (longerSide(box) || 1);
  return {
    x: points.x.map((x) => Math.round((x - box.left) * scale)),
    y: points.y.map((y) => Math.round((y - box.bottom) * scale)),
  };
}
