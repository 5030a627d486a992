import type { Rule } from "../../rule/rule";
import type { ColoringInstance } from "../instance";
import { coloringDefinition, type Coloring } from "./definition";
import { bySaturation, dsatur } from "./dsatur";
import { dsaturMistakes, rlfMistakes, sequentialMistakes } from "./mistakes";
import { coloringNarration } from "./narration";
import { classOutlook, degreeOutlook, saturationOutlook, sequentialOutlook } from "./outlooks";
import { byEdgesIntoU, rlf } from "./rlf";
import { solveRlf } from "./rlf-solver";
import { byFallingDegree, sequential, vertexOrder } from "./sequential";

export function coloringRules(): Rule<ColoringInstance, Coloring>[] {
  return [
    {
      id: "coloring/seq",
      ...coloringDefinition(sequential(vertexOrder)),
      ...coloringNarration(sequentialOutlook),
      mistakes: sequentialMistakes(vertexOrder),
    },
    {
      id: "coloring/largest-first",
      ...coloringDefinition(sequential(byFallingDegree)),
      ...coloringNarration(degreeOutlook),
      mistakes: sequentialMistakes(byFallingDegree),
    },
    {
      id: "coloring/dsatur",
      ...coloringDefinition(dsatur(bySaturation)),
      ...coloringNarration(saturationOutlook),
      mistakes: dsaturMistakes(),
    },
    {
      id: "coloring/rlf",
      ...coloringDefinition(rlf(byEdgesIntoU)),
      ...coloringNarration(classOutlook),
      mistakes: rlfMistakes(),
      solve: solveRlf,
      // Each step looks at every uncoloured vertex.
      affordable: ({ size }) => size <= 30_000,
    },
  ];
}
