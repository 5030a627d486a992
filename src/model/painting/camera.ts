import type { Box, Layer, Scene } from "../scene";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Shows the point (u, v) at the pixel (x + u·scaleX, y − v·scaleY). */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  /** A tower of rectangles is never drawn narrower than this scale makes it. */
  readonly leastScaleX: number;
}

/** In pixels: room for a few points with their rings and numbers. */
const legibleSpan = 130;

export function stride({ shape }: Layer): number {
  return shape === "points" ? 2 : 4;
}

export function shapeCount(layer: Layer): number {
  return layer.coordinates.length / stride(layer);
}

export function sceneSize({ layers }: Scene): number {
  return layers.reduce((sum, layer) => sum + shapeCount(layer), 0);
}

export function shapeBox(layer: Layer, index: number): Box {
  const at = stride(layer) * index;
  const [x, y, third, fourth] = layer.coordinates.subarray(at, at + stride(layer));
  if (layer.shape === "points") return { left: x, bottom: y, right: x, top: y };
  const [otherX, otherY] = layer.shape === "segments" ? [third, fourth] : [x + third, y + fourth];
  return {
    left: Math.min(x, otherX),
    bottom: Math.min(y, otherY),
    right: Math.max(x, otherX),
    top: Math.max(y, otherY),
  };
}

export function enclosing(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
  };
}

function centredOn(box: Box, size: Size, scaleY: number, leastScaleX: number): Camera {
  const scaleX = Math.max(scaleY, leastScaleX);
  const x = (size.width - scaleX * (box.left + box.right)) / 2;
  const y = (size.height + scaleY * (box.bottom + box.top)) / 2;
  return { x, y, scaleX, scaleY, leastScaleX };
}

function scaleToFit(box: Box, size: Size, margin: number): number {
  return Math.min(
    Math.max(1, size.width - 2 * margin) / (box.right - box.left),
    Math.max(1, size.height - 2 * margin) / (box.top - box.bottom),
  );
}

/** Shows the whole scene. Distances keep their proportions; only a thin tower is widened. */
export function fitted({ bounds, layers }: Pick<Scene, "bounds" | "layers">, size: Size): Camera {
  const stacked = layers.some(({ shape }) => shape === "rectangles");
  const margin = Math.min(34, 0.1 * Math.min(size.width, size.height));
  const fitting = scaleToFit(bounds, size, margin);
  const scale = Number.isFinite(fitting) && fitting > 0 ? fitting : 1;
  const width = bounds.right - bounds.left;
  const thin = stacked && width > 0 && width * scale < 0.2 * Math.min(size.width, size.height);
  return centredOn(bounds, size, scale, thin ? (0.5 * size.width) / width : 0);
}

/** Shows a part with room around it, at least `closer` times as large as the whole shows it. */
export function focused(scene: Scene, box: Box, size: Size, closer = 1, centre = box): Camera {
  const whole = fitted(scene, size);
  const fitting = scaleToFit(box, size, 0.2 * Math.min(size.width, size.height));
  const stacked = scene.layers.some(({ shape }) => shape === "rectangles");
  const span = Math.max(box.right - box.left, box.top - box.bottom);
  // Near points keep their surroundings, unless their marks would then lie on top of each other.
  const surrounded = whole.scaleY * Math.max(2, Math.sqrt(sceneSize(scene)) / 5);
  const closest = stacked ? Infinity : Math.max(surrounded, span > 0 ? legibleSpan / span : 0);
  const scale = Math.max(Math.min(fitting, closest), closer * whole.scaleY);
  if (!Number.isFinite(scale)) return whole;
  const camera = centredOn(centre, size, scale, whole.leastScaleX);
  return camera.scaleX === whole.scaleX ? { ...camera, x: whole.x } : camera;
}

/** The camera after every pixel p has moved to factor·p + (dx, dy). */
export function moved(camera: Camera, factor: number, dx: number, dy: number): Camera {
  const scaleY = factor * camera.scaleY;
  const scaleX = Math.max(scaleY, camera.leastScaleX);
  const widening = scaleX / camera.scaleX;
  const shift = Math.abs(factor - 1) < 1e-9 ? dx : (dx * (1 - widening)) / (1 - factor);
  return { ...camera, scaleX, scaleY, x: widening * camera.x + shift, y: factor * camera.y + dy };
}
