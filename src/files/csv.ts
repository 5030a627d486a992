import { t } from "@vscode/l10n";
import { CsvError, parse } from "csv-parse/sync";
import { UserError } from "../model/user-error";

/** The sign that parts the cells of this line: a tab, a semicolon or a comma. */
export function delimiterOf(line: string): string | undefined {
  const bare = line.replace(/"[^"]*"/g, "");
  const count = (sign: string): number => bare.split(sign).length - 1;
  return ["\t", ";", ","]
    .filter(count)
    .sort((a, b) => count(b) - count(a))
    .at(0);
}

/** Hands over each row that is not blank, with its line, and keeps none. */
export function eachCsvRow(
  text: string,
  delimiter: string,
  take: (cells: string[], line: number) => void,
): void {
  try {
    parse(text, {
      delimiter,
      bom: true,
      record_delimiter: ["\r\n", "\n", "\r"],
      skip_empty_lines: true,
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells, { lines }) => {
        if (cells.some((cell) => cell.trim() !== "")) take(cells, lines);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = typeof error.lines === "number" ? error.lines : undefined;
    throw new UserError(t("A quotation mark is opened and never closed."), { line });
  }
}

/** Cells may be parted by commas, semicolons or tabs. Blank rows are left out. */
export function readCsv(text: string): string[][] {
  const declared = /^\ufeff?sep=(.)\r?\n/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? delimiterOf(/^.*[,;\t].*$/m.exec(body)?.[0] ?? "") ?? ",";
  const rows: string[][] = [];
  eachCsvRow(body, delimiter, (cells) => rows.push(cells));
  return rows;
}
