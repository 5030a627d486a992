import type { Box, Scene } from "../scene";
import { enclosing, shapeBox, shapeCount } from "./camera";

/** With no more points or rectangles than this, every move can be seen without zooming. */
const clearAtAGlance = 120;

/** Around the move made and the nearest one allowed, where the scene is too large to find them. */
export function focusOf({ layers }: Scene): Box | null {
  const elements = layers.filter(({ shape }) => shape !== "segments").map(shapeCount);
  if (elements.reduce((sum, count) => sum + count, 0) <= clearAtAGlance) return null;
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
  const span = ({ left, bottom, right, top }: Box): number => right - left + top - bottom;
  return allowed.map((other) => enclosing(box, other)).sort((a, b) => span(a) - span(b))[0];
}
