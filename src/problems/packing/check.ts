import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import type { Answer, Check } from "../../model/problem";
import type { Violation } from "../../model/report";
import type { Box } from "../../model/scene";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { requireNumbers, unset, unsetCause } from "../answer";
import { packedHeight, type PackingInstance } from "./instance";
import { findOverlaps, slack } from "./overlaps";

export function readPositions({ size }: PackingInstance, numbers: Float64Array): Answer {
  requireNumbers(numbers);
  if (numbers.length > 2 * size) throw new UserError(miscount(size, numbers.length));
  return numbers;
}

function miscount(size: number, listed: number): string {
  return t("The answer has {listed} numbers, but it needs {needed}: x and y for each item.", {
    listed: formatNumber(listed),
    needed: formatNumber(2 * size),
  });
}

export function itemBox(instance: PackingInstance, answer: Answer, item: number): Box {
  const [left, bottom] = [answer[2 * item], answer[2 * item + 1]];
  return {
    left,
    bottom,
    right: left + instance.widths[item],
    top: bottom + instance.heights[item],
  };
}

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
    top: Math.min(a.top, b.top),
  };
}

function outsideMessage(item: number, box: Box, width: number): string {
  if (box.left === unset && box.bottom === unset) {
    return t("Item {item} is still at (-1, -1): its position was never set.", { item });
  }
  if (box.right > width + slack) {
    return t("Item {item} reaches x = {right}, but the strip is only {width} wide.", {
      item,
      right: formatNumber(box.right),
      width: formatNumber(width),
    });
  }
  return box.left < -slack
    ? t("Item {item} is at x = {x}, left of the strip.", { item, x: formatNumber(box.left) })
    : t("Item {item} is at y = {y}, below the strip.", { item, y: formatNumber(box.bottom) });
}

function likelyCause(size: number, answer: Answer): string | undefined {
  if (answer.every((value) => value === 0)) return t("Every item is at (0, 0).");
  let unplaced = 0;
  for (let item = 0; item < size; item++) {
    if (answer[2 * item] === unset && answer[2 * item + 1] === unset) unplaced++;
  }
  return unsetCause(unplaced, size);
}

export function checkPacking(instance: PackingInstance, answer: Answer): Check {
  const { size, width, widths } = instance;
  const placed = answer.length >> 1;
  const violations: Violation[] = [];
  for (let item = 0; item < size && violations.length < limits.violations; item++) {
    if (item >= placed) {
      const message = t("Item {item} has no position.", { item });
      violations.push({ kind: "missing-item", items: [item], message });
      continue;
    }
    const x = answer[2 * item];
    if (x < -slack || answer[2 * item + 1] < -slack || x + widths[item] > width + slack) {
      const message = outsideMessage(item, itemBox(instance, answer, item), width);
      violations.push({ kind: "outside-strip", items: [item], message });
    }
  }
  for (const [a, b] of findOverlaps(instance, answer, limits.violations - violations.length)) {
    const shared = intersection(itemBox(instance, answer, a), itemBox(instance, answer, b));
    const message = t("Items {a} and {b} overlap by {width} × {height}.", {
      a,
      b,
      width: formatNumber(shared.right - shared.left),
      height: formatNumber(shared.top - shared.bottom),
    });
    violations.push({ kind: "overlap", items: [a, b], message });
  }
  if (placed < size) return { objective: null, violations, cause: miscount(size, answer.length) };
  const cause = violations.length > 0 ? likelyCause(size, answer) : undefined;
  return { objective: packedHeight(instance, answer), violations, cause };
}
