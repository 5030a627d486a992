import { t } from "@vscode/l10n";
import type { Problem } from "../../model/problem";
import { checkTour, readTour } from "./check";
import { generateCities, tspFamilies } from "./generate";
import { readTspInput, writeTspInput } from "./input";
import { describeCities, type TspInstance } from "./instance";
import { tspScene } from "./scene";
import { selectCities, simplifyCities } from "./shrink";

export const tsp: Problem<TspInstance> = {
  id: "tsp",
  goal: "minimize",
  objectiveName: () => t("Length"),
  describeSize: describeCities,
  readInput: readTspInput,
  writeInput: writeTspInput,
  readAnswer: readTour,
  writeAnswer: (tour) => `${tour.join("\n")}\n`,
  check: checkTour,
  scene: tspScene,
  families: tspFamilies,
  generate: (family, size, random) => ({
    instance: generateCities(family, size, random),
    best: null,
  }),
  select: selectCities,
  simplify: simplifyCities,
};
