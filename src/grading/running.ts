import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { asUserError } from "../files/failure";
import { writeFolder } from "../files/write";
import type { JudgedRun } from "../judge/judged";
import { inParallel } from "../judge/parallel";
import { judgeProgram } from "../judge/run";
import { limits } from "../model/limits";
import { buildProgram } from "../run/build";
import type { Build } from "../run/program";
import type { Batch } from "./assignment";
import { doubtfulTimeOut, recordsOf, type Conditions, type Job } from "./jobs";
import { readRecord, recordedCase, recordOf, writeObstacle, writeRecord } from "./records";

export interface RunningProgress {
  /** `rerunning` is for time-outs, one at a time. */
  readonly stage: "running" | "rerunning";
  readonly done: number;
  readonly total: number;
}

export interface Running extends Conditions {
  /** How many solvers run at once. */
  readonly parallel?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: RunningProgress) => void;
}

type Judge = (batch: Pick<Batch, "cases" | "hidden">, parallel: number) => Promise<JudgedRun>;

/** For hidden cases: a right answer fails only by a memory check that the student has seen too. */
function unchecked({ report, program }: Build): Build {
  return { report, program: program && { ...program, checked: () => Promise.resolve(null) } };
}

/** Builds in a fresh folder that holds the student's sources and the pack's boilerplate alone. */
async function withJudge(
  { task, solver, key }: Job,
  { out, isolation, memoryChecks, signal }: Running,
  work: (judge: Judge) => Promise<void>,
): Promise<void> {
  const { language } = solver;
  const root = mkdtempSync(join(tmpdir(), "algolab-grade-"));
  const built = (): Promise<Build> => {
    const folder = join(root, "source");
    const boilerplate = task.given.get(language)?.boilerplate;
    writeFolder(folder, boilerplate ? [...solver.files, boilerplate] : solver.files);
    const request = { folder, buildFolder: join(root, "build"), recipe: { language } };
    return buildProgram({ ...request, isolation, sanitize: memoryChecks, signal });
  };
  try {
    const build = await built();
    const run = { exercise: task.exercise, language, signal, hurry: true, repeat: false };
    await work(({ cases, hidden }, parallel) =>
      judgeProgram({ ...run, build: hidden ? unchecked(build) : build, cases, parallel }),
    );
  } catch (error) {
    signal?.throwIfAborted();
    // Whatever one solver sets off, the rest of the class is still graded.
    writeObstacle(out, key, asUserError(error)?.message ?? String(error));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

async function runBatches(job: Job, running: Running, parallel: number): Promise<void> {
  const missing = job.batches.filter(({ key }) => readRecord(running.out, key) === null);
  if (missing.length === 0) return;
  await withJudge(job, running, async (judge) => {
    for (const batch of missing)
      writeRecord(running.out, batch.key, recordOf(await judge(batch, parallel)));
  });
}

function rerunAlone(job: Job, running: Running): Promise<void> {
  const { out, partialCredit } = running;
  return withJudge(job, running, async (judge) => {
    const records = recordsOf(job, out) ?? [];
    for (;;) {
      const next = doubtfulTimeOut(records, partialCredit);
      if (!next) return;
      const { key, cases, hidden } = job.batches[next.batch];
      const [judged] = (await judge({ cases: [cases[next.index]], hidden }, 1)).cases;
      const record = records[next.batch];
      const rerun = record.cases.with(next.index, recordedCase(judged, true));
      records[next.batch] = { ...record, cases: rerun };
      writeRecord(out, key, records[next.batch]);
    }
  });
}

/** As many as there are cores, unless solvers at their limit could then run the machine dry. */
function defaultWidth(): number {
  const fitting = Math.floor(totalmem() / (1.5 * limits.memoryBytes));
  return Math.max(1, Math.min(availableParallelism(), fitting));
}

/** Leaves every job finished: with its records, or with the obstacle that it met. */
export async function runJobs(jobs: readonly Job[], running: Running): Promise<void> {
  const { out, partialCredit, signal, onProgress } = running;
  const stage = async (
    name: RunningProgress["stage"],
    list: readonly Job[],
    width: number,
    work: (job: Job) => Promise<void>,
  ): Promise<void> => {
    const progress = { stage: name, done: 0, total: list.length };
    if (list.length > 0) onProgress?.({ ...progress });
    const step = async (job: Job): Promise<void> => {
      signal?.throwIfAborted();
      await work(job);
      progress.done++;
      onProgress?.({ ...progress });
    };
    await inParallel(list, step, width);
  };
  const width = running.parallel ?? defaultWidth();
  const casesAtOnce = Math.max(1, Math.floor(width / jobs.length));
  await stage("running", jobs, width, (job) => runBatches(job, running, casesAtOnce));
  const doubtful = jobs.filter((job) => doubtfulTimeOut(recordsOf(job, out) ?? [], partialCredit));
  await stage("rerunning", doubtful, 1, (job) => rerunAlone(job, running));
}
