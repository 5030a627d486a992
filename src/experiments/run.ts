import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { ZodMiniType } from "zod/mini";
import { describeClusterProgress, runJobArray, type JobArray } from "../cluster/job-array";
import { shardOf, type Shard } from "../cluster/shards";
import { readStored, refuseNewerFile, storedFormat, writeStored } from "../files/stored";
import { writeAtomically } from "../files/write";
import { judgeOutput } from "../judge/answer";
import { amended, runCase } from "../judge/execution";
import type { JudgedCase } from "../judge/judged";
import { inParallel } from "../judge/parallel";
import { UserError } from "../model/user-error";
import type { CatalogOptions } from "../packs/catalog";
import { openContestants } from "./contestants";
import { titleOf, type Experiment } from "./manifest";
import { experimentPage } from "./page";
import { planOf, type PlannedRun, type Setting } from "./plan";
import { ReferencePool } from "./reference-pool";
import { experimentResults, rowOf, storedRunResult } from "./results";
import type { ExperimentResults, RunResult } from "./results";
import { runsCsv, summaryCsv } from "./tables";

export interface ExperimentOptions {
  /** The folder for the results. Runs that are already there are not repeated. */
  readonly out: string;
  readonly pack?: string;
  readonly trusted?: boolean;
  readonly parallel?: number;
  readonly slurm?: Pick<JobArray<PlannedRun>, "command" | "shards" | "sbatchOptions">;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { done: number; total: number; message: string }) => void;
}

export interface Effort {
  readonly ran: number;
  readonly reused: number;
}

const outputs: Readonly<Record<string, (results: ExperimentResults) => string>> = {
  "index.html": experimentPage,
  "results.csv": ({ rows }) => summaryCsv(rows),
  "runs.csv": ({ rows }) => runsCsv(rows),
  "results.json": (results) => `${JSON.stringify(results, null, 2)}\n`,
};

function resultFile({ out }: ExperimentOptions, { key }: PlannedRun): string {
  return join(out, "runs", `${key}.json`);
}

/** A damaged result, as a full disk or a crash leaves it, is a missing one. */
function isReadable(file: string, schema: ZodMiniType): boolean {
  if (!existsSync(file)) return false;
  try {
    readStored(file, schema);
    return true;
  } catch {
    refuseNewerFile(file);
    return false;
  }
}

function isDone(options: ExperimentOptions, run: PlannedRun): boolean {
  return isReadable(resultFile(options, run), storedRunResult);
}

/** Refuses a folder where the results would replace files that no experiment wrote. */
function claimFolder(out: string): void {
  const isOurs = isReadable(join(out, "results.json"), experimentResults);
  if (isOurs || existsSync(join(out, "runs"))) return;
  const file = Object.keys(outputs)
    .map((name) => join(out, name))
    .find((path) => existsSync(path));
  if (file === undefined) return;
  throw new UserError(t("The results would replace this. Choose another folder."), { file });
}

function catalogOptions(
  { folder }: Experiment,
  { pack, trusted }: ExperimentOptions,
): CatalogOptions {
  return { near: folder, pack, trusted };
}

async function settingsOf(experiment: Experiment, options: ExperimentOptions): Promise<Setting[]> {
  claimFolder(options.out);
  const catalog = catalogOptions(experiment, options);
  return planOf(experiment, await openContestants(experiment, catalog, options.signal));
}

async function runHere(
  experiment: Experiment,
  runs: readonly PlannedRun[],
  options: ExperimentOptions,
): Promise<void> {
  const { signal } = options;
  const pool = new ReferencePool();
  const judge = async ({ contestant, setup, seconds }: PlannedRun): Promise<JudgedCase> => {
    if (contestant.program) return runCase(contestant.program, setup, { seconds, signal });
    const { problem, instance, seed, parameters } = setup;
    const order = {
      options: catalogOptions(experiment, options),
      exercise: contestant.exercise.id,
      instance,
      settings: { seed, parameters },
    };
    const solved = await pool.solve(order, signal);
    const judged = judgeOutput({ ...setup, algorithm: null }, problem.writeAnswer(solved.answer));
    return amended(judged, { seconds: solved.seconds });
  };

  const left = runs.filter((run) => !isDone(options, run));
  const total = runs.length;
  let done = total - left.length;
  const tell = (): void =>
    options.onProgress?.({ done, total, message: t("Runs: {done} of {total}", { done, total }) });
  const runOne = async (run: PlannedRun): Promise<void> => {
    signal?.throwIfAborted();
    const { verdict, message, objective, seconds } = (await judge(run)).report;
    const result: RunResult = { seed: run.setup.seed, verdict, message, objective, seconds };
    writeStored(resultFile(options, run), { format: storedFormat, result });
    done++;
    tell();
  };
  tell();
  await inParallel(left, runOne, options.parallel).finally(() => pool.close());
}

function effortOf(runs: readonly PlannedRun[], options: ExperimentOptions): Effort {
  const reused = runs.filter((run) => isDone(options, run)).length;
  return { ran: runs.length - reused, reused };
}

/** Does one part of the runs. Running the whole experiment afterwards merges the parts. */
export async function runExperimentShard(
  experiment: Experiment,
  options: ExperimentOptions,
  shard: Shard,
): Promise<Effort> {
  const all = (await settingsOf(experiment, options)).flatMap(({ runs }) => runs);
  const effort = effortOf(shardOf(all, shard), options);
  await runHere(experiment, shardOf(all, shard), options);
  return effort;
}

/** Does the runs that are missing and writes the results. The page comes first among the files. */
export async function runExperiment(
  experiment: Experiment,
  options: ExperimentOptions,
): Promise<Effort & { results: ExperimentResults; files: string[] }> {
  const { out, slurm, signal, onProgress } = options;
  const settings = await settingsOf(experiment, options);
  const work = settings.flatMap(({ runs }) => runs);
  const effort = effortOf(work, options);
  if (slurm) {
    await runJobArray({
      ...slurm,
      work,
      signal,
      folder: join(out, "slurm"),
      isDone: (run) => isDone(options, run),
      onProgress: (now) => onProgress?.({ ...now, message: describeClusterProgress(now) }),
    });
  } else {
    await runHere(experiment, work, options);
  }

  const read = (run: PlannedRun): RunResult =>
    readStored(resultFile(options, run), storedRunResult).result;
  const rows = settings.map((setting) =>
    rowOf(experiment.manifest, setting, setting.runs.map(read)),
  );
  const results = { format: storedFormat, title: titleOf(experiment), rows } as const;
  const files = Object.entries(outputs).map(([name, textOf]) => {
    writeAtomically(join(out, name), textOf(results));
    return resolve(out, name);
  });
  return { ...effort, results, files };
}
