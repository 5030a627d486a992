import { t } from "@vscode/l10n";
import type { Problem } from "../../model/problem";
import { checkPacking, readPositions } from "./check";
import { generateItems, packingFamilies } from "./generate";
import { readPackingInput, writePackingInput, writePositions } from "./input";
import { describeItems, type PackingInstance } from "./instance";
import { packingScene } from "./scene";
import { selectItems, simplifyItems } from "./shrink";

export const packing: Problem<PackingInstance> = {
  id: "packing",
  goal: "minimize",
  objectiveName: () => t("Height"),
  describeSize: describeItems,
  readInput: readPackingInput,
  writeInput: writePackingInput,
  readAnswer: readPositions,
  writeAnswer: writePositions,
  check: checkPacking,
  scene: packingScene,
  families: packingFamilies,
  generate: generateItems,
  select: selectItems,
  simplify: simplifyItems,
};
