import { t } from "@vscode/l10n";
import { headline } from "../model/wording";
import type { Roster } from "./lms/roster";
import type { ExerciseResult, Results, StudentResult } from "./results";

/** Its headers are English in every language, as scripts rely on them. */
export function gradeRows({ students }: Results): string[][] {
  const exercises = students[0].exercises.map(({ exercise }) => exercise);
  const yesNo = (value: boolean | null): string => (value === null ? "" : value ? "yes" : "no");
  return [
    ["id", "name", ...exercises, "score", "maxScore", "passed", "late", "notes"],
    ...students.map((student) => [
      student.id,
      student.name,
      ...student.exercises.map(({ score }) => String(score)),
      String(student.score),
      String(student.maxScore),
      yesNo(student.passed),
      student.late ? "yes" : "",
      student.notes.join(" "),
    ]),
  ];
}

function commentOn({ exercise, source, score, maxScore, cases }: ExerciseResult): string {
  const outcome = source === null ? t("No solver was found for it") : headline(cases);
  return `${exercise}: ${score}/${maxScore} (${outcome})`;
}

/** A student whose grading is not complete gets no mark rather than a low one. */
export function worksheetRows(roster: Roster, students: readonly StudentResult[]): string[][] {
  const byId = new Map(students.map((student) => [student.id, student]));
  return roster.worksheet.fill((row) => {
    const student = byId.get(roster.submissionOf.get(row) ?? "");
    if (!student?.complete) return undefined;
    const share = student.maxScore === 0 ? 0 : student.score / student.maxScore;
    return { share, comment: student.exercises.map(commentOn).join("\n") };
  });
}
