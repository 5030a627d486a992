import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import type { Definition, Move, Reading } from "../../rule/rule";
import { adjacency, type Adjacency, type ColoringInstance } from "../instance";

export interface Canvas extends Adjacency {
  readonly instance: ColoringInstance;
  /** −1 until a vertex is coloured. */
  readonly colors: Float64Array;
  /** 0 or 1. */
  readonly firstColor: number;
}

/** The part of a colouring rule that differs: which vertex is next, and what colour it gets. */
export interface Picker {
  due(): Iterable<number>;
  isDue(vertex: number): boolean;
  colorFor(vertex: number): number;
  /** Called once the canvas has the vertex's colour. */
  painted(vertex: number): void;
  /** Called once the canvas has lost the colour that was painted last. */
  erased(vertex: number, color: number): void;
  /** What lets the diagnosis try fewer orders. */
  shortcuts(answer: Answer): Pick<Reading, "safe" | "settled">;
}

export interface Coloring<P extends Picker = Picker> extends Canvas {
  readonly picker: P;
}

export function degreesOf({ start }: Adjacency): Int32Array {
  return start.subarray(1).map((end, vertex) => end - start[vertex]);
}

/** Gives the smallest colour that no neighbour of a vertex has. */
export function smallestFree(canvas: Canvas): (vertex: number) => number {
  const { start, neighbors, colors, firstColor } = canvas;
  const seenIn = new Float64Array(colors.length + 2);
  let call = 0;
  return (vertex) => {
    call++;
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      const color = colors[neighbors[at]];
      if (color >= 0 && color < seenIn.length) seenIn[color] = call;
    }
    let color = firstColor;
    while (seenIn[color] === call) color++;
    return color;
  };
}

function read({ start, neighbors, picker }: Coloring, answer: Answer): Reading {
  return {
    *moves(): Generator<Move> {
      for (const vertex of picker.due()) if (answer[vertex] >= 0) yield [vertex, answer[vertex]];
    },
    // A wrong order shows in the answer only as a wrong colour, so this points back at the order.
    remark(made) {
      if (!made) return null;
      const color = picker.colorFor(made[0]);
      const around = neighbors.subarray(start[made[0]], start[made[0] + 1]);
      const other = around.find((vertex) => answer[vertex] === color);
      if (other === undefined) return null;
      return t(
        "Your answer gives colour {color} to its neighbour {other}, as if that had come first.",
        { color, other },
      );
    },
    ...picker.shortcuts(answer),
  };
}

/** Its two variants count colours from 0 and from 1. */
export function coloringDefinition<P extends Picker>(
  pickerFor: (canvas: Canvas) => P,
): Definition<ColoringInstance, Coloring<P>> {
  return {
    variants: 2,
    variantOf: (answer) => (answer.includes(0) ? 0 : 1),
    orderless: true,
    begin(instance, { variant }) {
      const colors = new Float64Array(instance.size).fill(-1);
      const canvas = { instance, ...adjacency(instance), colors, firstColor: variant };
      return { ...canvas, picker: pickerFor(canvas) };
    },
    *allowed({ picker }) {
      for (const vertex of picker.due()) yield [vertex, picker.colorFor(vertex)];
    },
    allows: ({ picker }, move) =>
      picker.isDue(move[0]) && (move.length === 1 || move[1] === picker.colorFor(move[0])),
    make({ colors, picker }, [vertex, color]) {
      colors[vertex] = color;
      picker.painted(vertex);
    },
    undo({ colors, picker }, [vertex, color]) {
      colors[vertex] = -1;
      picker.erased(vertex, color);
    },
    answer: ({ colors }) => colors,
    readable: () => true,
    read,
  };
}
