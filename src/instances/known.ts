import type { Instance } from "../model/problem";
import { isColoring } from "../problems/coloring/instance";
import { indices } from "../problems/order";
import { isPacking } from "../problems/packing/instance";
import { isTsp, tourLength } from "../problems/tsp/instance";
import table from "./known.json";

/** A public benchmark, with its published optimum or best known value. */
export interface Benchmark {
  readonly name: string;
  readonly size: number;
  readonly fingerprint: string;
  readonly best: number;
  readonly proven: boolean;
}

function benchmark(row: string): Benchmark {
  const [name, size, fingerprint, best, status] = row.split(" ");
  return { name, size: Number(size), fingerprint, best: Number(best), proven: status === "proven" };
}

export function tsplibBenchmarks(): Benchmark[] {
  return table.tsp.map(benchmark);
}

function lookUp(rows: string[], size: number, fingerprint: () => string): Benchmark | null {
  const sized = rows.filter((row) => row.includes(` ${size} `)).map(benchmark);
  const own = sized.length > 0 ? fingerprint() : "";
  return sized.find((known) => known.size === size && known.fingerprint === own) ?? null;
}

/** By size and fingerprint, never by name: copies with the same name differ. */
export function recognize(instance: Instance): Benchmark | null {
  const { size } = instance;
  if (isTsp(instance) && instance.metric !== "real") {
    return lookUp(table.tsp, size, () => String(tourLength(instance, indices(size))));
  }
  if (isPacking(instance)) {
    const { width, widths, heights } = instance;
    const sum = (lengths: Float64Array): number => lengths.reduce((a, b) => a + b);
    return lookUp(table.packing, size, () => `${width}/${sum(widths)}/${sum(heights)}`);
  }
  if (isColoring(instance) && !instance.points) {
    return lookUp(table.coloring, size, () => String(instance.edges.length / 2));
  }
  return null;
}
