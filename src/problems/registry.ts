import type { Problem } from "../model/problem";
import { coloring } from "./coloring/problem";
import { packing } from "./packing/problem";
import { tsp } from "./tsp/problem";

export const problems: readonly Problem[] = [tsp, packing, coloring];
