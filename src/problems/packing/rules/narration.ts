import { t } from "@vscode/l10n";
import { formatNumber } from "../../../model/wording";
import { indices } from "../../order";
import { isElement } from "../../rule/moves";
import type { Move, Narration, Question } from "../../rule/rule";
import type { Packing } from "./definition";
import { placementScene, spotLayer, waitingLayer } from "./picture";

export type Order = "input" | "height" | "area";

function named({ instance }: Packing, item: number): string {
  const [width, height] = [instance.widths[item], instance.heights[item]];
  return t("item {item} ({width} × {height})", { item, width, height });
}

function place(x: number, y: number): string {
  return `(${x}, ${y})`;
}

function outOfTurn(packing: Packing, order: Order, item: number): string {
  const { widths, heights } = packing.instance;
  const due = packing.turns.next;
  const holes = { item: named(packing, item), due: named(packing, due) };
  if (order === "input")
    return t("you took {item}, but {due} comes before it in the input.", holes);
  if (order === "height")
    return t("you took {item}, but {due} is taller and still waiting.", holes);
  return t("you took {item}, of area {area}, but {due} has area {larger} and is still waiting.", {
    ...holes,
    area: formatNumber(widths[item] * heights[item]),
    larger: formatNumber(widths[due] * heights[due]),
  });
}

/** What is in the way at this place, if anything is. */
function obstacle({ instance, turns, positions }: Packing, [item, x, y]: Move): string | null {
  const { size, width, widths, heights } = instance;
  if (x < 0 || y < 0 || x + widths[item] > width) return t("There it sticks out of the strip.");
  const other = indices(size).find(
    (placed) =>
      turns.isDone(placed) &&
      Math.max(x, positions[2 * placed]) <
        Math.min(x + widths[item], positions[2 * placed] + widths[placed]) &&
      Math.max(y, positions[2 * placed + 1]) <
        Math.min(y + heights[item], positions[2 * placed + 1] + heights[placed]),
  );
  return other === undefined ? null : t("There it overlaps item {other}.", { other });
}

function misplaced(packing: Packing, order: Order, move: Move): string {
  const [item, x, y] = move;
  const [spot] = packing.strip.spots(item);
  const holes = { item: named(packing, item), made: place(x, y), spot: place(...spot) };
  const sentence = {
    input: () => t("you put {item} at {made}, but it belongs at {spot}.", holes),
    height: () =>
      t("{item} is the tallest left and belongs at {spot}, but you put it at {made}.", holes),
    area: () =>
      t("{item} is the largest left and belongs at {spot}, but you put it at {made}.", holes),
  }[order]();
  const reason = packing.strip.reason(item, spot);
  const blocked = obstacle(packing, move);
  return blocked ? `${sentence} ${blocked}` : `${sentence} ${reason}`;
}

function ask(packing: Packing, order: Order, begun: Move): Question {
  const { instance, turns, strip } = packing;
  if (order !== "input" && begun.length === 0) {
    const waiting = indices(instance.size).filter((item) => !turns.isDone(item));
    return {
      prompt: t("which item is next?"),
      options: [...waiting].map((item) => ({
        choice: item,
        label: named(packing, item),
        move: [item],
        partial: true,
      })),
      layers: [{ ...waitingLayer(instance, "pending", waiting), choices: waiting }],
    };
  }
  const item = begun.at(0) ?? turns.next;
  const spots = strip.candidates();
  return {
    prompt: t("where does the lower-left corner of {item} go?", { item: named(packing, item) }),
    options: spots.map(([x, y], choice) => ({ choice, label: place(x, y), move: [item, x, y] })),
    layers: [
      waitingLayer(instance, "made", [item]),
      { ...spotLayer(spots), choices: indices(spots.length) },
    ],
  };
}

export function packingNarration(order: Order): Narration<Packing> {
  return {
    describe: (packing, [item, x, y]) =>
      `${t("{item} goes at {spot}.", { item: named(packing, item), spot: place(x, y) })} ${packing.strip.reason(item, [x, y])}`,
    objection: (packing, move) =>
      packing.turns.isDue(move[0])
        ? misplaced(packing, order, move)
        : outOfTurn(packing, order, move[0]),
    scene: placementScene,
    ask: (packing, begun) => ask(packing, order, begun),
    fromStep: ({ instance, turns }, values) =>
      values.length === 3 &&
      values.every(Number.isFinite) &&
      isElement(values[0], instance.size) &&
      !turns.isDone(values[0])
        ? values
        : null,
  };
}
