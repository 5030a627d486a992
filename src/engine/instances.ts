import { findInstance, listInstances, type ListedInstance } from "../instances/find";
import { importInstances as importSources } from "../instances/import";
import { tsplibBenchmarks } from "../instances/known";
import { sketchedInstance, sketchShape } from "../instances/sketch";
import { addOwnCase } from "../lab/own-cases";
import { Random } from "../model/random";
import type { Sketch } from "../model/sketch";
import type { Job } from "./job";
import { solverIn, type InFolder } from "./workspace";

interface OwnCase {
  readonly name: string;
  readonly path: string;
}

/** The ways in which a student can make an instance for this exercise. */
export function instanceSources({ folder }: InFolder): {
  shape: Sketch["shape"] | null;
  families: readonly string[];
  known: ListedInstance[];
} {
  const { problem } = solverIn(folder).exercise;
  const known = listInstances().filter((listed) => (listed.problem ?? problem.id) === problem.id);
  return { shape: sketchShape(problem), families: problem.families, known };
}

export function addSketch({ folder, sketch }: InFolder & { sketch: Sketch }): OwnCase {
  const instance = sketchedInstance(sketch);
  const { problem } = solverIn(folder).exercise;
  return addOwnCase(folder, problem, { name: `drawn-${instance.size}`, instance, best: null });
}

export function addGenerated(
  wish: InFolder & { family: string; size: number; seed: number },
): OwnCase {
  const { folder, family, size, seed } = wish;
  const { problem } = solverIn(folder).exercise;
  const made = problem.generate(family, size, new Random(seed));
  return addOwnCase(folder, problem, { ...made, name: `my-${family}-${size}` });
}

export function addFile({ folder, path }: InFolder & { path: string }): OwnCase {
  const { problem } = solverIn(folder).exercise;
  return addOwnCase(folder, problem, findInstance(path, { problem }));
}

export function tsplib(): ReturnType<typeof tsplibBenchmarks> {
  return tsplibBenchmarks();
}

export function importInstances(
  { sources }: { sources: readonly string[] },
  { signal }: Job,
): ReturnType<typeof importSources> {
  return importSources(sources, { signal });
}
