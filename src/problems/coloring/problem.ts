import { t } from "@vscode/l10n";
import type { Problem } from "../../model/problem";
import { checkColoring, readColors } from "./check";
import { coloringFamilies, generateGraph } from "./generate";
import { readColoringInput, writeColoringInput } from "./input";
import { describeVertices, type ColoringInstance } from "./instance";
import { coloringScene } from "./scene";
import { selectVertices, simplifyGraph } from "./shrink";

export const coloring: Problem<ColoringInstance> = {
  id: "coloring",
  goal: "minimize",
  objectiveName: () => t("Colours"),
  describeSize: describeVertices,
  readInput: readColoringInput,
  writeInput: writeColoringInput,
  readAnswer: readColors,
  writeAnswer: (colors) => `${colors.join("\n")}\n`,
  check: checkColoring,
  scene: coloringScene,
  families: coloringFamilies,
  generate: (family, size, random) => ({
    instance: generateGraph(family, size, random),
    best: null,
  }),
  select: selectVertices,
  simplify: simplifyGraph,
};
