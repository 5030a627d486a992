import { version } from "../../package.json";
import { digestOf } from "../files/tree";
import { timeLimit } from "../judge/setup";
import { currentLocale } from "../model/locale";
import { failsExercise } from "../model/report";
import type { BuildRequest } from "../run/build";
import type { Assignment, Batch, Task } from "./assignment";
import { placeFiles } from "./intake/placing";
import type { Solver } from "./intake/sources";
import type { Student, Submission } from "./intake/submissions";
import { readObstacle, readRecord, type BatchRecord } from "./records";

export interface Conditions {
  /** The folder of the results, which holds the records too. */
  readonly out: string;
  readonly isolation: BuildRequest["isolation"];
  readonly memoryChecks: boolean;
  /** Every case earns its share of the points, in place of all or nothing. */
  readonly partialCredit: boolean;
}

/** One solver to judge. Students who hand in the same bytes share it. */
export interface Job {
  readonly key: string;
  readonly task: Task;
  readonly solver: Solver;
  readonly batches: readonly (Batch & { readonly key: string })[];
}

export interface Entrant extends Student {
  readonly notes: readonly string[];
  /** For each task, a job for each version. */
  readonly jobs: readonly (readonly Job[])[];
}

function jobOf(task: Task, solver: Solver, { isolation, memoryChecks }: Conditions): Job {
  const { exercise, given } = task;
  const { language, files } = solver;
  const settings = [version, currentLocale(), isolation, memoryChecks, exercise.id, language];
  const key = digestOf(
    JSON.stringify([...settings, timeLimit(exercise, language)]),
    given.get(language)?.boilerplate.bytes ?? "",
    ...files.flatMap(({ path, bytes }) => [path, bytes]),
  );
  const batches = task.batches.map((batch) => ({ ...batch, key: digestOf(key, batch.digest) }));
  return { key, task, solver, batches };
}

export function entrantOf(
  submission: Submission,
  { tasks, course }: Assignment,
  conditions: Conditions,
): Entrant {
  const { id, name, late } = submission;
  const graded = tasks.map(({ exercise }) => exercise.id);
  const { versions, notes } = placeFiles(submission, graded, course);
  const jobs = tasks.map((task) =>
    (versions.get(task.exercise.id) ?? []).map((solver) => jobOf(task, solver, conditions)),
  );
  return { id, name, late, notes, jobs };
}

/** In an order that every machine arrives at, so that shards neither overlap nor leave gaps. */
export function distinctJobs(entrants: readonly Entrant[]): Job[] {
  const jobs = new Map(entrants.flatMap(({ jobs }) => jobs.flat()).map((job) => [job.key, job]));
  return [...jobs.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** One for each batch, or null while any is missing. */
export function recordsOf(job: Job, out: string): BatchRecord[] | null {
  const records = job.batches.map(({ key }) => readRecord(out, key));
  return records.every((record) => record !== null) ? records : null;
}

/** The smallest case whose time-out would cost marks, and might be the fault of the load. */
export function doubtfulTimeOut(
  records: readonly BatchRecord[],
  partialCredit: boolean,
): { batch: number; index: number } | null {
  const failures = records
    .flatMap(({ cases }, batch) => cases.map((recorded, index) => ({ ...recorded, batch, index })))
    .filter(({ report }) => failsExercise(report));
  const doubtful = failures.filter(({ report, alone }) => report.verdict === "timed-out" && !alone);
  if (!partialCredit && doubtful.length < failures.length) return null;
  return doubtful.sort((a, b) => a.report.size - b.report.size).at(0) ?? null;
}

export function isFinished(job: Job, { out, partialCredit }: Conditions): boolean {
  if (readObstacle(out, job.key) !== null) return true;
  const records = recordsOf(job, out);
  return records !== null && doubtfulTimeOut(records, partialCredit) === null;
}
