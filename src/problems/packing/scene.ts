import { t } from "@vscode/l10n";
import type { Answer } from "../../model/problem";
import type { Violation } from "../../model/report";
import type { Box, Layer, Role, Scene } from "../../model/scene";
import { indices, pick, risingOrder } from "../order";
import { intersection, itemBox } from "./check";
import { packedHeight, type PackingInstance } from "./instance";

/** The floor and both walls, up to `height`. */
export function stripLayer({ width }: PackingInstance, height: number): Layer {
  const coordinates = Float64Array.of(0, height, 0, 0, 0, 0, width, 0, width, 0, width, height);
  return { shape: "segments", role: "guide", coordinates };
}

export function stripBounds({ width }: PackingInstance, height: number): Box {
  return { left: 0, bottom: 0, right: width, top: Math.max(height, 1) };
}

/** `positions` is indexed by item, as an answer is; by default all that it places are drawn. */
export function itemLayer(
  instance: PackingInstance,
  role: Role,
  positions: ArrayLike<number>,
  items: ArrayLike<number> = indices(positions.length >> 1),
): Layer {
  const numbers = new Int32Array(items);
  const [widths, heights] = [pick(instance.widths, numbers), pick(instance.heights, numbers)];
  const [x, y] = [new Float64Array(numbers.length), new Float64Array(numbers.length)];
  const coordinates = new Float64Array(4 * numbers.length);
  for (let index = 0; index < numbers.length; index++) {
    coordinates[4 * index] = x[index] = positions[2 * numbers[index]];
    coordinates[4 * index + 1] = y[index] = positions[2 * numbers[index] + 1];
    coordinates[4 * index + 2] = widths[index];
    coordinates[4 * index + 3] = heights[index];
  }
  const holes = { item: "{0}", width: "{1}", height: "{2}", x: "{3}", y: "{4}" };
  return {
    shape: "rectangles",
    role,
    coordinates,
    colors: role === "solution" ? numbers : undefined,
    label: { template: "{0}", columns: [numbers] },
    hover: {
      template: t("Item {item}: {width} × {height} at ({x}, {y})", holes),
      columns: [numbers, widths, heights, x, y],
    },
  };
}

/** Items that have no position, set out in rows to the right of the strip, and their box. */
export function waitingItems(
  instance: PackingInstance,
  items: Int32Array,
): { positions: Float64Array; box: Box } {
  const { size, width, widths, heights } = instance;
  const area = items.reduce((sum, item) => sum + widths[item] * heights[item], 0);
  const gap = Math.sqrt(area / items.length) / 6;
  const left = 1.1 * width;
  const room = Math.max(width, 1.4 * Math.sqrt(area));
  const positions = new Float64Array(2 * size);
  const tallestFirst = risingOrder(pick(heights, items)).reverse();
  let [x, y, right, top] = [left, 0, left, 0];
  for (const index of items.length > 30 ? tallestFirst : indices(items.length)) {
    const item = items[index];
    if (x + widths[item] > left + room) [x, y] = [left, top + gap];
    positions[2 * item] = x;
    positions[2 * item + 1] = y;
    right = Math.max(right, x + widths[item]);
    top = Math.max(top, y + heights[item]);
    x += widths[item] + gap;
  }
  return { positions, box: { left, bottom: 0, right, top } };
}

function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
  };
}

function partsOutside(box: Box, width: number): Box[] {
  const parts = [
    { ...box, right: Math.min(box.right, 0) },
    { ...box, left: Math.max(box.left, width) },
    intersection(box, { left: 0, bottom: -Infinity, right: width, top: 0 }),
  ];
  return parts.filter((part) => part.right > part.left && part.top > part.bottom);
}

/** Takes in what sticks out of the strip, but not an item that garbage has sent far away. */
function nearBounds(instance: PackingInstance, answer: Answer): Box {
  const { width, widths, heights } = instance;
  const far = widths.reduce((sum, length, item) => sum + 2 * (length + heights[item]), width);
  let [left, bottom, right, top] = [0, 0, width, 1];
  for (let item = 0; 2 * item + 1 < answer.length; item++) {
    const x = answer[2 * item];
    const y = answer[2 * item + 1];
    if (Math.abs(x) > far || Math.abs(y) > far) continue;
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x + widths[item]);
    top = Math.max(top, y + heights[item]);
  }
  return { left, bottom, right, top };
}

export function packingScene(
  instance: PackingInstance,
  given: Answer | null,
  violations: readonly Violation[],
): Scene {
  const answer = given ?? new Float64Array();
  const missing = indices(instance.size).subarray(answer.length >> 1);
  const waiting = missing.length > 0 ? waitingItems(instance, missing) : null;
  const near = nearBounds(instance, answer);
  const bounds = waiting ? union(near, waiting.box) : near;
  const layers = [
    stripLayer(instance, Math.max(bounds.top, packedHeight(instance, answer))),
    itemLayer(instance, "solution", answer),
  ];
  if (waiting) {
    const layer = itemLayer(instance, given ? "pending" : "solution", waiting.positions, missing);
    const holes = { item: "{0}", width: "{1}", height: "{2}" };
    const template = t("Item {item}: {width} × {height}", holes);
    layers.push({ ...layer, hover: { template, columns: layer.hover?.columns.slice(0, 3) ?? [] } });
  }
  const regions: Box[] = [];
  const spots = violations.map(({ kind, items, message }) => {
    const positions = waiting && kind === "missing-item" ? waiting.positions : answer;
    const boxes = items.map((item) => itemBox(instance, positions, item));
    if (boxes.length === 0) return { message, box: null };
    if (kind === "outside-strip") regions.push(...partsOutside(boxes[0], instance.width));
    else regions.push(boxes.reduce(intersection));
    return { message, box: boxes.reduce(union) };
  });
  if (regions.length > 0) {
    const coordinates = Float64Array.from(
      regions.flatMap((box) => [box.left, box.bottom, box.right - box.left, box.top - box.bottom]),
    );
    layers.push({ shape: "rectangles", role: "violation", coordinates });
  }
  return { bounds, layers, spots };
}
