import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import { indices, pick, risingOrder } from "../../order";
import type { Definition, Move, Reading } from "../../rule/rule";
import { falling, Turns } from "../../rule/turns";
import type { PackingInstance } from "../instance";
import type { Strip } from "./strip";

/** Keys that rise in the order in which items are placed. */
export type Sorting = (instance: PackingInstance) => Float64Array;

export const inputOrder: Sorting = ({ size }) => Float64Array.from(indices(size));
export const tallestFirst: Sorting = ({ heights }) => falling(heights);
export const largestFirst: Sorting = ({ widths, heights }) =>
  falling(widths.map((width, item) => width * heights[item]));

export interface Packing<S extends Strip = Strip> {
  readonly instance: PackingInstance;
  readonly turns: Turns;
  readonly strip: S;
  readonly positions: Float64Array;
}

/** The items by where the answer puts them: from the floor up, then from the left. */
function layoutOrder(size: number, answer: Answer): Int32Array {
  const items = indices(size);
  const along = (axis: number, order: Int32Array): Int32Array => {
    const places = order.map((item) => 2 * item + axis);
    const keys = pick(answer, places).map((value) => (Number.isNaN(value) ? Infinity : value));
    return risingOrder(keys).map((place) => order[place]);
  };
  return along(1, along(0, items));
}

export function* placements({ turns }: Packing, answer: Answer): Generator<Move> {
  for (const item of turns.due()) {
    if (2 * item + 1 < answer.length) yield [item, answer[2 * item], answer[2 * item + 1]];
  }
}

/** Names the item that the answer has just where this one belongs, if there is one. */
export function usurper({ instance, strip }: Packing, answer: Answer, item: number): string | null {
  const [[x, y]] = strip.spots(item);
  const other = indices(instance.size).find(
    (at) => answer[2 * at] === x && answer[2 * at + 1] === y,
  );
  return other === undefined ? null : t("Your answer has item {other} there.", { other });
}

/**
 * Placing an item where a feasible answer has it only takes other places away from the rest, so an
 * item that may go to its own place now still may later, and no choice needs a second try.
 */
function readLayout(packing: Packing, answer: Answer): Reading {
  packing.turns.prefer(layoutOrder(packing.instance.size, answer));
  return {
    moves: () => placements(packing, answer),
    safe: () => true,
    remark: (made) => made && usurper(packing, answer, made[0]),
  };
}

/** Every packing algorithm of the course: an order of the items, and a place for each in turn. */
export function packingDefinition<S extends Strip>(
  sorting: Sorting,
  ...strips: ((instance: PackingInstance) => S)[]
): Definition<PackingInstance, Packing<S>> {
  return {
    variants: strips.length,
    begin: (instance, { variant }) => ({
      instance,
      turns: new Turns(sorting(instance)),
      strip: strips[variant](instance),
      positions: new Float64Array(2 * instance.size),
    }),
    *allowed({ turns, strip }) {
      for (const item of turns.due()) for (const [x, y] of strip.spots(item)) yield [item, x, y];
    },
    allows: ({ turns, strip }, move) =>
      turns.isDue(move[0]) &&
      (move.length === 1 || strip.spots(move[0]).some(([x, y]) => x === move[1] && y === move[2])),
    make({ turns, strip, positions }, [item, x, y]) {
      turns.take(item);
      strip.put(item, x, y);
      positions[2 * item] = x;
      positions[2 * item + 1] = y;
    },
    answer: ({ positions }) => positions,
    read: readLayout,
    readable: () => true,
  };
}
