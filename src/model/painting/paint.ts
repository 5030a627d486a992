import type { Layer, Scene } from "../scene";
import { shapeCount, type Camera, type Size } from "./camera";
import { writings } from "./labels";
import { textWidth, type Mark, type Stage } from "./marks";
import type { Palette } from "./palette";
import { pointMarks, pointSpacing } from "./points";
import { rectangleMarks } from "./rectangles";
import { segmentMarks } from "./segments";

const spacings = new WeakMap<Scene, number>();

export function stageOf(
  scene: Scene,
  camera: Camera,
  { width, height }: Size,
  palette: Palette,
  resolution: number,
): Stage {
  const spacing = spacings.get(scene) ?? pointSpacing(scene);
  spacings.set(scene, spacing);
  const colored = scene.layers.some(({ shape, colors }) => shape === "points" && colors);
  return { camera, width, height, palette, resolution, colored, spacing: spacing * camera.scaleY };
}

function layerMarks(layer: Layer, stage: Stage): Generator<Mark> {
  const marks = { points: pointMarks, segments: segmentMarks, rectangles: rectangleMarks };
  return marks[layer.shape](layer, stage);
}

/** All that a scene puts on a stage, bottom first, in pieces that are each quick to draw. */
export function* sceneMarks(scene: Scene, stage: Stage): Generator<Mark> {
  const { palette, width, height } = stage;
  const at = [0, 0, width, height];
  const violations = scene.layers.filter(
    (layer) => layer.role === "violation" && shapeCount(layer) > 0,
  );
  yield { kind: "boxes", pen: { fill: palette.background }, at };
  for (const layer of scene.layers) if (layer.role !== "violation") yield* layerMarks(layer, stage);
  if (violations.length > 0) {
    yield { kind: "boxes", pen: { fill: palette.background, opacity: palette.fading }, at };
  }
  for (const layer of violations) yield* layerMarks(layer, stage);
  const texts = writings(scene, stage, violations.length > 0);
  const patches = texts.flatMap(({ text, x, y, size, patched }) => {
    const length = textWidth(text, size) + 4;
    return patched ? [x - length / 2, y - size / 2 - 1, length, size + 2] : [];
  });
  yield { kind: "boxes", pen: { fill: palette.background, opacity: 0.85 }, at: patches };
  yield { kind: "texts", texts };
}
