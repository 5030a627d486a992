import { t } from "@vscode/l10n";
import type { Language } from "../model/language";
import type { CaseReport, Report } from "../model/report";
import type { Layout } from "./intake/submissions";
import type { MarkedStudent } from "./marking";

export const resultsFile = "results.json";

export interface CaseResult extends CaseReport {
  readonly hidden: boolean;
}

export interface ExerciseResult extends Report {
  readonly exercise: string;
  readonly score: number;
  readonly maxScore: number;
  /** The file that counts, by its path in the submission; null where there was none. */
  readonly source: string | null;
  readonly language: Language | null;
  /** The viewer on all its cases. Like every page here, relative to the results' folder. */
  readonly page: string | null;
  readonly cases: readonly CaseResult[];
}

export interface StudentResult extends Omit<MarkedStudent, "exercises"> {
  readonly feedback: string;
  readonly exercises: readonly ExerciseResult[];
}

export interface SimilarPair {
  readonly students: readonly [string, string];
  readonly exercise: string;
  readonly similarity: number;
  /** The names of the cases on which both give the same unusual wrong answer. */
  readonly sameWrongAnswers: readonly string[];
  readonly page: string;
}

/** What results.json holds. */
export interface Results {
  readonly format: 1;
  readonly pack: { readonly id: string; readonly version: string | null; readonly title: string };
  readonly passRule: string | null;
  readonly layout: Layout;
  readonly sandboxed: boolean;
  readonly students: readonly StudentResult[];
  readonly similar: readonly SimilarPair[];
  /** What the instructor should know about the class as a whole. */
  readonly notes: readonly string[];
}

export function studentResult(
  { exercises, ...student }: MarkedStudent,
  feedback: string,
  pages: readonly (string | null)[],
): StudentResult {
  const obstacles = exercises.flatMap(({ task, obstacle: cause }) =>
    cause === null
      ? []
      : t("{exercise} could not be graded yet. {cause}", { exercise: task.exercise.id, cause }),
  );
  return {
    ...student,
    notes: [...student.notes, ...obstacles],
    feedback,
    exercises: exercises.map(({ task, passed, score, solver, build, cases }, index) => ({
      exercise: task.exercise.id,
      passed,
      score,
      maxScore: task.exercise.points,
      source: solver?.path ?? null,
      language: solver?.language ?? null,
      page: pages[index],
      build,
      cases: cases.map(({ report, hidden }) => ({ ...report, hidden })),
    })),
  };
}
