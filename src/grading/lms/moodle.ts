import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { plain, readMaximum, type Enrolled, type Worksheet } from "./worksheet";

/** "Participant 1234", in any language. */
const identifier = /^\p{L}[\p{L}\p{M} :/*-]*?(\d+)$/u;
const commentHeader = /feedback|comment|komment|coment|フィードバック|评语|評語|피드백/;
const submissionHeader = /submission|提出|abgabe|entrega|remis/;

const identifierHeader = /^identifier$/;

/** The header's position among the rows, or -1. */
export function moodleHeader(rows: readonly (readonly string[])[]): number {
  const named = rows.findIndex((row) => row.some((cell) => identifierHeader.test(plain(cell))));
  const first = rows.findIndex((row) => row.length >= 4 && identifier.test(plain(row[0])));
  return named >= 0 ? named : Math.max(first - 1, -1);
}

/**
 * Headers are in the site's language. In one that is not known here, the maximum is the last
 * column with one number all the way down, and the grade stands right before it.
 */
function gradeColumns(
  names: readonly string[],
  rows: readonly (readonly string[])[],
): { grade: number; maximum: number } {
  const grade = names.findIndex((name) => /^(grade|評点|評定)$/.test(name));
  const named = names.findIndex((name) => /^(maximum grade|最大評点)$/.test(name));
  const isUniform = (_: string, column: number): boolean =>
    /^\d[\d., ]*$/.test(plain(rows[0][column])) && rows.every((r) => r[column] === rows[0][column]);
  const maximum = named >= 0 ? named : names.findLastIndex(isUniform);
  if (grade >= 0 && (named >= 0 || maximum === grade + 1)) return { grade, maximum };
  if (grade < 0 && named < 0 && maximum >= 2) return { grade: maximum - 1, maximum };
  throw new UserError(
    t(
      "This worksheet lacks the column of the grade or of its maximum. The assignment must be graded by points, not by a scale.",
    ),
  );
}

/** Moodle shows a comment as HTML. */
function asHtml(comment: string): string {
  return comment.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("\n", "<br>");
}

export function moodleWorksheet(header: string[], rows: readonly string[][]): Worksheet {
  const names = header.map(plain);
  const { grade, maximum } = gradeColumns(names, rows);
  const comments = names.findLastIndex(
    (name, column) => column > maximum && commentHeader.test(name) && !submissionHeader.test(name),
  );
  const group = names.findIndex((name) => /^(group|groupe|gruppe|grupo|グループ)$/.test(name));

  const idColumn = Math.max(
    0,
    names.findIndex((name) => identifierHeader.test(name)),
  );
  // With blind marking the status follows the identifier at once, and there is no name.
  const status = (group < 0 ? grade : group) - 1;
  const nameColumn = names.includes("full name") ? names.indexOf("full name") : status > 1 ? 1 : 0;

  const students = rows.map((row) => {
    const id = identifier.exec(plain(row[idColumn]))?.[1];
    const write = readMaximum(row[maximum]);
    if (id === undefined || !write)
      throw new UserError(
        t('The row that starts with "{cell}" has no participant number or no maximum grade.', {
          cell: row[0],
        }),
      );
    const enrolled: Enrolled = {
      id,
      name: row[nameColumn].trim() || id,
      aliases: row.slice(2, status),
      group: group < 0 ? null : row[group],
    };
    return { row, enrolled, write };
  });

  return {
    lms: "moodle",
    enrolled: students.map(({ enrolled }) => enrolled),
    fill: (markOf) => [
      header,
      ...students.map(({ row, enrolled, write }) => {
        const mark = markOf(enrolled.id);
        if (!mark) return row;
        const graded = row.with(grade, write(mark.share));
        return comments < 0 ? graded : graded.with(comments, asHtml(mark.comment));
      }),
    ],
  };
}
