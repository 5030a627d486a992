import { isatty } from "node:tty";
import { createColors } from "picocolors";

export const colors = createColors(
  isatty(1) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
);

export function print(...lines: readonly string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Remarks go to standard error, so that standard output stays the result alone. */
export function remark(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Rewrites one line of progress, on a terminal only; empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Control characters in a solver's text would otherwise drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, "\n").replace(/(?![\n\t])\p{Cc}/gu, "?");
}

/** Colour codes take no columns, and Japanese characters take two. */
function widthOf(text: string): number {
  const bare = text.split("\x1b").reduce((all, part) => all + part.replace(/^\[\d+m/, ""));
  return bare.length + (bare.match(/[\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/g)?.length ?? 0);
}

/** `alignment` has an `l` or an `r` for each column. */
export function table(rows: readonly (readonly string[])[], alignment: string): string[] {
  const widths = Array.from(alignment, (_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row.at(column) ?? "")), 0),
  );
  const padded = (cell: string, column: number): string => {
    const space = " ".repeat(widths[column] - widthOf(cell));
    return alignment[column] === "r" ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}
