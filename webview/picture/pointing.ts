import { shapeBox, shapeCount, stride } from "../../src/model/painting/camera";
import type { Mark, Stage } from "../../src/model/painting/marks";
import { outerRadius } from "../../src/model/painting/points";
import { visibleBox } from "../../src/model/painting/rectangles";
import { segmentMarks } from "../../src/model/painting/segments";
import type { Layer } from "../../src/model/scene";
import type { Sight } from "./easel";

export interface Hit {
  readonly layer: Layer;
  readonly index: number;
}

const reach = 9;

/** In pixels. Inside a rectangle it is near 0, and less in a smaller one. */
function distanceTo(layer: Layer, index: number, { camera }: Stage, x: number, y: number): number {
  const { coordinates, shape } = layer;
  const at = stride(layer) * index;
  const dx = x - camera.x - camera.scaleX * coordinates[at];
  const dy = camera.y - camera.scaleY * coordinates[at + 1] - y;
  if (shape === "points") return Math.sqrt(dx * dx + dy * dy);
  if (shape === "rectangles") {
    const width = camera.scaleX * coordinates[at + 2];
    const height = camera.scaleY * coordinates[at + 3];
    return dx >= 0 && dy >= 0 && dx <= width && dy <= height
      ? reach - 1 / (1 + width * height)
      : Infinity;
  }
  const runX = camera.scaleX * (coordinates[at + 2] - coordinates[at]);
  const runY = camera.scaleY * (coordinates[at + 3] - coordinates[at + 1]);
  const along = Math.max(0, Math.min(1, (dx * runX + dy * runY) / (runX ** 2 + runY ** 2) || 0));
  // A point at the end of a segment wins over it.
  return 3 + Math.hypot(dx - along * runX, dy - along * runY);
}

/** The shape at a pixel, among the layers that have `quality`. Of equals, the upper one. */
export function hitAt(
  { scene, stage }: Sight,
  quality: "hover" | "choices",
  x: number,
  y: number,
): Hit | null {
  let [nearest, least]: [Hit | null, number] = [null, Infinity];
  for (const layer of scene.layers) {
    if (!layer[quality]) continue;
    const limit = layer.shape === "points" ? Math.max(reach, outerRadius(layer, stage) + 4) : reach;
    for (let index = 0, count = shapeCount(layer); index < count; index++) {
      const distance = distanceTo(layer, index, stage, x, y);
      if (distance <= limit && distance <= least) [nearest, least] = [{ layer, index }, distance];
    }
  }
  return nearest;
}

/** The shape after or before `hit` among those that have something to say, for the keyboard. */
export function nextHit({ scene }: Sight, hit: Hit | null, direction: 1 | -1): Hit | null {
  const layers = scene.layers.filter((layer) => layer.hover && shapeCount(layer) > 0);
  if (layers.length === 0) return null;
  if (!hit) return { layer: layers[0], index: 0 };
  const index = hit.index + direction;
  if (index >= 0 && index < shapeCount(hit.layer)) return { layer: hit.layer, index };
  const layer = layers[(layers.indexOf(hit.layer) + direction + layers.length) % layers.length];
  return { layer, index: direction > 0 ? 0 : shapeCount(layer) - 1 };
}

export function centreOf({ layer, index }: Hit, { camera }: Stage): [number, number] {
  const { left, bottom, right, top } = shapeBox(layer, index);
  return [
    camera.x + (camera.scaleX * (left + right)) / 2,
    camera.y - (camera.scaleY * (bottom + top)) / 2,
  ];
}

/** The segments that end at a point: a vertex's edges, which a dense graph shows no other way. */
function segmentsAt({ scene }: Sight, { layer, index }: Hit): Float64Array {
  const [x, y] = layer.coordinates.subarray(2 * index, 2 * index + 2);
  const found: number[] = [];
  for (const { shape, role, coordinates } of scene.layers) {
    if (shape !== "segments" || (role !== "guide" && role !== "solution")) continue;
    for (let at = 0; at < coordinates.length; at += 2) {
      if (coordinates[at] !== x || coordinates[at + 1] !== y) continue;
      found.push(x, y, coordinates[at ^ 2], coordinates[(at ^ 2) + 1]);
    }
  }
  return Float64Array.from(found);
}

/** What singles out the shape under the pointer. */
export function* hitMarks(sight: Sight, hit: Hit): Generator<Mark> {
  const { stage } = sight;
  const { layer, index } = hit;
  const pen = { stroke: stage.palette.text, width: 2 };
  if (layer.shape === "rectangles") {
    const box = new Float64Array(4);
    if (visibleBox(layer, index, stage, box)) yield { kind: "boxes", pen, at: [...box] };
    return;
  }
  const isPoint = layer.shape === "points";
  const coordinates = isPoint
    ? segmentsAt(sight, hit)
    : layer.coordinates.subarray(4 * index, 4 * index + 4);
  const many = coordinates.length > 4 * 30;
  const thin = {
    ...pen,
    width: many ? 1 : 1.6,
    opacity: Math.min(0.6, 5 / Math.sqrt(coordinates.length)),
  };
  for (const mark of segmentMarks({ shape: "segments", role: "made", coordinates }, stage)) {
    if (mark.kind === "lines") yield { ...mark, pen: isPoint ? thin : { ...pen, width: 4 } };
  }
  if (!isPoint) return;
  const radius = Math.max(5, outerRadius(layer, stage) + 2);
  yield { kind: "discs", pen, at: centreOf(hit, stage), radius };
}
