import { t } from "@vscode/l10n";
import type { Answer } from "../../model/problem";
import type { Departure } from "../../model/report";
import { indices, risingOrder } from "../../problems/order";
import { packedHeight, type PackingInstance } from "../../problems/packing/instance";
import { packing } from "../../problems/packing/problem";
import { bottomLeftFill } from "../../problems/packing/rules/free-space";
import { searchAlgorithm } from "../method";
import { count } from "../parameters";

/** Looking for a loose item takes time in the square of their number. */
const mostExamined = 5000;

/** In whatever order BLF takes the items, each rests on something and leans on something. */
function looseItem({ size, widths, heights }: PackingInstance, answer: Answer): Departure | null {
  if (size > mostExamined) return null;
  const items = indices(size);
  const sizes = [widths, heights];
  const isStopped = (item: number, axis: number): boolean => {
    const across = 1 - axis;
    const [edge, from] = [answer[2 * item + axis], answer[2 * item + across]];
    const stops = (other: number): boolean =>
      answer[2 * other + axis] + sizes[axis][other] === edge &&
      answer[2 * other + across] < from + sizes[across][item] &&
      from < answer[2 * other + across] + sizes[across][other];
    return edge === 0 || items.some(stops);
  };
  const item = items.find((one) => !isStopped(one, 0) || !isStopped(one, 1));
  if (item === undefined) return null;
  const place = { item, x: answer[2 * item], y: answer[2 * item + 1] };
  const message = isStopped(item, 1)
    ? t("Item {item} at ({x}, {y}) could slide left, which BLF allows in no order.", place)
    : t("Item {item} at ({x}, {y}) could slide down, which BLF allows in no order.", place);
  return { step: item + 1, message };
}

export const orderSearch = searchAlgorithm(packing, {
  id: "packing/order-search",
  parameters: [count("trials", 0)],
  // Each trial packs all the items, so a large instance gets fewer.
  plan: ({ size }, given) => ({
    trials: given.whole("trials", Math.min(2000, Math.ceil(200_000 / size))),
  }),
  search(instance, { trials }, random) {
    const { size, widths, heights } = instance;
    const order = risingOrder(widths.map((width, item) => -width * heights[item]));
    let best = bottomLeftFill(instance, order);
    for (let trial = 0; trial < trials; trial++) {
      const [j, k] = [random.below(size), random.below(size)];
      const changed = order.with(j, order[k]).with(k, order[j]);
      const answer = bottomLeftFill(instance, changed);
      // Most swaps leave the height as it is, and the search has to cross those plateaus.
      if (packedHeight(instance, answer) > packedHeight(instance, best)) continue;
      best = answer;
      order.set(changed);
    }
    return best;
  },
  departure: ({ answer }, _, instance) => looseItem(instance, answer),
});
