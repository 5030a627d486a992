import type { Layer, Scene } from "../scene";
import { shapeCount } from "./camera";
import { batch, clamp, firstOnPixel, groupOf, isHighlight } from "./marks";
import type { Mark, Pen, Stage } from "./marks";

/** The usual distance between neighbouring points in the scene's units, clusters allowed for. */
export function pointSpacing({ bounds, layers }: Scene): number {
  const plain = layers.filter((layer) => layer.shape === "points" && !isHighlight(layer));
  const count = plain.reduce((sum, layer) => sum + shapeCount(layer), 0);
  const extent = Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom);
  if (count < 2 || !(extent > 0)) return Infinity;
  const side = Math.ceil(Math.sqrt(count / 3));
  const cell = extent / side;
  const used = new Uint8Array((side + 1) ** 2);
  for (const { coordinates } of plain) {
    for (let at = 0; at < coordinates.length; at += 2) {
      const column = clamp(Math.floor((coordinates[at] - bounds.left) / cell), 0, side - 1);
      const row = clamp(Math.floor((coordinates[at + 1] - bounds.bottom) / cell), 0, side - 1);
      used[row * side + column] = 1;
    }
  }
  return cell * Math.sqrt(used.reduce((sum, one) => sum + one, 0) / count);
}

export function pointRadius(layer: Layer, { spacing, colored }: Stage): number {
  const radius = colored
    ? clamp(Math.min(spacing * 0.32, 5 + spacing * 0.09), 1, 14)
    : clamp(spacing * 0.13, 0.6, 4.5);
  const singledOut = isHighlight(layer) && shapeCount(layer) <= 40;
  return singledOut ? Math.max(radius, layer.label ? 8 : 3) : radius;
}

/** The radius with the ring that a point's role gives it. */
export function outerRadius(layer: Layer, stage: Stage): number {
  const radius = pointRadius(layer, stage);
  if (!isHighlight(layer)) return radius + (layer.role === "considered" && stage.colored ? 2.5 : 0);
  // A move that is both made and allowed shows both rings.
  return radius + clamp(radius, 1.5, 4) + (layer.role === "allowed" ? 2 : 0);
}

function discPen(layer: Layer, color: number, radius: number, { palette }: Stage): Pen {
  const { background, roles, pointFills } = palette;
  if (color >= 0) {
    const outline = radius < 2.5 ? {} : { stroke: palette.outline, width: radius < 6 ? 0.6 : 1 };
    return { fill: pointFills[color], ...outline };
  }
  if (layer.colors && radius >= 2) {
    const stroke = layer.role === "pending" ? roles.pending : palette.muted;
    return { fill: background, stroke, width: radius < 6 ? 1 : 1.4 };
  }
  // Specks in the colour of text would turn a cluster into a black blot.
  if (radius < 0.8) return { fill: roles[layer.role], opacity: 0.6 };
  const fill = layer.role === "solution" ? palette.text : roles[layer.role];
  return radius < 3 ? { fill } : { fill, stroke: background, width: 1 };
}

function ringPen(layer: Layer, radius: number, { palette, colored }: Stage): Pen | null {
  const stroke = palette.roles[layer.role];
  if (layer.role === "considered" && colored) return { stroke, width: 1.6, dash: [1, 3] };
  if (!isHighlight(layer)) return null;
  const width = clamp(radius, 1, 2.5);
  return layer.role === "allowed" ? { stroke, width, dash: [3, 5] } : { stroke, width };
}

export function* pointMarks(layer: Layer, stage: Stage): Generator<Mark> {
  const { camera, width, height, palette } = stage;
  const { coordinates } = layer;
  const count = shapeCount(layer);
  const [radius, outer] = [pointRadius(layer, stage), outerRadius(layer, stage)];
  const ring = ringPen(layer, radius, stage);
  // On a graph, a layer without colours only marks vertices that another layer has drawn.
  const ringOnly = ring !== null && stage.colored && !layer.colors;
  const isFirst = firstOnPixel(stage);
  for (let first = 0; first < count; first += batch) {
    const groups = new Map<number, number[]>();
    for (let index = first; index < Math.min(count, first + batch); index++) {
      const x = camera.x + camera.scaleX * coordinates[2 * index];
      const y = camera.y - camera.scaleY * coordinates[2 * index + 1];
      if (!(x > -outer && y > -outer && x < width + outer && y < height + outer)) continue;
      if (count <= batch || isFirst(x, y))
        groupOf(groups, layer, index, palette.pointFills.length).push(x, y);
    }
    for (const [color, at] of groups) {
      if (!ringOnly) yield { kind: "discs", pen: discPen(layer, color, radius, stage), at, radius };
      if (ring) yield { kind: "discs", pen: ring, at, radius: outer };
    }
  }
}
