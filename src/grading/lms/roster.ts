import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import type { Intake, Submission } from "../intake/submissions";
import { plain, type Enrolled, type Worksheet } from "./worksheet";

export interface Roster {
  readonly worksheet: Worksheet;
  /** The submissions under the worksheet's names, and an empty one for each absent student. */
  readonly submissions: readonly Submission[];
  /** From a row's id to that of the submission whose mark it gets. */
  readonly submissionOf: ReadonlyMap<string, string>;
}

/** An LMS leaves underscores and signs out of the names in its zip. */
function letters(name: string): string {
  return plain(name).replace(/[^\p{L}\p{N}]/gu, "");
}

function rowsOf(submission: Submission, intake: Intake, { enrolled }: Worksheet): Enrolled[] {
  if (intake.layout === "folders") {
    const rows = enrolled.filter(({ id, name, aliases }) =>
      [id, name, ...aliases, ...aliases.map((alias) => alias.split("@")[0])]
        .map(plain)
        .includes(plain(submission.id)),
    );
    return rows.length === 1 ? rows : [];
  }
  // A group's number is from another sequence than a participant's, and may equal one.
  const members = enrolled.filter(
    ({ group }) => group && letters(group) === letters(submission.name),
  );
  return members.length > 0 ? members : enrolled.filter(({ id }) => id === submission.id);
}

export function matchRoster(intake: Intake, worksheet: Worksheet): Roster {
  const matches = intake.submissions.map((submission) => ({
    submission,
    rows: rowsOf(submission, intake, worksheet),
  }));
  const claims = matches.flatMap(({ rows }) => rows);
  if (claims.length === 0 || (intake.layout !== "folders" && intake.layout !== worksheet.lms))
    throw new UserError(
      t("No submission belongs to a student of this worksheet. Is it for the same assignment?"),
    );
  const isSole = (row: Enrolled): boolean => claims.indexOf(row) === claims.lastIndexOf(row);
  const submissionOf = new Map<string, string>();
  const present = matches.map(({ submission, rows }) => {
    for (const row of rows.filter(isSole)) submissionOf.set(row.id, submission.id);
    if (rows.length > 0 && rows.every(isSole))
      return rows.length === 1 ? { ...submission, name: rows[0].name } : submission;
    const note = t("No single row of the worksheet is this student's, so the grade is not in it.");
    return { ...submission, notes: [...submission.notes, note] };
  });
  const taken = new Set(present.map(({ id }) => id));
  const absent = worksheet.enrolled
    .filter((row) => !claims.includes(row))
    .map(({ id, name }) => ({
      id: taken.has(id) ? `${id} ${name}` : id,
      name,
      late: false,
      files: [],
      others: [],
      notes: [t("Nothing was handed in. The worksheet's row is left as it was.")],
    }));
  return { worksheet, submissions: [...present, ...absent], submissionOf };
}
