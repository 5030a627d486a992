// A thread that runs reference solvers, so that an experiment uses every core.
import { parentPort } from "node:worker_threads";
import { openCatalog, type Catalog } from "../packs/catalog";
import type { Exercise } from "../packs/exercise";
import type { ReferenceOrder, ReferenceResult } from "./reference-pool";

let catalog: Catalog | undefined;
const exercises = new Map<string, Exercise>();

parentPort?.on("message", ({ options, exercise: id, instance, settings }: ReferenceOrder) => {
  const exercise = exercises.get(id) ?? (catalog ??= openCatalog(options)).exercise(id);
  exercises.set(id, exercise);
  const start = performance.now();
  const answer = exercise.algorithm?.solve(instance, settings) ?? new Float64Array(0);
  const result: ReferenceResult = { answer, seconds: (performance.now() - start) / 1000 };
  parentPort?.postMessage(result);
});
