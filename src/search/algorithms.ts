import type { Algorithm } from "../model/algorithm";
import { algorithmFromRule } from "../problems/rule/algorithm";
import { tsp } from "../problems/tsp/problem";
import { hilbertCurve } from "./hilbert/rule";
import { adaptiveAnnealing } from "./methods/adaptive-annealing";
import { annealing } from "./methods/annealing";
import { demon } from "./methods/demon";
import { linKernighan } from "./methods/lin-kernighan";
import { multiStart } from "./methods/multi-start";
import { orderSearch } from "./methods/order-search";
import { rouletteAnnealing } from "./methods/roulette-annealing";
import { tabuSearch } from "./methods/tabu-search";
import { thresholdAccepting } from "./methods/threshold-accepting";

/** The algorithms of the second course, by their exercises' ids. */
export const searches: readonly Algorithm[] = [
  algorithmFromRule(hilbertCurve(), tsp),
  multiStart,
  tabuSearch,
  annealing,
  adaptiveAnnealing,
  thresholdAccepting,
  demon,
  rouletteAnnealing,
  linKernighan,
  orderSearch,
];
