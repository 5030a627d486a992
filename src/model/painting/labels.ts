import type { Layer, Scene } from "../scene";
import { shapeCount, stride } from "./camera";
import { clamp, isHighlight, shapeText, textWidth, type Stage, type Writing } from "./marks";
import { pointInk } from "./palette";
import { outerRadius, pointRadius } from "./points";
import { visibleBox } from "./rectangles";
import { Sheet } from "./sheet";

const noteSize = 11;
const mostLabels = 2500;

interface Anchor {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The centres and sizes of the shapes in sight that are large enough; none if over `most`. */
function anchors(layer: Layer, stage: Stage, smallest: number, most: number): Anchor[] {
  const { camera } = stage;
  const { coordinates, shape } = layer;
  const side = shape === "points" ? 2 * pointRadius(layer, stage) : 0;
  if (shape !== "rectangles" && side < smallest) return [];
  const box = new Float64Array(4);
  const step = stride(layer);
  const found: Anchor[] = [];
  for (let index = 0, count = shapeCount(layer); index < count; index++) {
    if (shape === "rectangles") {
      if (!visibleBox(layer, index, stage, box) || Math.min(box[2], box[3]) < smallest) continue;
      const [x, y, width, height] = box;
      found.push({ index, x: x + width / 2, y: y + height / 2, width, height });
    } else {
      const at = step * index;
      const x = camera.x + (camera.scaleX * (coordinates[at] + coordinates[at + step - 2])) / 2;
      const y = camera.y - (camera.scaleY * (coordinates[at + 1] + coordinates[at + step - 1])) / 2;
      if (!(x >= 0 && y >= 0 && x <= stage.width && y <= stage.height)) continue;
      found.push({ index, x, y, width: side, height: side });
    }
    if (found.length > most) return [];
  }
  return found;
}

function* labelsOf(layer: Layer, stage: Stage, faded: boolean): Generator<Writing> {
  const { label, shape, colors, role } = layer;
  if (!label) return;
  const { palette } = stage;
  for (const { index, x, y, width, height } of anchors(layer, stage, 12, mostLabels)) {
    const text = shapeText(label, index);
    const room = shape === "points" ? 0.86 * width : width - 4;
    const size = Math.floor(Math.min(clamp(0.5 * height, 9, 14), room / textWidth(text, 1)));
    if (size < 8) continue;
    const onPoint = shape === "points" && colors !== undefined && colors[index] >= 0;
    const pale = faded || role === "pending";
    if (faded && shape === "rectangles") {
      // Rectangles in a pile share their middles, but seldom their upper right corners.
      const cornerX = x + Math.max(0, (width - textWidth(text, size)) / 2 - 6);
      const cornerY = y - Math.max(0, (height - size) / 2 - 5);
      yield { text, x: cornerX, y: cornerY, size, color: palette.muted, patched: true };
      continue;
    }
    const color = pale ? palette.muted : onPoint ? pointInk : palette.text;
    yield { text, x, y, size, color, bold: !faded && (onPoint || isHighlight(layer)) };
  }
}

/** Where a note may go, in the order of preference. */
function places(layer: Layer, stage: Stage, anchor: Anchor, width: number): [number, number][] {
  const { x, y } = anchor;
  if (layer.shape === "rectangles") {
    return [
      [x, y - anchor.height / 2 - 9],
      [x + (anchor.width + width) / 2 + 5, y],
      [x, y + 14],
    ];
  }
  if (layer.shape === "segments") {
    return [
      [x, y],
      [x, y - 13],
      [x, y + 13],
      [x + width / 2 + 8, y],
      [x - width / 2 - 8, y],
    ];
  }
  const reach = outerRadius(layer, stage) + 2.5;
  const [dx, dy] = [0.75 * reach + width / 2, 0.75 * reach + noteSize / 2];
  return [
    [x + dx, y - dy],
    [x - dx, y - dy],
    [x + dx, y + dy],
    [x - dx, y + dy],
    [x, y - reach - noteSize / 2 - 1],
    [x, y + reach + noteSize / 2 + 1],
    [x + reach + width / 2 + 1, y],
    [x - reach - width / 2 - 1, y],
  ];
}

/** Labels and notes where they fit. Upper layers choose first, and nothing is written twice. */
export function writings({ layers }: Scene, stage: Stage, hasViolations: boolean): Writing[] {
  const { palette } = stage;
  const sheet = new Sheet(stage, layers);
  const topFirst = layers.toReversed();
  const written: Writing[] = [];
  for (const layer of topFirst) {
    for (const label of labelsOf(layer, stage, hasViolations && layer.role !== "violation")) {
      const { text, x, y, size } = label;
      const width = textWidth(text, size);
      if (!sheet.isFree(x, y, width, size)) continue;
      sheet.take(x, y, width, size);
      written.push(label);
    }
  }

  const roomy = stage.spacing > (stage.colored ? 56 : 34) * (hasViolations ? 1.3 : 1);
  const noted = topFirst
    .filter((layer) => roomy || layer.shape !== "points" || isHighlight(layer))
    .map((layer) => ({ layer, found: anchors(layer, stage, 0, roomy ? 400 : 40) }));
  for (const { layer, found } of noted.filter(({ layer }) => layer.shape === "points")) {
    const side = 1.4 * outerRadius(layer, stage);
    for (const { x, y } of found) sheet.take(x, y, side, side);
  }
  const seen = new Set<string>();
  for (const { layer, found } of noted) {
    const { note, role, shape } = layer;
    if (!note || (shape === "segments" && found.length > 40)) continue;
    const bold = isHighlight(layer);
    const color = bold || role === "considered" ? palette.roles[role] : palette.muted;
    const size = bold ? noteSize + 1 : noteSize;
    for (const anchor of found) {
      const text = shapeText(note, anchor.index);
      const key = `${Math.round(anchor.x)} ${Math.round(anchor.y)} ${text}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const width = textWidth(text, size);
      const free = places(layer, stage, anchor, width).filter(([x, y]) =>
        sheet.isFree(x, y, width + 2, size),
      );
      const lines = free.map(([x, y]) =>
        shape === "points" ? sheet.linesUnder(x, y, width, size) : 0,
      );
      const place = free.at(lines.indexOf(Math.min(...lines)));
      if (!place) continue;
      sheet.take(place[0], place[1], width + 2, size);
      written.push({
        text,
        x: place[0],
        y: place[1],
        size,
        color,
        bold,
        halo: palette.background,
        patched: shape === "segments",
      });
    }
  }
  return written;
}
