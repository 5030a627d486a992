import type { Layer } from "../scene";
import { shapeCount } from "./camera";
import { batch, clamp, firstOnPixel, groupOf, isHighlight } from "./marks";
import type { Mark, Pen, Stage } from "./marks";

const rim = 8;
/** A highlight smaller than this gets a ring, or it would be missed. */
const smallestSeen = 7;

/** Puts a rectangle's visible part into `box` as x y width height; false if it has none. */
export function visibleBox(layer: Layer, index: number, stage: Stage, box: Float64Array): boolean {
  const { coordinates } = layer;
  const { camera } = stage;
  const left = camera.x + camera.scaleX * coordinates[4 * index];
  const bottom = camera.y - camera.scaleY * coordinates[4 * index + 1];
  box[0] = Math.max(-rim, left);
  box[1] = Math.max(-rim, bottom - camera.scaleY * coordinates[4 * index + 3]);
  box[2] = Math.min(stage.width + rim, left + camera.scaleX * coordinates[4 * index + 2]) - box[0];
  box[3] = Math.min(stage.height + rim, bottom) - box[1];
  return box[2] >= 0 && box[3] >= 0;
}

function fillPen({ role, colors }: Layer, color: number, { palette }: Stage): Pen | null {
  if (color >= 0) return { fill: palette.rectangleFills[color] };
  if (colors) return null;
  if (role === "violation") return { hatch: palette.roles.violation };
  const opacity = {
    guide: 0,
    pending: 0.1,
    considered: 0.1,
    allowed: 0.12,
    made: 0.3,
    solution: 0.3,
  };
  return { fill: palette.roles[role], opacity: opacity[role] };
}

function outlinePen(layer: Layer, { palette }: Stage, side: number): Pen {
  const stroke = palette.roles[layer.role];
  switch (layer.role) {
    case "solution":
      return { stroke: palette.outline, width: 1, opacity: clamp(side / 30, 0.15, 0.85) };
    case "allowed":
      return { stroke, width: 2.5, dash: [6, 5] };
    case "made":
      return { stroke, width: 2.5 };
    case "violation":
      return { stroke, width: shapeCount(layer) > 30 ? 1 : 2 };
    default:
      return { stroke, width: 1 };
  }
}

/** Calls `visit` for what shows of each rectangle, and `flush` after each batch. */
function* inBatches(
  layer: Layer,
  stage: Stage,
  visit: (box: Float64Array, index: number) => void,
  flush: () => Iterable<Mark>,
): Generator<Mark> {
  const box = new Float64Array(4);
  let area = 0;
  for (let index = 0, count = shapeCount(layer); index < count; index++) {
    if (visibleBox(layer, index, stage, box)) {
      visit(box, index);
      area += box[2] * box[3];
    }
    // A pile of large rectangles costs by its area.
    if (index % batch < batch - 1 && index < count - 1 && area < 4e6) continue;
    yield* flush();
    area = 0;
  }
}

function fills(layer: Layer, stage: Stage): Generator<Mark> {
  const isFirst = firstOnPixel(stage);
  const groups = new Map<number, number[]>();
  const pixel = 1 / stage.resolution;
  const visit = (box: Float64Array, index: number): void => {
    if (box[2] < pixel && box[3] < pixel && !isFirst(box[0], box[1])) return;
    // Specks of many colours would blend into grey, so they all take the first.
    const colors = box[2] * box[3] < 10 ? 1 : stage.palette.rectangleFills.length;
    const group = groupOf(groups, layer, index, colors);
    group.push(box[0], box[1], Math.max(box[2], pixel), Math.max(box[3], pixel));
  };
  return inBatches(layer, stage, visit, function* () {
    for (const [color, at] of groups) {
      const pen = fillPen(layer, color, stage);
      if (pen) yield { kind: "boxes", pen, at };
    }
    groups.clear();
  });
}

/** After all the fills, so that a rectangle under another still shows. */
function outlines(layer: Layer, stage: Stage): Generator<Mark> {
  const highlight = isHighlight(layer);
  const ring = { stroke: stage.palette.roles[layer.role], width: 1.5 };
  const ringed = new Set<number>();
  const bySide = new Map<number, number[]>();
  let rings: number[] = [];
  const visit = (box: Float64Array): void => {
    const side = Math.min(box[2], box[3]);
    if (highlight && Math.max(box[2], box[3]) < smallestSeen) {
      const [x, y] = [box[0] + box[2] / 2, box[1] + box[3] / 2];
      const cell = Math.round(x / 12) * 4096 + Math.round(y / 12);
      if (!ringed.has(cell)) rings.push(x, y);
      ringed.add(cell);
    }
    if (side < 2.5 && layer.colors && !highlight) return;
    const rank = side < 8 ? 6 : side < 20 ? 14 : 30;
    const group = bySide.get(rank) ?? [];
    bySide.set(rank, group);
    group.push(box[0], box[1], box[2], box[3]);
  };
  return inBatches(layer, stage, visit, function* () {
    for (const [side, at] of bySide)
      yield { kind: "boxes", pen: outlinePen(layer, stage, side), at };
    yield { kind: "discs", pen: ring, at: rings, radius: 9 };
    bySide.clear();
    rings = [];
  });
}

export function* rectangleMarks(layer: Layer, stage: Stage): Generator<Mark> {
  yield* fills(layer, stage);
  yield* outlines(layer, stage);
}
