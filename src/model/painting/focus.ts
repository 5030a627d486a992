import type { Box, Layer, Scene, ShapeText } from "../scene";
import { enclosing, fitted, focused, shapeBox, shapeCount, stride } from "./camera";
import type { Camera, Size } from "./camera";

/** With no more points or rectangles than this, every move can be seen without zooming. */
const clearAtAGlance = 120;

/** Moves that span less of the scene are hard to make out among few elements too. */
const speck = { points: 0, segments: 1 / 6, rectangles: 1 / 16 };

function span({ left, bottom, right, top }: Box): number {
  return right - left + top - bottom;
}

/** Around the move made and the nearest one allowed. */
function aroundMoves(layers: readonly Layer[]): Box | null {
  const [made, allowed] = ["made", "allowed"].map((role) =>
    layers
      .filter((layer) => layer.role === role)
      .flatMap((layer) =>
        Array.from({ length: Math.min(50, shapeCount(layer)) }, (_, index) =>
          shapeBox(layer, index),
        ),
      ),
  );
  if (allowed.length === 0) return null;
  const moves = made.length > 0 && allowed.length > 6 ? [] : allowed;
  const boxes = [...made, ...moves];
  const box = boxes.reduce(enclosing);
  if (moves.length > 0) return box;
  return allowed.map((other) => enclosing(box, other)).sort((a, b) => span(a) - span(b))[0];
}

/** Where a step's moves are, if the scene is too large to find them. */
export function focusOf({ bounds, layers }: Scene): Box | null {
  const box = aroundMoves(layers);
  const elements = layers.filter(({ shape }) => shape !== "segments").map(shapeCount);
  const crowded = elements.reduce((sum, count) => sum + count, 0) > clearAtAGlance;
  const shape = layers.find((layer) => layer.role === "allowed" && shapeCount(layer) > 0)?.shape;
  if (!box || !shape) return null;
  return crowded || span(box) < speck[shape] * span(bounds) ? box : null;
}

/** Closes in on a spot. Where it fills the picture already, a little closer to its violation. */
export function onSpot(scene: Scene, box: Box, size: Size): Camera {
  const closer = 1.25;
  const camera = focused(scene, box, size);
  if (camera.scaleY >= closer * fitted(scene, size).scaleY) return camera;
  const violation = scene.layers.find(
    (layer) => layer.role === "violation" && shapeCount(layer) === 1,
  );
  return focused(scene, box, size, closer, violation && shapeBox(violation, 0));
}

function partOf(layer: Layer, kept: readonly number[]): Layer {
  const size = stride(layer);
  const text = (all: ShapeText | undefined): ShapeText | undefined =>
    all && {
      ...all,
      columns: all.columns.map((column) => Float64Array.from(kept, (index) => column[index])),
    };
  const { shape, role, coordinates, colors } = layer;
  return {
    shape,
    role,
    coordinates: Float64Array.from(
      kept.flatMap((index) => [...coordinates.subarray(size * index, size * (index + 1))]),
    ),
    colors: colors && Int32Array.from(kept, (index) => colors[index]),
    label: text(layer.label),
    note: text(layer.note),
    hover: text(layer.hover),
  };
}

function touches(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
}

/**
 * The scene with only the violations at one spot, which tells a pile of them apart. A layer with
 * as many shapes as there are spots has one for each, in order.
 */
export function narrowedTo(scene: Scene, spot: number): Scene {
  const { box } = scene.spots[spot];
  if (!box) return scene;
  let places = [box];
  const layers = scene.layers.map((layer) => {
    if (layer.role !== "violation") return layer;
    const count = shapeCount(layer);
    const isThere = (index: number): boolean =>
      places.some((place) => touches(place, shapeBox(layer, index)));
    const own = count === scene.spots.length && isThere(spot) && places[0] === box;
    const kept = own ? [spot] : Array.from({ length: count }, (_, index) => index).filter(isThere);
    if (own && layer.shape === "segments") {
      const [x, y, toX, toY] = layer.coordinates.subarray(4 * spot, 4 * spot + 4);
      places = [
        [x, y],
        [toX, toY],
      ].map(([left, top]) => ({ left, right: left, top, bottom: top }));
    }
    return partOf(layer, kept);
  });
  return { ...scene, layers };
}
