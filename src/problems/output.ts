import { t } from "@vscode/l10n";
import { limits } from "../model/limits";
import type { ReportedLine, SolverOutput } from "../model/problem";
import { UserError } from "../model/user-error";
import { largestNumber } from "./counts";
import { nonNumber, plainCharacters, plainFields } from "./plain-text";
import { excerpt, NumberList, Rows } from "./rows";
import { readTsplibTour, tourSection } from "./tsp/tour-file";

const reportingWords = ["step", "snapshot", "curve", "move"];

function takeReported(rows: Rows, reported: ReportedLine[]): boolean {
  if (!reportingWords.includes(rows.word)) return false;
  // An endless loop that reports its steps would otherwise fill the memory.
  if (rows.stray === "" && reported.length < limits.elements) {
    reported.push({ word: rows.word, values: rows.numbers.copy() });
  }
  return true;
}

/** The rows of an output, quoted as they were printed, with their commas. */
class OutputRows extends Rows {
  constructor(
    plain: string,
    private readonly printed: string,
  ) {
    super(plain);
  }

  override quote(): string {
    return excerpt(this.printed.split("\n", this.line).at(-1)?.trim() ?? "");
  }
}

function notANumber(rows: Rows, field: string): UserError {
  const holes = { text: rows.quote(), field: excerpt(field) };
  if (nonNumber.test(field)) {
    return rows.refuse(
      t(
        'In "{text}", {field} is not a number. Look for a division by zero or a value that was never set.',
        holes,
      ),
    );
  }
  return rows.refuse(
    t(
      'In "{text}", "{field}" is not a number. Print only numbers, with spaces between them.',
      holes,
    ),
  );
}

function takeNumbers(rows: Rows, numbers: NumberList): void {
  if (rows.stray !== "") throw notANumber(rows, rows.stray);
  const { values, length } = rows.numbers;
  for (let index = 0; index < length; index++) {
    if (Math.abs(values[index]) > largestNumber) {
      throw rows.refuse(
        t("{value} is too large for an answer. Look for a value that was never set.", {
          value: values[index],
        }),
      );
    }
    numbers.push(values[index]);
  }
}

/** The number of a `value V` line, or null where the line is a remark such as "value of x". */
function readClaim(rows: Rows): number | null {
  if (rows.numbers.length > 0) return rows.numbers.values[0];
  if (nonNumber.test(rows.stray)) throw notANumber(rows, rows.stray);
  return null;
}

/** A remark has words or is a mere rule; "[3" and "12abc" are numbers gone wrong. */
function checkRemark(rows: Rows): void {
  const { word } = rows;
  const garbled = /^[-+.]?\d/.test(word) || (/\d/.test(word) && !/\p{L}/u.test(rows.content()));
  if (garbled || nonNumber.test(word)) throw notANumber(rows, rows.content().split(/\s/, 1)[0]);
}

/** Node colours the numbers that it prints wherever FORCE_COLOR is set, as it often is in CI. */
function withoutColors(text: string): string {
  return text.includes("\x1b") ? text.replace(/\p{Cc}\[[\d;]*m/gu, "") : text;
}

/** What a solver printed, or an answer file: the protocol's text, or a TSPLIB tour. */
export function readOutput(given: string): SolverOutput {
  const printed = plainCharacters(withoutColors(given));
  const text = plainFields(printed);
  if (tourSection.test(text)) return { numbers: readTsplibTour(text), claimed: null, reported: [] };
  const rows = new OutputRows(text, printed);
  const numbers = new NumberList();
  const reported: ReportedLine[] = [];
  let claimed = null;
  let remark: { line: number; text: string } | undefined;
  while (rows.next()) {
    if (rows.word === "") takeNumbers(rows, numbers);
    else if (rows.word === "value") claimed = readClaim(rows) ?? claimed;
    else if (!takeReported(rows, reported)) {
      checkRemark(rows);
      remark ??= { line: rows.line, text: rows.quote() };
    }
  }
  if (numbers.length === 0 && remark) {
    const reason = t(
      '"{text}" does not start with a number, so it is no part of the answer, and no other line holds one.',
      { text: remark.text },
    );
    throw new UserError(reason, { line: remark.line });
  }
  return { numbers: numbers.copy(), claimed, reported };
}

/** The reported lines of any output, even one that is cut off or broken. */
export function readReported(text: string): ReportedLine[] {
  const rows = new Rows(text);
  const reported: ReportedLine[] = [];
  while (rows.next()) takeReported(rows, reported);
  return reported;
}
