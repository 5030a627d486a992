import type { Layer } from "../scene";
import { shapeCount } from "./camera";
import { batch, clamp, firstOnPixel, type Mark, type Pen, type Stage } from "./marks";

/** Guide lines that would cover the picture more often than this are thinned out. */
const mostCover = 2.5;
const inkPerMark = 60_000;
const rim = 8;

/** Puts the visible part of a segment into `line` (Liang and Barsky); false if it has none. */
export function visiblePart(
  layer: Layer,
  index: number,
  stage: Stage,
  line: Float64Array,
): boolean {
  const { coordinates } = layer;
  const { camera } = stage;
  const x = camera.x + camera.scaleX * coordinates[4 * index];
  const y = camera.y - camera.scaleY * coordinates[4 * index + 1];
  const dx = camera.x + camera.scaleX * coordinates[4 * index + 2] - x;
  const dy = camera.y - camera.scaleY * coordinates[4 * index + 3] - y;
  const left = (-rim - x) / dx;
  const right = (stage.width + rim - x) / dx;
  const top = (-rim - y) / dy;
  const bottom = (stage.height + rim - y) / dy;
  const from = Math.max(0, Math.min(left, right), Math.min(top, bottom));
  const to = Math.min(1, Math.max(left, right), Math.max(top, bottom));
  if (!(from <= to)) return false;
  line[0] = x + from * dx;
  line[1] = y + from * dy;
  line[2] = x + to * dx;
  line[3] = y + to * dy;
  return true;
}

export function lengthOf(line: Float64Array): number {
  return Math.sqrt((line[2] - line[0]) ** 2 + (line[3] - line[1]) ** 2);
}

/** A well-mixed number in [0, 1), so that thinning follows no pattern in the order of edges. */
function lot(index: number): number {
  const mixed = Math.imul(index ^ (index >>> 15), 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 0) / 2 ** 32;
}

/** How many times over the visible lines would cover the picture, judged from a sample. */
function coverOf(layer: Layer, stage: Stage): number {
  const count = shapeCount(layer);
  const step = Math.ceil(count / 50_000);
  const line = new Float64Array(4);
  let ink = 0;
  for (let index = 0; index < count; index += step) {
    if (visiblePart(layer, index, stage, line)) ink += lengthOf(line);
  }
  return (ink * step) / (stage.width * stage.height);
}

function penOf(layer: Layer, { palette, spacing }: Stage, cover: number): Pen {
  const stroke = palette.roles[layer.role];
  const pale = (most: number): number => clamp(0.1 / cover ** 0.6, 0.07, most);
  const few = shapeCount(layer) <= 200;
  const width = clamp(spacing / 14, 0.8, 2.2);
  switch (layer.role) {
    case "guide":
      return { stroke, width: cover < 0.02 && few ? 1.5 : 1, opacity: pale(0.8) };
    case "pending":
      return { stroke, width: 1, opacity: pale(0.55) };
    case "solution":
      return {
        stroke,
        width: cover > 0.15 ? Math.min(1, width) : width,
        opacity: Math.min(1, 2.5 * pale(1)),
      };
    case "considered":
      return { stroke, width: few ? 1.3 : 1, opacity: pale(0.75) };
    case "allowed":
      return { stroke, width: 3, dash: [6, 6] };
    case "made":
    case "violation":
      return { stroke, width: few ? 3.5 : 1, opacity: few ? 1 : Math.min(1, 3 * pale(1)) };
  }
}

export function* segmentMarks(layer: Layer, stage: Stage): Generator<Mark> {
  const count = shapeCount(layer);
  const cover = coverOf(layer, stage);
  const oneIn = count > batch ? Math.ceil(cover / mostCover) || 1 : 1;
  if (oneIn > 1) yield { kind: "thinned", oneIn };
  const pen = penOf(layer, stage, cover / oneIn);
  const isFirst = firstOnPixel(stage);
  const line = new Float64Array(4);
  let at: number[] = [];
  let ink = 0;
  for (let index = 0; index < count; index++) {
    if (index % batch === batch - 1 || ink > inkPerMark) {
      yield { kind: "lines", pen, at };
      [at, ink] = [[], 0];
    }
    if ((oneIn > 1 && lot(index) * oneIn >= 1) || !visiblePart(layer, index, stage, line)) continue;
    const length = lengthOf(line);
    if (count > batch && length * stage.resolution < 1.5 && !isFirst(line[0], line[1])) continue;
    at.push(line[0], line[1], line[2], line[3]);
    ink += length;
  }
  yield { kind: "lines", pen, at };
}
