import type { Rule } from "../../rule/rule";
import type { PackingInstance } from "../instance";
import { bestFitDefinition } from "./best-fit";
import { bottomLeftStrip } from "./bottom-left";
import {
  inputOrder,
  largestFirst,
  packingDefinition,
  tallestFirst,
  type Packing,
} from "./definition";
import { Levels, type Fit } from "./levels";
import { bottomLeftMistakes, levelMistakes } from "./mistakes";
import { packingNarration } from "./narration";

export function packingRules(): Rule<PackingInstance, Packing>[] {
  const levels = (fit: Fit) => (instance: PackingInstance) => new Levels(instance, fit);
  return [
    {
      id: "packing/nf",
      ...packingDefinition(inputOrder, levels("next"), levels("growing")),
      ...packingNarration("input"),
      mistakes: levelMistakes("next", inputOrder),
    },
    {
      id: "packing/nfdh",
      ...packingDefinition(tallestFirst, levels("next")),
      ...packingNarration("height"),
      mistakes: levelMistakes("next", tallestFirst),
    },
    {
      id: "packing/ffdh",
      ...packingDefinition(tallestFirst, levels("first")),
      ...packingNarration("height"),
      mistakes: levelMistakes("first", tallestFirst),
    },
    {
      id: "packing/bfdh",
      ...bestFitDefinition(tallestFirst),
      ...packingNarration("height"),
      mistakes: levelMistakes("best", tallestFirst),
    },
    {
      id: "packing/blf",
      ...packingDefinition(inputOrder, bottomLeftStrip),
      ...packingNarration("input"),
      mistakes: bottomLeftMistakes(inputOrder),
    },
    {
      id: "packing/blf-by-area",
      ...packingDefinition(largestFirst, bottomLeftStrip),
      ...packingNarration("area"),
      mistakes: bottomLeftMistakes(largestFirst),
    },
  ];
}
