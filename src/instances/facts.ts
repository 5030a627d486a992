import { t } from "@vscode/l10n";
import type { Instance } from "../model/problem";
import { adjacency, isColoring } from "../problems/coloring/instance";
import { isPacking } from "../problems/packing/instance";
import { isTsp } from "../problems/tsp/instance";

interface Fact {
  /** Its field in JSON. */
  readonly key: string;
  readonly label: string;
  readonly value: string | number;
}

/** What is worth knowing of an instance beyond its size. */
export function factsOf(instance: Instance): Fact[] {
  if (isTsp(instance)) return [{ key: "metric", label: t("Metric"), value: instance.metric }];
  if (isPacking(instance)) {
    const { width, widths, heights } = instance;
    const area = widths.reduce((sum, length, item) => sum + length * heights[item], 0);
    const bound = heights.reduce((a, b) => Math.max(a, b), Math.ceil(area / width));
    return [
      { key: "width", label: t("Strip width"), value: width },
      { key: "lowerBound", label: t("Lower bound"), value: bound },
    ];
  }
  if (!isColoring(instance)) return [];
  const { start } = adjacency(instance);
  const degree = start.subarray(1).reduce((most, end, v) => Math.max(most, end - start[v]), 0);
  return [
    { key: "edges", label: t("Edges"), value: instance.edges.length / 2 },
    { key: "maxDegree", label: t("Largest degree"), value: degree },
  ];
}
