import { indices, risingOrder } from "../../order";
import { falling, Turns } from "../../rule/turns";
import { degreesOf, smallestFree, type Canvas, type Picker } from "./definition";

/** Keys that rise in the order in which vertices are coloured. */
export type Sorting = (canvas: Canvas) => Float64Array;

export const vertexOrder: Sorting = ({ colors }) => Float64Array.from(indices(colors.length));
export const byFallingDegree: Sorting = (canvas) => falling(Float64Array.from(degreesOf(canvas)));

export function sequential(sorting: Sorting, colorRule = smallestFree): (canvas: Canvas) => Picker {
  return (canvas) => {
    const turns = new Turns(sorting(canvas));
    return {
      due: () => turns.due(),
      isDue: (vertex) => turns.isDue(vertex),
      colorFor: colorRule(canvas),
      painted: (vertex) => turns.take(vertex),
      erased: (vertex) => turns.giveBack(vertex),
      // No neighbour takes a vertex's own colour, so once that is its smallest free one it stays so.
      shortcuts(answer) {
        if (answer.length === canvas.colors.length) turns.prefer(risingOrder(answer));
        return { safe: () => true };
      },
    };
  };
}
