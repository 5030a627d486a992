import { t } from "@vscode/l10n";
import { decodeText } from "../files/decode";
import { changesBetween, type Changes } from "../lab/changes";
import { readExerciseFolder } from "../lab/folder";
import * as stored from "../lab/history";
import { headline } from "../model/wording";
import type { InFolder } from "./workspace";

export interface PastRun {
  readonly id: string;
  readonly time: number;
  readonly kind: stored.HistoryEntry["kind"];
  readonly passed: boolean;
  /** It ran every case, and passed. */
  readonly passing: boolean;
  readonly headline: string;
  /** Since the entry before it. */
  readonly changes: Changes | null;
  readonly previous: string | null;
}

/** Newest first. */
export function history({ folder }: InFolder): PastRun[] {
  return [...stored.history(folder)].map((entry, index, all) => {
    const before = all.at(index + 1);
    const { id, time, kind, passed } = entry;
    return {
      id,
      time,
      kind,
      passed,
      passing: stored.isPassing(entry),
      headline: kind === "run" ? headline(entry.cases) : t("Kept before a restore"),
      changes: before ? changesBetween(folder, before, entry) : null,
      previous: before?.id ?? null,
    };
  });
}

export function pastSources({ folder, id }: InFolder & { id: string }): Record<string, string> {
  const sources = stored.entrySources(folder, stored.readEntry(folder, id).id);
  return Object.fromEntries(sources.map(({ path, bytes }) => [path, decodeText(bytes)]));
}

export function restore({ folder, id }: InFolder & { id: string }): void {
  stored.restore(folder, readExerciseFolder(folder).recipe, id);
}
