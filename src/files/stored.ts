import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import * as z from "zod/mini";
import { inFile, UserError } from "../model/user-error";
import { readTextFile } from "./decode";
import { parseLeniently } from "./lenient-json";
import { describeIssue } from "./schema-issue";
import { writeAtomically } from "./write";

/** The version of every format that this release stores. */
export const storedFormat = 1;
export const formatField = z.literal(storedFormat);

const versioned = z.object({ format: z.number() });

function refuseNewer(value: unknown): void {
  const format = versioned.safeParse(value).data?.format ?? storedFormat;
  if (format <= storedFormat) return;
  throw new UserError(
    t(
      "This file has format {format}, from a newer AlgoLab; this one reads format {known}. Update AlgoLab. The file was not changed.",
      { format, known: storedFormat },
    ),
  );
}

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function countNames(json: string): number {
  return json.match(/"\s*:/g)?.length ?? 0;
}

export function parseStored<T>(text: string, schema: z.ZodMiniType<T>): T {
  const plain = parseStrictly(text);
  refuseNewer(plain);
  const quick = schema.safeParse(plain);
  // JSON.parse keeps only the last of two fields with one name, which counting names reveals.
  if (quick.success && countNames(text) === countNames(JSON.stringify(plain))) return quick.data;

  const { value, lineOf } = parseLeniently(text, schema);
  refuseNewer(value);
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const { path, reason } = describeIssue(result.error.issues[0]);
  throw new UserError(reason, { line: lineOf(path) });
}

/** Reads a JSON file that AlgoLab or a person wrote, and refuses one of a newer format. */
export function readStored<T>(path: string, schema: z.ZodMiniType<T>): T {
  return inFile(path, () => parseStored(readTextFile(path), schema));
}

export function writeStored(path: string, value: object): void {
  writeAtomically(path, `${JSON.stringify(value, null, 2)}\n`);
}

/** To call before replacing a stored file: one of a newer format must stay as it is. */
export function refuseNewerFile(path: string): void {
  if (existsSync(path)) inFile(path, () => refuseNewer(parseStrictly(readTextFile(path))));
}
