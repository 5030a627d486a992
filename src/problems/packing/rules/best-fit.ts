import type { Answer } from "../../../model/problem";
import { indices } from "../../order";
import type { Definition, Move, Reading } from "../../rule/rule";
import type { PackingInstance } from "../instance";
import { packingDefinition, placements, usurper, type Packing, type Sorting } from "./definition";
import { Levels } from "./levels";

/**
 * Filling one level can make it the tightest for an item that the answer has on another, so the
 * order among equal heights matters and has to be searched for.
 */
function readBestFit(packing: Packing<Levels>, answer: Answer): Reading {
  const { turns, instance } = packing;
  const { width, widths } = instance;
  const roomAfter = (item: number): number => width - answer[2 * item] - widths[item];
  const onLevel = new Map<number, number[]>();
  for (const item of indices(instance.size)) {
    const y = answer[2 * item + 1];
    if (onLevel.get(y)?.push(item) === undefined) onLevel.set(y, [item]);
  }
  /** Whether an item on another level finds `room` tighter than its own, and is at most so wide. */
  const attracts = ([, , y]: Move, room: number, widest: number): boolean =>
    turns.someDue(
      (other) =>
        answer[2 * other + 1] !== y && widths[other] <= widest && width - answer[2 * other] > room,
    );
  return {
    moves: () => placements(packing, answer),
    culprit: () =>
      [...placements(packing, answer)].sort((a, b) => a[2] - b[2] || a[1] - b[1]).at(0) ?? null,
    safe: (move) => !attracts(move, roomAfter(move[0]), roomAfter(move[0])),
    hopeful(move) {
      const room = roomAfter(move[0]);
      // The level is at least this roomy until the items of this height have had their turn.
      const least = (onLevel.get(move[2]) ?? []).reduce(
        (tightest, item) => (turns.isDue(item) ? Math.min(tightest, roomAfter(item)) : tightest),
        Infinity,
      );
      return !attracts(move, room, least);
    },
    remark: (made) => made && usurper(packing, answer, made[0]),
    settled: () => turns.betweenKeys,
  };
}

export function bestFitDefinition(sorting: Sorting): Definition<PackingInstance, Packing<Levels>> {
  return {
    ...packingDefinition(sorting, (instance) => new Levels(instance, "best")),
    undo({ turns, strip }, [item]) {
      turns.giveBack(item);
      strip.takeBack();
    },
    read: readBestFit,
    orderless: true,
  };
}
