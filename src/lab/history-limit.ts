import { renameSync, rmSync, statSync } from "node:fs";
import { errorCode } from "../files/failure";
import { filesUnder } from "../files/tree";
import { statePath } from "./folder";
import { entryBytes, entryIds, history, historyPath, isPassing } from "./history";

export interface HistoryLimit {
  readonly entries: number;
  readonly bytes: number;
}

const usualLimit: HistoryLimit = { entries: 100, bytes: 50 * 2 ** 20 };
const keptShare = 0.8;
/** A run that is being stored elsewhere may still come to name an instance this young. */
const graceMilliseconds = 60_000;

function drop(folder: string, id: string): void {
  // Renamed first, so that a kill leaves no half entry.
  const doomed = historyPath(folder, `.${id}`);
  try {
    renameSync(historyPath(folder, id), doomed);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
  rmSync(doomed, { recursive: true, force: true });
}

/** Drops the oldest entries, but never the newest, the last complete or the last passing one. */
export function trimHistory(folder: string, limit: HistoryLimit): void {
  const entries = [...history(folder)];
  const sacred = [entries[0], entries.find(({ complete }) => complete), entries.find(isPassing)];
  let bytes = 0;
  const kept = entries.filter((entry, index) => {
    bytes += entry.bytes;
    return sacred.includes(entry) || (index < limit.entries && bytes <= limit.bytes);
  });
  if (kept.length === entries.length) return;
  const allReadable = entryIds(folder).length === entries.length;
  for (const entry of entries) if (!kept.includes(entry)) drop(folder, entry.id);
  if (!allReadable) return;

  const needed = new Set(kept.flatMap(({ cases }) => cases.map(({ stored }) => stored)));
  for (const name of filesUnder(statePath(folder, "instances"))) {
    if (needed.has(name)) continue;
    const path = statePath(folder, "instances", name);
    const made = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - made > graceMilliseconds) rmSync(path, { force: true });
  }
}

/** Trimming reads every entry, so a full history makes room for many runs at once. */
export function boundHistory(folder: string, limit = usualLimit): void {
  const ids = entryIds(folder);
  const bytes = ids.reduce((sum, id) => sum + entryBytes(id), 0);
  if (ids.length <= limit.entries && bytes <= limit.bytes) return;
  trimHistory(folder, { entries: keptShare * limit.entries, bytes: keptShare * limit.bytes });
}
