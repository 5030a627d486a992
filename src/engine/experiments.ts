import { t } from "@vscode/l10n";
import { dirname, join, relative } from "node:path";
import { readExperiment, shippedExperiments, titleOf } from "../experiments/manifest";
import type { Grid } from "../experiments/manifest";
import { runExperiment as run } from "../experiments/run";
import { storedFormat, writeStored } from "../files/stored";
import { listInstances } from "../instances/find";
import { tsplibBenchmarks } from "../instances/known";
import { setUp } from "../judge/setup";
import type { ParameterDefinition } from "../model/algorithm";
import { UserError } from "../model/user-error";
import { openCatalog } from "../packs/catalog";
import type { Job, Progress } from "./job";
import { refuseUntrusted, solverIn, trusted } from "./workspace";

/** A reference solver, or the student's in an exercise folder. */
export type Contender = { readonly exercise: string } | { readonly folder: string };

export interface ExperimentChoices {
  readonly instances: readonly { name: string; size?: number }[];
  readonly parameters: readonly (ParameterDefinition & { usual?: number | string })[];
}

export interface ExperimentForm {
  readonly solvers: readonly Contender[];
  readonly instances: readonly string[];
  readonly parameters: Grid;
  readonly seeds: number;
}

/** What can be varied for these solvers. A usual value is that for the handout's instance. */
export function experimentChoices({
  solvers,
  near,
}: {
  solvers: readonly Contender[];
  near: string;
}): ExperimentChoices {
  const catalog = openCatalog({ near, trusted });
  const exercises = solvers.map((solver) =>
    "folder" in solver ? solverIn(solver.folder).exercise : catalog.exercise(solver.exercise),
  );
  const [first] = exercises;
  if (exercises.some(({ problem }) => problem.id !== first.problem.id)) {
    throw new UserError(t("Choose solvers of one problem, so that they can share instances."));
  }
  const cases = first.cases().map(({ name, instance }) => ({ name, size: instance.size }));
  const others = listInstances()
    .filter(({ problem }) => problem === first.problem.id)
    .sort((a, b) => Number(a.origin === "built-in") - Number(b.origin === "built-in"))
    .map(({ name }) => ({ name }));
  const parameters = exercises.flatMap((exercise) => {
    const { algorithm } = exercise;
    const usual = setUp(exercise, exercise.sample()).parameters;
    return (algorithm?.parameters ?? []).map((known) => ({ ...known, usual: usual[known.name] }));
  });
  const distinct = <T extends { name: string }>(list: readonly T[]): T[] =>
    list.filter(({ name }, at) => list.findIndex((other) => other.name === name) === at);
  return { instances: distinct([...cases, ...others]), parameters: distinct(parameters) };
}

export function saveExperiment({ path, form }: { path: string; form: ExperimentForm }): void {
  const solvers = form.solvers.map((solver) =>
    "folder" in solver
      ? { folder: relative(dirname(path), solver.folder).replaceAll("\\", "/") || "." }
      : solver,
  );
  writeStored(path, { format: storedFormat, ...form, solvers });
}

export function experimentsShipped(): { name: string; title: string }[] {
  return shippedExperiments().map((experiment) => ({
    name: experiment.name,
    title: titleOf(experiment),
  }));
}

/** The TSPLIB instances that an experiment names and the student has not imported. */
export function unimported({ source }: { source: string }): string[] {
  const present = new Set(listInstances().map(({ name }) => name));
  const named = readExperiment(source).manifest.instances.map((entry) =>
    typeof entry === "string" ? entry : entry.name,
  );
  return tsplibBenchmarks()
    .map(({ name }) => name)
    .filter((name) => named.includes(name) && !present.has(name));
}

/** `source` is a file or a shipped experiment's name. The results go into a folder in `place`. */
export async function runExperiment(
  { source, place }: { source: string; place: string },
  { signal, emit }: Job<Progress>,
): Promise<{ page: string; title: string }> {
  refuseUntrusted();
  const experiment = readExperiment(source);
  const out = join(place, `${experiment.name}-results`);
  const { files } = await run(experiment, { out, trusted, signal, onProgress: emit });
  return { page: files[0], title: titleOf(experiment) };
}
