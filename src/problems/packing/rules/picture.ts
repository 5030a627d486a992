import { t } from "@vscode/l10n";
import type { Layer, Role, Scene } from "../../../model/scene";
import { indices } from "../../order";
import type { Focus, Move } from "../../rule/rule";
import type { PackingInstance } from "../instance";
import { itemLayer, stripBounds, stripLayer, waitingItems } from "../scene";
import type { Packing } from "./definition";
import type { Spot } from "./strip";

/** Up to this many items, those still waiting are drawn beside the strip. */
const paperSize = 30;

/** Items beside the strip, each of which keeps its place there from step to step. */
export function waitingLayer(
  instance: PackingInstance,
  role: Role,
  items: ArrayLike<number>,
): Layer {
  const { positions } = waitingItems(instance, indices(instance.size));
  const layer = itemLayer(instance, role, positions, items);
  const template = t("Item {item}: {width} × {height}", {
    item: "{0}",
    width: "{1}",
    height: "{2}",
  });
  return { ...layer, hover: { template, columns: layer.hover?.columns.slice(0, 3) ?? [] } };
}

export function spotLayer(spots: readonly Spot[]): Layer {
  const columns = [0, 1].map((axis) => Float64Array.from(spots, (spot) => spot[axis]));
  return {
    shape: "points",
    role: "considered",
    coordinates: Float64Array.from(spots.flat()),
    hover: { template: "({0}, {1})", columns },
  };
}

function moveLayer(instance: PackingInstance, role: Role, [item, x, y]: Move): Layer {
  const positions = new Float64Array(2 * item + 2);
  positions.set([x, y], 2 * item);
  return itemLayer(instance, role, positions, [item]);
}

export function placementScene(packing: Packing, { made, allowed }: Focus): Scene {
  const { instance, turns, strip, positions } = packing;
  const { size, width, widths, heights } = instance;
  const move = made?.length === 3 ? made : null;
  // Tied items would hide one another, so only one item's places are drawn.
  const shown = allowed.find(([item]) => item === made?.[0]) ?? allowed.at(0);
  const instead = allowed.filter(([item]) => item === shown?.[0]);
  const placed = indices(size).filter((item) => turns.isDone(item));

  // Most packings end below this, so the picture rarely changes its scale from step to step.
  const area = widths.reduce((sum, itemWidth, item) => sum + itemWidth * heights[item], 0);
  let top = (1.3 * area) / width;
  for (const item of placed) top = Math.max(top, positions[2 * item + 1] + heights[item]);
  for (const [item, , y] of move ? [move, ...instead] : instead) {
    top = Math.max(top, Math.min(y, area) + heights[item]);
  }

  let bounds = stripBounds(instance, top);
  const layers = [
    stripLayer(instance, top),
    ...strip.guides(),
    itemLayer(instance, "solution", positions, placed),
  ];
  if (size <= paperSize) {
    const { box } = waitingItems(instance, indices(size));
    const waiting = indices(size).filter((item) => !turns.isDone(item) && item !== move?.[0]);
    layers.push(waitingLayer(instance, "pending", waiting));
    bounds = { ...bounds, right: box.right, top: Math.max(top, box.top) };
  }
  if (move) layers.push(moveLayer(instance, "made", move));
  layers.push(...instead.map((other) => moveLayer(instance, "allowed", other)));
  if (move && strip.guides().length === 0) layers.push(spotLayer(strip.candidates()));
  return { bounds, layers, spots: [] };
}
