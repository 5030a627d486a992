import { t } from "@vscode/l10n";
import type { Answer } from "../../model/problem";
import { checkMagnitude, checkSize, firstRow, miscounted, readPairs } from "../counts";
import { Rows } from "../rows";
import { describeItems, type PackingInstance } from "./instance";

export function readPackingInput(text: string): PackingInstance {
  const rows = new Rows(text);
  firstRow(rows);
  const [size, width] = rows.expect(2, "n W");
  const { line } = rows;
  checkSize(size, line);
  checkLength(width, rows);
  const [widths, heights] = readPairs(rows, "w h", (length) => {
    checkLength(length, rows);
    if (rows.numbers.values[0] > width) throw rows.refuse(tooWide(rows.numbers.values[0], width));
  });
  if (widths.length !== size) throw miscounted(describeItems, size, widths.length, line);
  return { problem: "packing", size, width, widths, heights };
}

function checkLength(length: number, rows: Rows): void {
  checkMagnitude(length, rows);
  if (Number.isInteger(length) && length > 0) return;
  throw rows.refuse(t("A size must be a whole number above 0, but this is {length}.", { length }));
}

export function tooWide(item: number, strip: number): string {
  return t("An item {item} wide does not fit the strip, which is {strip} wide.", { item, strip });
}

export function writePackingInput({ size, width, widths, heights }: PackingInstance): string {
  const lines = [`${size} ${width}`];
  for (let item = 0; item < size; item++) lines.push(`${widths[item]} ${heights[item]}`);
  return `${lines.join("\n")}\n`;
}

export function writePositions(answer: Answer): string {
  const lines = [];
  for (let at = 0; at + 1 < answer.length; at += 2) lines.push(`${answer[at]} ${answer[at + 1]}\n`);
  return lines.join("");
}
