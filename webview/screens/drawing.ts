import type { Pair, Sketch } from "../../src/model/sketch";
import type { Drawing } from "../host/connection";

export const emptyDrawing: Drawing = { points: [], links: [], sizes: [], width: 10 };

/** The point at a grid position, or the upper rectangle around it; −1 if there is none. */
export function elementAt({ points, sizes }: Drawing, [x, y]: Pair): number {
  return points.findLastIndex(([left, bottom], index) => {
    const [width, height] = sizes.at(index) ?? [0, 0];
    return x >= left && x <= left + width && y >= bottom && y <= bottom + height;
  });
}

export function withoutElement(drawing: Drawing, index: number): Drawing {
  const renumbered = (end: number): number => (end > index ? end - 1 : end);
  return {
    ...drawing,
    points: drawing.points.toSpliced(index, 1),
    sizes: drawing.sizes.toSpliced(index, 1),
    links: drawing.links
      .filter((ends) => !ends.includes(index))
      .map(([u, v]) => [renumbered(u), renumbered(v)]),
  };
}

/** Joins two points, or parts them if they are joined. */
export function withLinkToggled(drawing: Drawing, one: number, other: number): Drawing {
  const kept = drawing.links.filter((ends) => !(ends.includes(one) && ends.includes(other)));
  const link: Pair = [Math.min(one, other), Math.max(one, other)];
  return { ...drawing, links: kept.length < drawing.links.length ? kept : [...kept, link] };
}

/** The rectangle between two corners, cut to the strip's width. A flat one is not added. */
export function withRectangle(drawing: Drawing, [x, y]: Pair, [toX, toY]: Pair): Drawing {
  const size: Pair = [Math.min(drawing.width, Math.abs(toX - x)), Math.abs(toY - y)];
  if (size.includes(0)) return drawing;
  const corner: Pair = [toX < x ? x - size[0] : x, Math.min(y, toY)];
  return { ...drawing, points: [...drawing.points, corner], sizes: [...drawing.sizes, size] };
}

export function sketchOf(shape: Sketch["shape"], { points, links, sizes, width }: Drawing): Sketch {
  if (shape === "rectangles") return { shape, width, sizes };
  return shape === "graph" ? { shape, points, edges: links } : { shape, points };
}
