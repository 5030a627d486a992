import type { Rule } from "../../rule/rule";
import type { TspInstance } from "../instance";
import { additionNarration } from "./addition-narration";
import { localSearch } from "./local-search";
import { nearestAdditionMistakes } from "./mistakes";
import { nearestAddition } from "./nearest-addition";
import { nearestNeighbor } from "./nearest-neighbor";
import { solveNearestAddition } from "./spanning";

export function tspRules(): Rule<TspInstance, unknown>[] {
  return [
    nearestNeighbor(),
    {
      id: "tsp/nearest-addition",
      ...nearestAddition,
      ...additionNarration,
      mistakes: nearestAdditionMistakes(),
      solve: solveNearestAddition,
    },
    localSearch("tsp/two-opt", 2),
    localSearch("tsp/three-opt", 3),
  ];
}
