import type { Algorithm } from "../model/algorithm";
import { coloring } from "./coloring/problem";
import { coloringRules } from "./coloring/rules/rules";
import { packing } from "./packing/problem";
import { packingRules } from "./packing/rules/rules";
import { algorithmFromRule } from "./rule/algorithm";
import { tsp } from "./tsp/problem";
import { tspRules } from "./tsp/rules/rules";

/** The algorithms that are defined by a rule. Each has the id of its exercise. */
export const algorithms: readonly Algorithm[] = [
  ...tspRules().map((rule) => algorithmFromRule(rule, tsp)),
  ...packingRules().map((rule) => algorithmFromRule(rule, packing)),
  ...coloringRules().map((rule) => algorithmFromRule(rule, coloring)),
];
