import { t } from "@vscode/l10n";
import type { JudgedCase } from "../judge/judged";
import { failsExercise, verdicts, type BuildReport, type CaseReport } from "../model/report";
import { verdictName } from "../model/wording";
import type { Assignment, Task } from "./assignment";
import { textOf } from "./intake/files";
import type { Solver } from "./intake/sources";
import type { Student } from "./intake/submissions";
import { recordsOf, type Conditions, type Entrant, type Job } from "./jobs";
import { readObstacle } from "./records";

export interface MarkedCase extends JudgedCase {
  readonly hidden: boolean;
}

export interface MarkedExercise {
  readonly task: Task;
  /** The version that counts; null where none was handed in. */
  readonly solver: Solver | null;
  readonly build: BuildReport | null;
  readonly cases: readonly MarkedCase[];
  readonly passed: boolean;
  readonly score: number;
  /** Why it could not be graded. For the instructor alone: it may quote a hidden instance. */
  readonly obstacle: string | null;
}

export interface MarkedStudent extends Student {
  readonly exercises: readonly MarkedExercise[];
  readonly score: number;
  readonly maxScore: number;
  /** By the pack's pass rule; null without one, or where it turns on what was not graded. */
  readonly passed: boolean | null;
  /** False where an obstacle may have cost marks. */
  readonly complete: boolean;
  readonly notes: readonly string[];
}

function rounded(points: number): number {
  return Math.round(points * 100) / 100;
}

/** Over the cases that have a gap to the best known value; null where none has. */
export function meanGap(reports: readonly Pick<CaseReport, "gap">[]): number | null {
  const gaps = reports.flatMap(({ gap }) => gap ?? []);
  return gaps.length === 0 ? null : rounded(gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length);
}

/** All that a student is told of the hidden cases: how many got each verdict. */
export function describeHidden(cases: readonly MarkedCase[]): string | null {
  const counts = verdicts.flatMap((verdict) => {
    const count = cases.filter(({ hidden, report }) => hidden && report.verdict === verdict).length;
    return count > 0 ? [`${verdictName(verdict)} × ${count}`] : [];
  });
  return counts.length > 0 ? t("Hidden cases: {counts}.", { counts: counts.join(", ") }) : null;
}

function shareNotFailing(reports: readonly CaseReport[]): number {
  return reports.filter((report) => !failsExercise(report)).length / Math.max(reports.length, 1);
}

function unmarked(task: Task): MarkedExercise {
  return { task, solver: null, build: null, cases: [], passed: false, score: 0, obstacle: null };
}

function markJob(job: Job, { out, partialCredit }: Conditions): MarkedExercise {
  const { task, solver } = job;
  const obstacle = readObstacle(out, job.key);
  const records = obstacle === null ? recordsOf(job, out) : null;
  if (!records)
    return { ...unmarked(task), solver, obstacle: obstacle ?? t("Its record is missing.") };
  const cases = job.batches.flatMap(({ cases, hidden }, batch) =>
    records[batch].cases.map(({ report, attempt }, index) => {
      return { report, attempt, hidden, instance: cases[index].instance };
    }),
  );
  const share = shareNotFailing(cases.map(({ report }) => report));
  const passed = share === 1;
  const score = rounded(task.exercise.points * (partialCredit ? share : Number(passed)));
  return { task, solver, build: records[0].build, cases, passed, score, obstacle: null };
}

function bestVersion(task: Task, versions: readonly MarkedExercise[]): MarkedExercise {
  const merit = ({ cases }: MarkedExercise): number =>
    cases.length === 0 ? -1 : shareNotFailing(cases.map(({ report }) => report));
  // Of two that fail alike, the one with feasible answers makes the more useful feedback.
  const feasible = ({ cases }: MarkedExercise): number =>
    cases.filter(
      ({ report }) => report.verdict === "not-the-algorithm" || report.verdict === "below-target",
    ).length;
  const ranked = versions.toSorted((a, b) => merit(b) - merit(a) || feasible(b) - feasible(a));
  const best = ranked.at(0) ?? unmarked(task);
  const obstacle = versions.find((version) => version.obstacle !== null)?.obstacle ?? null;
  return best.passed ? best : { ...best, obstacle };
}

function passRuleOutcome({ pack }: Assignment, marked: readonly MarkedExercise[]): boolean | null {
  if (!pack.passRule) return null;
  const idsOf = (list: readonly MarkedExercise[]): string[] => list.map((m) => m.task.exercise.id);
  if (pack.passRule.holds(new Set(idsOf(marked.filter(({ passed }) => passed))))) return true;
  const failed = idsOf(marked.filter(({ passed, obstacle }) => !passed && obstacle === null));
  const possible = pack.exercises.map(({ id }) => id).filter((id) => !failed.includes(id));
  return pack.passRule.holds(new Set(possible)) ? null : false;
}

/** A solver that relies on an edit of the boilerplate passes at home, and fails here. */
function boilerplateNote({ task, solver, passed }: MarkedExercise): string[] {
  const given = solver && task.given.get(solver.language)?.boilerplate.bytes;
  const copy = solver?.unusedBoilerplate;
  const words = (text: string): string => text.replace(/\s+/g, "");
  if (passed || !given || !copy || words(textOf(copy)) === words(given)) return [];
  return [
    t("{file} differs from the pack's, which was used in its place for {exercise}.", {
      file: copy.path,
      exercise: task.exercise.id,
    }),
  ];
}

export function markStudent(
  { jobs, ...student }: Entrant,
  assignment: Assignment,
  conditions: Conditions,
): MarkedStudent {
  const exercises = assignment.tasks.map((task, index) =>
    bestVersion(
      task,
      jobs[index].map((job) => markJob(job, conditions)),
    ),
  );
  return {
    ...student,
    notes: [...student.notes, ...exercises.flatMap(boilerplateNote)],
    exercises,
    score: rounded(exercises.reduce((sum, { score }) => sum + score, 0)),
    maxScore: rounded(exercises.reduce((sum, { task }) => sum + task.exercise.points, 0)),
    passed: passRuleOutcome(assignment, exercises),
    complete: exercises.every(({ obstacle }) => obstacle === null),
  };
}
