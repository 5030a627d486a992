import { basename } from "node:path";
import { readTextFile } from "../files/decode";
import type { Instance, Problem } from "../model/problem";
import { inFile } from "../model/user-error";
import { isColoring } from "../problems/coloring/instance";
import { coloring } from "../problems/coloring/problem";
import { packing } from "../problems/packing/problem";
import { tsp } from "../problems/tsp/problem";

export interface NamedInstance {
  readonly name: string;
  readonly instance: Instance;
  /** The optimum or the best known value. */
  readonly best: number | null;
  /** What the reader changed or dropped. */
  readonly notes: string[];
}

export interface ReadOptions {
  readonly problem?: Problem;
  readonly layout?: string;
}

export function instanceName(path: string): string {
  return basename(path).replace(/(\.col\.b|\.[a-z][a-z\d]*)?(\.gz)?$/i, "");
}

export function readInstanceText(
  name: string,
  text: string,
  options: ReadOptions = {},
): NamedInstance {
  const best = /^best (\S+)$/m.exec(text);
  const problem: Problem =
    options.problem ??
    (/^\d+ [a-z]/m.test(text) ? tsp : /^point|^\d+ 0$|^0 /m.test(text) ? coloring : packing);
  const instance = problem.readInput(text.replace(/^best .*$/m, ""));
  return { name, instance, best: best ? Number(best[1]) : null, notes: [] };
}

export function readInstanceFile(path: string, options: ReadOptions = {}): NamedInstance {
  return inFile(path, () => readInstanceText(instanceName(path), readTextFile(path), options));
}

/** The solver's input, followed by what only a file keeps. */
export function writeInstanceText(
  problem: Problem,
  instance: Instance,
  best: number | null,
): string {
  const points = isColoring(instance) ? instance.points : null;
  const lines = points ? Array.from(points.x, (x, at) => `point ${x} ${points.y[at]}\n`) : [];
  return problem.writeInput(instance) + lines.join("") + (best === null ? "" : `best ${best}\n`);
}
