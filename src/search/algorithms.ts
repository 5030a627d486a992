import type { Algorithm } from "../model/algorithm";
import { adaptiveAnnealing } from "./methods/adaptive-annealing";
import { annealing } from "./methods/annealing";
import { demon } from "./methods/demon";
import { linKernighan } from "./methods/lin-kernighan";
import { rouletteAnnealing } from "./methods/roulette-annealing";
import { tabuSearch } from "./methods/tabu-search";
import { thresholdAccepting } from "./methods/threshold-accepting";

/** The algorithms of the second course, by their exercises' ids. */
export const searches: readonly Algorithm[] = [
  linKernighan,
  tabuSearch,
  annealing,
  adaptiveAnnealing,
  thresholdAccepting,
  demon,
  rouletteAnnealing,
];
