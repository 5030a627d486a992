import { t } from "@vscode/l10n";
import type { PackingInstance } from "../instance";
import { FreeSpace } from "./free-space";
import type { Spot, Strip } from "./strip";

function byHeight(a: Spot, b: Spot): number {
  return a[1] - b[1] || a[0] - b[0];
}

export function bottomLeftStrip(instance: PackingInstance, space = new FreeSpace(instance)): Strip {
  const { widths, heights } = instance;
  return {
    spots: (item) => [space.bottomLeft(widths[item], heights[item])],
    put: (item, x, y) => space.fill(x, y, widths[item], heights[item]),
    reason: () => t("That is the lowest place where it fits, and the leftmost of those."),
    candidates: () =>
      space
        .corners()
        .sort(byHeight)
        .filter((spot, index, all) => index === 0 || byHeight(spot, all[index - 1]) !== 0),
    guides: () => [],
  };
}

/** A mistake: the leftmost place, and the lowest of those. */
export function leftBottomStrip(instance: PackingInstance): Strip {
  const space = new FreeSpace(instance);
  return {
    ...bottomLeftStrip(instance, space),
    spots: (item) =>
      space
        .corners(instance.widths[item], instance.heights[item])
        .sort((a, b) => a[0] - b[0] || a[1] - b[1])
        .slice(0, 1),
  };
}

/** A mistake: everything under an item counts as filled. */
export function skylineStrip(instance: PackingInstance): Strip {
  const space = new FreeSpace(instance);
  return {
    ...bottomLeftStrip(instance, space),
    put: (item, x, y) => space.fill(x, 0, instance.widths[item], y + instance.heights[item]),
  };
}

/** A mistake: only an item's own lower-right and upper-left corners are tried. */
export function cornerStrip(instance: PackingInstance): Strip {
  const { widths, heights } = instance;
  const space = new FreeSpace(instance);
  const corners: Spot[] = [[0, 0]];
  return {
    ...bottomLeftStrip(instance, space),
    spots(item) {
      const spot = corners.find(([x, y]) => space.holds(x, y, widths[item], heights[item]));
      return spot ? [spot] : [];
    },
    put(item, x, y) {
      space.fill(x, y, widths[item], heights[item]);
      corners.push([x + widths[item], y], [x, y + heights[item]]);
      corners.sort(byHeight);
    },
  };
}
