// Each batch's verdicts are one file, named by all that decides them. Resuming, regrading only
// what changed, and merging shards are then the same thing: running what has no file yet.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { formatField, parseStored, storedFormat } from "../files/stored";
import { writeAtomically } from "../files/write";
import type { JudgedCase, JudgedRun } from "../judge/judged";
import { reportSchema } from "../lab/report-schema";
import { attemptSchema, mostReportedLines } from "../lab/stored-run";
import type { Attempt } from "../model/algorithm";
import { failsExercise, type BuildReport, type CaseReport } from "../model/report";

export interface RecordedCase {
  readonly report: CaseReport;
  readonly attempt: Attempt;
  /** It ran with nothing beside it, so a time-out stands. */
  readonly alone: boolean;
}

export interface BatchRecord {
  readonly build: BuildReport | null;
  readonly cases: readonly RecordedCase[];
}

const recordSchema = z.object({
  format: formatField,
  report: reportSchema,
  runs: z.array(z.object({ attempt: attemptSchema, alone: z.boolean() })),
});

/** A class of broken solvers would otherwise fill the disk. Pictures find the violations again. */
const keptViolations = 20;
const keptLogCharacters = 4000;
const keptReportedNumbers = 200_000;

function shortened(log: string): string {
  const half = keptLogCharacters / 2;
  return log.length > keptLogCharacters ? `${log.slice(0, half)}\n…\n${log.slice(-half)}` : log;
}

export function recordedCase({ report, attempt }: JudgedCase, alone: boolean): RecordedCase {
  let numbers = 0;
  const reported = attempt.reported
    .slice(0, mostReportedLines)
    .filter(({ values }) => (numbers += values.length) <= keptReportedNumbers);
  const violations = report.violations.slice(0, keptViolations);
  return {
    report: { ...report, violations, log: shortened(report.log) },
    attempt: { ...attempt, reported },
    alone,
  };
}

export function recordOf({ report: { build }, cases }: JudgedRun): BatchRecord {
  return {
    build: build && { ...build, log: shortened(build.log) },
    cases: cases.map((judged) => recordedCase(judged, false)),
  };
}

export function recordsFolder(out: string): string {
  return join(out, ".algolab", "records");
}

/** A damaged record is a missing one: it can be made again. */
export function readRecord(out: string, key: string): BatchRecord | null {
  try {
    const text = readFileSync(join(recordsFolder(out), `${key}.json`), "utf8");
    const { report, runs } = parseStored(text, recordSchema);
    const cases = runs.map((run, index) => ({ ...run, report: report.cases[index] }));
    return { build: report.build, cases };
  } catch {
    return null;
  }
}

export function writeRecord(out: string, key: string, { build, cases }: BatchRecord): void {
  const reports = cases.map(({ report }) => report);
  const report = { exercise: null, passed: !reports.some(failsExercise), build, cases: reports };
  const runs = cases.map(({ attempt, alone }) => ({
    attempt: z.encode(attemptSchema, attempt),
    alone,
  }));
  const text = JSON.stringify({ format: storedFormat, report, runs });
  writeAtomically(join(recordsFolder(out), `${key}.json`), text);
}

/** Why a solver could not be graded here, such as a missing compiler. The next run tries again. */
export function readObstacle(out: string, key: string): string | null {
  const path = join(recordsFolder(out), `${key}.txt`);
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

export function writeObstacle(out: string, key: string, obstacle: string | null): void {
  const path = join(recordsFolder(out), `${key}.txt`);
  if (obstacle === null) rmSync(path, { force: true });
  else writeAtomically(path, obstacle);
}
