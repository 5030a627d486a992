import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { doubtfulPoints } from "../../problems/notation";
import { nonNumber, plainFields } from "../../problems/plain-text";
import { Rows } from "../../problems/rows";
import { metrics } from "../../problems/tsp/instance";
import { readBareNumbers } from "./bare-numbers";
import { readColumns } from "./columns";
import { dimacsHeader, dimacsMark, readDimacs } from "./dimacs";
import { readOrDatasets } from "./or-datasets";
import { findHeading } from "./table";
import { withNotes, type FormatReading } from "./reading";
import { readTsplib, tsplibMark } from "./tsplib";

/** Every format shows what it is within this many characters. */
const headLength = 50_000;

/** Words, perhaps after a number as in "2024 lab data"; "52 real" is a header. */
function isTitle(rows: Rows): boolean {
  if (rows.word !== "" || rows.stray === "") return rows.word !== "";
  return (
    rows.numbers.length === 1 &&
    !metrics.some((metric) => metric === rows.stray.toLowerCase()) &&
    /\p{L}\s+\S|\P{ASCII}/u.test(rows.content())
  );
}

/** Blanks the lines of words before the first number, and a closing "EOF". */
function withoutTitle(text: string): { text: string; notes: string[] } {
  const rows = new Rows(text);
  const notes = [];
  let title: UserError | undefined;
  let found;
  let hasPairs = false;
  while ((found = rows.next()) && isTitle(rows)) {
    const holes = { line: rows.line, text: rows.quote() };
    if (nonNumber.test(rows.word))
      throw rows.refuse(t('Line {line}, "{text}", starts with a broken number.', holes));
    title ??= rows.refuse(t('No instance format starts with a line like "{text}".', holes));
    hasPairs ||= rows.numbers.length > 1;
    // A word before numbers may be a damaged row, so dropping it is worth a remark.
    if (rows.numbers.length > 0 && notes.length < 3) {
      notes.push(t('Line {line}, "{text}", was taken for a title.', holes));
    }
  }
  if (!found && title) {
    if (!hasPairs) throw title;
    const hint = t("A table needs the headings x and y, width and height, or u and v.");
    throw new UserError(`${title.reason} ${hint}`, title.place);
  }
  const body = title ? "\n".repeat(rows.line - 1) + rows.rest() : text;
  const closing = /\n[ \t]*(eof|end)\s*$/i.exec(body.slice(-100));
  return { text: closing ? body.slice(0, -closing[0].length) : body, notes };
}

/** Reads a text of plain characters in whichever format it has. */
export function readAnyFormat(text: string, problem?: string, layout?: string): FormatReading {
  const head = text.slice(0, headLength);
  if (head.includes("\0") || head.startsWith("PK\x03\x04")) {
    throw new UserError(
      t(
        'This is not a text file. Save a spreadsheet as CSV; add an archive with "algolab import".',
      ),
    );
  }
  if (/^(\{\\rtf|#PDF-)/.test(head)) {
    throw new UserError(t("This is a rich text or PDF document. Save its numbers as plain text."));
  }
  if (/^\s*<[!?a-z]/i.test(head)) {
    throw new UserError(t("This is a web page or XML, not an instance file."), { line: 1 });
  }
  if (/^\s*\{/.test(head.replace(/^[ \t]*#.*$/gm, ""))) {
    return { ...readOrDatasets(text), format: "OR-Datasets" };
  }
  if (tsplibMark.test(head)) return { ...readTsplib(plainFields(text)), format: "TSPLIB" };
  const mayBeTable = layout === undefined && !dimacsHeader.test(head);
  const heading = mayBeTable ? findHeading(head, problem) : null;
  if (heading) {
    return { ...withNotes(readColumns(text, heading), doubtfulPoints(head)), format: "CSV" };
  }
  if (dimacsMark.test(head)) return { ...readDimacs(plainFields(text)), format: "DIMACS" };
  const bare = withoutTitle(plainFields(text));
  const reading = readBareNumbers(bare.text, problem, layout);
  return withNotes(reading, [...bare.notes, ...doubtfulPoints(head)]);
}
