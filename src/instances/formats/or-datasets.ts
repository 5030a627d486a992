import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { checkDemand, ItemList } from "./items";
import type { Reading } from "./reading";

// Checked by plain tests: loading a schema library would slow the reading of every other format.

function field(record: unknown, name: string): unknown {
  if (typeof record !== "object" || record === null) return undefined;
  const entries: [string, unknown][] = Object.entries(record);
  return entries.find(([key]) => key.trim().toLowerCase() === name.toLowerCase())?.[1];
}

function list(record: unknown, name: string): unknown[] {
  const value = field(record, name);
  if (Array.isArray(value) && value.length > 0) return value;
  throw new UserError(t('A packing in JSON needs a list "{name}" that is not empty.', { name }));
}

function number(record: unknown, name: string, path: string): number {
  const value = field(record, name);
  if (typeof value === "number") return value;
  if (typeof value === "string" && /^\s*\d+(\.\d+)?\s*$/.test(value)) return Number(value);
  throw new UserError(t("{path} must be a number.", { path: `${path}.${name}` }));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^[ \t]*#.*$/gm, ""));
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const cutOff = !text.trimEnd().endsWith("}");
    const line = text.slice(0, position ? Number(position) : undefined).split("\n").length;
    const place = position !== undefined || cutOff ? { line } : {};
    throw new UserError(t("The JSON is broken or cut off."), place);
  }
}

/** The JSON of OR-Datasets, whose one object is the strip. */
export function readOrDatasets(text: string): Reading {
  const document = parseJson(text);
  const widths = list(document, "Objects").map((sheet, index) =>
    number(sheet, "Length", `Objects[${index}]`),
  );
  if (new Set(widths).size > 1) {
    throw new UserError(t("The file has sheets of several widths, which is another problem."));
  }
  const items = new ItemList(widths[0]);
  list(document, "Items").forEach((item, index) => {
    const path = `Items[${index}]`;
    const copies = field(item, "Demand") === undefined ? 1 : number(item, "Demand", path);
    const [width, height] = [number(item, "Length", path), number(item, "Height", path)];
    try {
      items.add(width, height, checkDemand(copies));
    } catch (error) {
      throw error instanceof UserError ? new UserError(`${path}: ${error.reason}`) : error;
    }
  });
  return items.finish();
}
