import { failsExercise } from "../model/report";
import { entrySources, type HistoryEntry } from "./history";

export interface Changes {
  readonly linesAdded: number;
  readonly linesRemoved: number;
  /** Names of the cases that pass now and did not before, and the other way round. */
  readonly fixed: readonly string[];
  readonly broken: readonly string[];
}

function sourceLines(folder: string, id: string): string[] {
  return entrySources(folder, id).flatMap(({ bytes }) =>
    Buffer.from(bytes).toString("latin1").split(/\r?\n/),
  );
}

/** What changed from one entry to a later one. A line that only moved is no change. */
export function changesBetween(folder: string, before: HistoryEntry, after: HistoryEntry): Changes {
  const balance = new Map<string, number>();
  for (const line of sourceLines(folder, after.id)) balance.set(line, (balance.get(line) ?? 0) + 1);
  for (const line of sourceLines(folder, before.id))
    balance.set(line, (balance.get(line) ?? 0) - 1);
  const total = (sign: number): number =>
    [...balance.values()].reduce((sum, count) => sum + Math.max(0, count * sign), 0);

  const failed = new Map(before.cases.map((old) => [old.instance, failsExercise(old)]));
  const turned = (fails: boolean): string[] =>
    after.cases
      .filter((now) => failsExercise(now) === fails && failed.get(now.instance) === !fails)
      .map(({ instance }) => instance);
  return {
    linesAdded: total(1),
    linesRemoved: total(-1),
    fixed: turned(false),
    broken: turned(true),
  };
}
