import { t } from "@vscode/l10n";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as z from "zod/mini";
import { formatField, readStored, storedFormat } from "../files/stored";
import { filesUnder, subfolders } from "../files/tree";
import { writeAtomically, writeFolder, type FileContent } from "../files/write";
import type { Recipe } from "../model/language";
import { verdicts } from "../model/report";
import { UserError } from "../model/user-error";
import { prepareState, statePath } from "./folder";
import type { SourceFile } from "./source-files";
import { readSources } from "./sources";

const entrySchema = z.object({
  format: formatField,
  /** Milliseconds since 1970. */
  time: z.number(),
  language: z.string(),
  /** A `snapshot` holds only the sources that a restore replaced. */
  kind: z.enum(["run", "snapshot"]),
  /** Every case ran as the exercise sets it, so the run tells whether the exercise is done. */
  complete: z.boolean(),
  passed: z.boolean(),
  bytes: z.number(),
  cases: z.array(
    z.object({
      instance: z.string(),
      verdict: z.enum(verdicts),
      objective: z.nullable(z.number()),
      challenge: z.boolean(),
      /** The digest under which its instance is stored. */
      stored: z.string(),
    }),
  ),
});

export type HistoryEntry = z.infer<typeof entrySchema> & { readonly id: string };

export function historyPath(folder: string, ...parts: string[]): string {
  return statePath(folder, "history", ...parts);
}

export function entryIds(folder: string): string[] {
  return subfolders(historyPath(folder)).reverse();
}

/** An id ends in its entry's size, so a history is measured without reading it. */
export function entryBytes(id: string): number {
  return Number(id.split("-").at(2)) || 0;
}

export function readEntry(folder: string, id: string): HistoryEntry {
  if (basename(id) !== id || !existsSync(historyPath(folder, id))) {
    throw new UserError(t("That run is no longer in the history."));
  }
  return { ...readStored(historyPath(folder, id, "entry.json"), entrySchema), id };
}

/** Newest first. An entry that cannot be read, such as one of a newer format, is passed over. */
export function* history(folder: string): Generator<HistoryEntry> {
  for (const id of entryIds(folder)) {
    try {
      yield readEntry(folder, id);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
}

export function latestEntry(
  folder: string,
  wanted: (entry: HistoryEntry) => boolean,
): HistoryEntry | null {
  for (const entry of history(folder)) if (wanted(entry)) return entry;
  return null;
}

export function isPassing(entry: HistoryEntry): boolean {
  return entry.complete && entry.passed;
}

/** The last run of all the cases, which is how far the student has come. */
export function progress(folder: string): HistoryEntry | null {
  return latestEntry(folder, (entry) => entry.complete);
}

export function addEntry(
  folder: string,
  summary: Omit<HistoryEntry, "id" | "format" | "time" | "bytes">,
  sources: readonly SourceFile[],
  others: readonly FileContent[] = [],
): HistoryEntry {
  // Ids sort by time, and keep rising when the clock is set back.
  const time = Date.now();
  const order = Math.max(time, (parseInt(entryIds(folder).at(0) ?? "0", 10) || 0) + 1);
  const files = [
    ...sources.map(({ path, bytes }) => ({ path: `source/${path}`, bytes })),
    ...others,
  ];
  const bytes = files.reduce((sum, file) => sum + file.bytes.length, 0);
  const id = `${String(order).padStart(14, "0")}-${process.pid}-${bytes}`;
  const entry = { format: storedFormat, time, bytes, ...summary } as const;
  prepareState(folder);
  writeFolder(historyPath(folder, id), [
    ...files,
    { path: "entry.json", bytes: JSON.stringify(entry) },
  ]);
  return { ...entry, id };
}

/** The folder that holds the sources of an entry. */
function sourcesPath(folder: string, id: string): string {
  return historyPath(folder, id, "source");
}

export function entrySources(folder: string, id: string): SourceFile[] {
  const root = sourcesPath(folder, id);
  return filesUnder(root).map((path) => ({ path, bytes: readFileSync(join(root, path)) }));
}

/** Brings back an entry's sources, after keeping those they replace as an entry of their own. */
export function restore(folder: string, recipe: Recipe, id: string): HistoryEntry {
  const wanted = entrySources(folder, readEntry(folder, id).id);
  const paths = new Set([...readSources(folder, recipe), ...wanted].map(({ path }) => path));
  const current = [...paths]
    .filter((path) => existsSync(join(folder, path)))
    .map((path) => ({ path, bytes: readFileSync(join(folder, path)) }));
  const kept = addEntry(
    folder,
    { language: recipe.language, kind: "snapshot", complete: false, passed: false, cases: [] },
    current,
  );
  for (const { path, bytes } of wanted) writeAtomically(join(folder, path), bytes);
  return kept;
}
