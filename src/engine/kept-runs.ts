import { t } from "@vscode/l10n";
import { recallRun } from "../judge/folder";
import { latestEntry, type HistoryEntry } from "../lab/history";
import type { RunListing, View, ViewRequest } from "../model/protocol";
import { listingOf, viewOf, type Viewed, type ViewedCase } from "../pages/views";
import { solverIn, type InFolder } from "./workspace";

interface KeptRun {
  readonly viewed: Viewed;
  readonly cases: readonly ViewedCase[];
}

/** Enough for a comparison's two runs and the one that is running. */
const mostKept = 3;
/** The instances and answers that the viewer may ask about, the least recently used first. */
const kept = new Map<string, KeptRun>();

export function keep(key: string, run: KeptRun): void {
  kept.delete(key);
  kept.set(key, run);
  for (const old of [...kept.keys()].slice(0, -mostKept)) kept.delete(old);
}

/** A run of the history, by default the latest that has the case `holding`. Its id is its key. */
export function pastRun({
  folder,
  id,
  holding,
}: InFolder & { id?: string; holding?: string }): RunListing | null {
  const fits = ({ cases }: HistoryEntry): boolean =>
    cases.some(({ instance }) => !holding || instance === holding);
  const key = id ?? latestEntry(folder, fits)?.id;
  const run = key === undefined ? null : recallRun(solverIn(folder), key);
  if (key === undefined || !run) return null;
  keep(key, { viewed: run, cases: run.cases });
  return listingOf(run, key);
}

/** `entry` is the run's id in the history, from which a new engine reads it again. */
export function view({
  folder,
  entry,
  request,
}: InFolder & { entry: string | null; request: ViewRequest }): View {
  if (request.view === "trace") {
    const { exercise } = solverIn(folder);
    return viewOf(exercise, exercise.sample(), request);
  }
  const key = kept.has(request.key) ? request.key : entry;
  if (key !== null && !kept.has(key)) pastRun({ folder, id: key });
  const run = kept.get(key ?? "");
  if (key === null || !run) return { kind: "none", reason: t("Run again to see this picture.") };
  keep(key, run);
  return viewOf(run.viewed, run.cases[request.index], request);
}
