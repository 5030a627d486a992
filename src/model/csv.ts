export type Cell = string | number | null | undefined;

/** A spreadsheet runs a cell that starts with one of these signs, unless an apostrophe leads. */
function asText(cell: string): string {
  const harmless = /^-$|^[-+]?\d+([.,]\d+)?%?$/.test(cell);
  return !harmless && /^\s*[-=+@＝＋－＠]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
}

function written(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // In some countries a spreadsheet parts cells at semicolons.
  return /[",;\t\r\n]/.test(cell) ? `"${asText(cell).replace(/"/g, '""')}"` : asText(cell);
}

/** With the byte-order mark that makes Excel read UTF-8. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(written).join(",")}\r\n`).join("")}`;
}
