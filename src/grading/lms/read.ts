import { t } from "@vscode/l10n";
import { isUtf8 } from "node:buffer";
import { readCsv } from "../../files/csv";
import { decodeText, readBytes } from "../../files/decode";
import { inFile, UserError } from "../../model/user-error";
import { canvasWorksheet, isCanvasHeader } from "./canvas";
import { moodleHeader, moodleWorksheet } from "./moodle";
import type { Worksheet } from "./worksheet";

/** The rows from the header on, all as wide as it. A short row is what a cut-off file ends in. */
function tableFrom(rows: readonly string[][], start: number): [string[], string[][]] {
  const width = rows[start].findLastIndex((cell) => cell.trim() !== "") + 1;
  const [header, ...body] = rows.slice(start).map((row) => {
    if (row.length >= width && row.slice(width).join("").trim() === "") return row.slice(0, width);
    throw new UserError(
      t('The row that starts with "{cell}" has {count} cells, but the header has {width}.', {
        cell: row[0],
        count: row.length,
        width,
      }),
    );
  });
  return [header, body];
}

function parseWorksheet(text: string, assignment: string | undefined): Worksheet {
  const rows = readCsv(text);
  const canvas = rows.findIndex(isCanvasHeader);
  if (canvas >= 0) return canvasWorksheet(...tableFrom(rows, canvas), assignment);
  const moodle = moodleHeader(rows);
  if (moodle >= 0 && moodle + 1 < rows.length) return moodleWorksheet(...tableFrom(rows, moodle));
  throw new UserError(
    t("This is neither Moodle's grading worksheet nor Canvas's gradebook export."),
  );
}

export function readWorksheet(path: string, assignment?: string): Worksheet {
  return inFile(path, () => {
    const bytes = readBytes(path);
    const worksheet = parseWorksheet(decodeText(bytes), assignment);
    const ids = worksheet.enrolled.map(({ id }) => id);
    const id = ids.find((candidate, index) => ids.indexOf(candidate) !== index);
    if (id !== undefined) throw new UserError(t("Two rows are for the student {id}.", { id }));
    if (isUtf8(bytes) || bytes.includes(0)) return worksheet;
    const warning = t(
      "The worksheet is not in UTF-8, so check that its names and headers came out right. The file as the LMS gave it is safest.",
    );
    return { ...worksheet, warning };
  });
}
