import { t } from "@vscode/l10n";
import type { ReportedLine, SolverOutput } from "../model/problem";
import { largestNumber } from "./counts";
import { NumberList, Rows } from "./rows";

const reportingWords = ["step", "snapshot", "curve", "move"];

export function readOutput(text: string): SolverOutput {
  const rows = new Rows(text);
  const numbers = new NumberList();
  let claimed = null;
  while (rows.next()) {
    if (rows.word === "value") claimed = rows.numbers.values[0];
    if (rows.word !== "") continue;
    if (rows.stray !== "" || rows.numbers.view().some((value) => Math.abs(value) > largestNumber)) {
      throw rows.refuse(t("The output holds no answer."));
    }
    for (const value of rows.numbers.view()) numbers.push(value);
  }
  return { numbers: numbers.view(), claimed, reported: readReported(text) };
}

export function readReported(text: string): ReportedLine[] {
  const rows = new Rows(text);
  const reported = [];
  while (rows.next()) {
    if (reportingWords.includes(rows.word) && rows.stray === "") {
      reported.push({ word: rows.word, values: rows.numbers.view().slice() });
    }
  }
  return reported;
}
