import { t } from "@vscode/l10n";
import { degreesOf, type Coloring, type Picker } from "./definition";
import type { Saturation } from "./dsatur";
import type { Outlook } from "./narration";
import type { ColorClass } from "./rlf";

function neighborsColors({ start, neighbors, colors }: Coloring, vertex: number): string {
  const around = Array.from(neighbors.subarray(start[vertex], start[vertex + 1]), (v) => colors[v]);
  const taken = [...new Set(around)].filter((color) => color >= 0).sort((a, b) => a - b);
  if (taken.length === 0) return t("None of its neighbours has a colour yet.");
  // Runs are written as ranges, so that the gap stands out among many colours.
  const runs: number[][] = [];
  for (const color of taken) {
    const run = runs.at(-1);
    if (run?.at(-1) === color - 1) run.push(color);
    else runs.push([color]);
  }
  const list = runs.map((run) =>
    run.length > 3 ? `${run[0]}–${run[run.length - 1]}` : run.join(", "),
  );
  return t("Colours among its neighbours so far: {colors}.", { colors: list.join(", ") });
}

export const sequentialOutlook: Outlook<Picker> = {
  named: (_, vertex) => t("vertex {vertex}", { vertex }),
  reason: neighborsColors,
  fixedOrder: true,
};

export const degreeOutlook: Outlook<Picker> = {
  named: ({ start }, vertex) =>
    t("vertex {vertex} (degree {degree})", { vertex, degree: start[vertex + 1] - start[vertex] }),
  figures: (coloring) => ({
    template: t("{vertex}: degree {degree}", { vertex: "{0}", degree: "{1}" }),
    columns: [degreesOf(coloring)],
  }),
  reason: neighborsColors,
};

export const saturationOutlook: Outlook<Saturation> = {
  named: ({ picker }, vertex) =>
    t("vertex {vertex} (saturation {saturation}, residual degree {residual})", {
      vertex,
      saturation: picker.saturation[vertex],
      residual: picker.residual[vertex],
    }),
  figures: ({ picker }) => ({
    template: t("{vertex}: sat. {saturation}, deg. {residual}", {
      vertex: "{0}",
      saturation: "{1}",
      residual: "{2}",
    }),
    columns: [picker.saturation, picker.residual],
  }),
  reason: neighborsColors,
};

export const classOutlook: Outlook<ColorClass> = {
  named({ picker }, vertex) {
    if (picker.inU(vertex)) return t("vertex {vertex} (in U)", { vertex });
    return picker.isEmpty()
      ? t("vertex {vertex} (uncoloured neighbours: {count})", {
          vertex,
          count: picker.residual[vertex],
        })
      : t("vertex {vertex} (edges into U: {count})", { vertex, count: picker.intoU[vertex] });
  },
  figures: ({ picker }) =>
    picker.isEmpty()
      ? {
          template: t("{vertex}: {count} uncoloured", { vertex: "{0}", count: "{1}" }),
          columns: [picker.residual],
        }
      : {
          template: t("{vertex}: {count} into U", { vertex: "{0}", count: "{1}" }),
          columns: [picker.intoU],
        },
  inU: ({ picker }, vertex) => picker.inU(vertex),
  reason: ({ picker }) =>
    picker.isEmpty()
      ? t("A new colour begins at the vertex with the most uncoloured neighbours.")
      : t(
          "No vertex outside U has more edges into U, the uncoloured vertices next to this colour.",
        ),
};
