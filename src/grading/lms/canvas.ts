import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { plain, readMaximum, type Enrolled, type Worksheet } from "./worksheet";

/** Canvas's importer wants these in English whatever the site's language. */
const studentHeader =
  /^(student|lastname|firstname|id|sis user id|sis login id|integration id|root account|section)$/;

export function isCanvasHeader(row: readonly string[]): boolean {
  const names = row.map(plain);
  return names.includes("id") && (names.includes("student") || names.includes("lastname"));
}

/** An assignment's header is its title and, in brackets, its number. */
function assignmentColumn(header: readonly string[], wanted: string | undefined): number {
  const assignments = header.flatMap((name, column) => {
    const match = /^(.*?) ?\((\d+)\)$/.exec(plain(name));
    return match ? [{ name, column, keys: [...match] }] : [];
  });
  const chosen = assignments.filter(({ keys }) => !wanted || keys.includes(plain(wanted)));
  if (chosen.length === 1) return chosen[0].column;
  if (assignments.length === 0)
    throw new UserError(
      t("This gradebook has no assignment. Publish it in Canvas and export again."),
    );
  throw new UserError(
    t("Say which assignment gets the grades, with --assignment and one of: {names}.", {
      names: assignments.map(({ name }) => name).join(", "),
    }),
  );
}

/** Keeps only the one assignment, so that uploading cannot undo later changes to the others. */
export function canvasWorksheet(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  assignment: string | undefined,
): Worksheet {
  const names = header.map(plain);
  const column = assignmentColumn(header, assignment);
  const cell = (row: readonly string[], name: string): string => row[names.indexOf(name)] ?? "";
  const kept = (row: readonly string[], grade = row[column]): string[] => [
    ...row.filter((_, index) => studentHeader.test(names[index])),
    grade,
  ];
  const idOf = (row: readonly string[]): string => plain(cell(row, "id")).replace(/[.,]0+$/, "");
  const possible = rows.find((row) => row.some((text) => plain(text) === "points possible"));
  const write = possible && readMaximum(possible[column]);
  if (!write)
    throw new UserError(
      t('The row "Points Possible" gives no number for {name}.', { name: header[column] }),
    );

  const students = rows.filter((row) => row !== possible && idOf(row) !== "");
  const enrolled = students.map((row): Enrolled => {
    const name = cell(row, "student") || `${cell(row, "lastname")}, ${cell(row, "firstname")}`;
    if (!/^\d+$/.test(idOf(row)))
      throw new UserError(
        t('{name} has the ID "{id}", which is no number.', { name, id: idOf(row) }),
      );
    const aliases = [cell(row, "sis user id"), cell(row, "sis login id")];
    return { id: idOf(row), name: name.trim(), aliases, group: null };
  });
  return {
    lms: "canvas",
    enrolled,
    fill: (markOf) => [
      kept(header),
      kept(possible),
      ...students.map((row) => {
        const excused = plain(row[column]) === "ex";
        const mark = excused ? undefined : markOf(idOf(row));
        return kept(row, mark && write(mark.share));
      }),
    ],
  };
}

/** For a class whose gradebook was not given: Canvas asks which assignment the column is. */
export function newCanvasWorksheet(
  students: readonly { readonly id: string; readonly name: string }[],
  points: number,
): Worksheet {
  return canvasWorksheet(
    ["Student", "ID", "Section", "AlgoLab (0)"],
    [
      ["Points Possible", "", "", points.toFixed(2)],
      ...students.map(({ id, name }) => [name, id, "", ""]),
    ],
    undefined,
  );
}
