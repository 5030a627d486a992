import { t } from "@vscode/l10n";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { describeClusterProgress, runJobArray } from "../cluster/job-array";
import type { ClusterProgress, JobArray } from "../cluster/job-array";
import { shardOf, type Shard } from "../cluster/shards";
import { UserError } from "../model/user-error";
import { sandboxProblem } from "../run/sandbox";
import { openAssignment, type Assignment, type AssignmentOptions } from "./assignment";
import { exercisesNamedBy } from "./intake/naming";
import { readSubmissions, type Intake } from "./intake/submissions";
import { distinctJobs, entrantOf, isFinished, type Conditions, type Job } from "./jobs";
import { newCanvasWorksheet } from "./lms/canvas";
import { readWorksheet } from "./lms/read";
import { matchRoster, type Roster } from "./lms/roster";
import { claimFolder, publish, type GradedClass, type Published } from "./publish";
import { writeObstacle } from "./records";
import { runJobs, type RunningProgress } from "./running";

export type GradingProgress =
  | RunningProgress
  | ({ readonly stage: "cluster" } & ClusterProgress)
  | { readonly stage: "writing"; readonly done: number; readonly total: number };

export interface GradingOptions extends AssignmentOptions {
  /** A folder with a folder for each student, or an LMS's zip. */
  readonly submissions: string;
  readonly out: string;
  /** Moodle's grading worksheet or Canvas's gradebook export, to be filled in. */
  readonly worksheet?: string;
  /** Which of a Canvas gradebook's assignments gets the grades. */
  readonly assignment?: string;
  /** False runs the students' programs with the user's own rights. */
  readonly sandbox?: boolean;
  readonly memoryChecks?: boolean;
  readonly partialCredit?: boolean;
  readonly parallel?: number;
  readonly slurm?: Pick<JobArray<Job>, "command" | "shards" | "sbatchOptions">;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: GradingProgress) => void;
}

/** How many different solvers were run now, and how many had their verdicts from earlier. */
export interface Effort {
  readonly ran: number;
  readonly reused: number;
}

function rosterOf(intake: Intake, { tasks }: Assignment, options: GradingOptions): Roster | null {
  if (options.worksheet !== undefined)
    return matchRoster(intake, readWorksheet(options.worksheet, options.assignment));
  // Anonymous grading gives ids that Canvas's import does not know.
  const known = intake.submissions.every(({ id, name }) => name !== "anon" && /^\d+$/.test(id));
  if (intake.layout !== "canvas" || !known) return null;
  const points = tasks.reduce((sum, { exercise }) => sum + exercise.points, 0);
  return matchRoster(intake, newCanvasWorksheet(intake.submissions, points));
}

function openClass(options: GradingOptions): GradedClass {
  const assignment = openAssignment(options);
  const conditions: Conditions = {
    out: resolve(options.out),
    isolation: options.sandbox === false ? undefined : "sandbox",
    memoryChecks: options.memoryChecks ?? true,
    partialCredit: options.partialCredit ?? false,
  };
  const ours = [conditions.out, assignment.pack.folder]
    .map((folder) => relative(options.submissions, folder))
    .filter((path) => !isAbsolute(path))
    .map((path) => `${path.replaceAll(sep, "/")}/`);
  if (ours[0] === "/") throw new UserError(t("The results need a folder of their own."));
  const intake = readSubmissions(
    options.submissions,
    (name) =>
      assignment.course.some(({ track }) => track === name) ||
      exercisesNamedBy(name, assignment.course).length > 0,
    (path) => ours.some((folder) => path.startsWith(folder)),
  );
  const roster = rosterOf(intake, assignment, options);
  const entrants = (roster ?? intake).submissions.map((submission) =>
    entrantOf(submission, assignment, conditions),
  );
  claimFolder(conditions.out);
  return { assignment, conditions, intake, roster, entrants };
}

async function finish(
  jobs: readonly Job[],
  conditions: Conditions,
  { slurm, parallel, signal, onProgress }: GradingOptions,
): Promise<Effort> {
  for (const { key } of jobs) writeObstacle(conditions.out, key, null);
  const isDone = (job: Job): boolean => isFinished(job, conditions);
  const open = jobs.filter((job) => !isDone(job));
  const effort = { ran: open.length, reused: jobs.length - open.length };
  if (open.length === 0) return effort;
  if (slurm) {
    await runJobArray({
      ...slurm,
      work: jobs,
      isDone,
      folder: join(conditions.out, ".algolab", "slurm"),
      signal,
      onProgress: (progress) => onProgress?.({ stage: "cluster", ...progress }),
    });
    return effort;
  }
  const problem = conditions.isolation ? await sandboxProblem() : null;
  if (problem !== null)
    throw new UserError(
      t("{problem} To run the students' programs with your own rights instead, add --no-sandbox.", {
        problem,
      }),
    );
  await runJobs(open, { ...conditions, parallel, signal, onProgress });
  return effort;
}

/** Grades a class and writes every result under `out`. Cancelled or killed, it resumes. */
export async function gradeClass(options: GradingOptions): Promise<Published & Effort> {
  const graded = openClass(options);
  const effort = await finish(distinctJobs(graded.entrants), graded.conditions, options);
  const published = await publish(graded, options.signal, (done) =>
    options.onProgress?.({ stage: "writing", done, total: graded.entrants.length }),
  );
  return { ...published, ...effort };
}

/** Runs a part of the class and stores its verdicts, which `gradeClass` then finds. */
export function gradeShard(options: GradingOptions, shard: Shard): Promise<Effort> {
  const { entrants, conditions } = openClass(options);
  return finish(shardOf(distinctJobs(entrants), shard), conditions, options);
}

export function describeProgress(progress: GradingProgress): string {
  const { done, total } = progress;
  switch (progress.stage) {
    case "running":
      return t("Running solvers: {done} of {total}", { done, total });
    case "rerunning":
      return t("Running time-outs again, alone: {done} of {total}", { done, total });
    case "cluster":
      return describeClusterProgress(progress);
    case "writing":
      return t("Writing pages: {done} of {total} students", { done, total });
  }
}
