import { t } from "@vscode/l10n";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { writeAtomically } from "../files/write";
import { UserError } from "../model/user-error";
import { shardOf } from "./shards";
import { cancelTasks, queuedTasks, submitTasks, type QueuedTask } from "./slurm";

export interface ClusterProgress {
  /** Pieces of work. */
  readonly done: number;
  readonly total: number;
  /** Shards. */
  readonly running: number;
  readonly waiting: number;
  readonly resubmitted: number;
  /** Why the first waiting shard waits, in Slurm's words. */
  readonly reason: string | null;
}

export interface JobArray<Work> {
  /** The same list, in the same order, that `command` passes to `shardOf`. */
  readonly work: readonly Work[];
  /** Whether a piece's result is on the shared disk. This alone tells that a shard succeeded. */
  readonly isDone: (piece: Work) => boolean;
  /** Each task runs this, followed by `--shard I/N`, in the current folder. */
  readonly command: readonly string[];
  /** For the script and the tasks' logs; every node must see it. */
  readonly folder: string;
  readonly shards?: number;
  /** Such as `--partition=short`. */
  readonly sbatchOptions?: readonly string[];
  /** Cancels the tasks too. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ClusterProgress) => void;
}

const defaultShards = 16;
/** Slurm's default MaxArraySize allows indices up to this. */
const mostShards = 1000;
/** A shard is given up after ending this often in a row with nothing more done. */
const mostFruitlessTries = 3;
/** A busy controller drops a request now and then. */
const mostQueueFailures = 5;

function quoteForShell(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function logOf(folder: string, index: number | string): string {
  return join(folder, `shard-${index}.log`);
}

function giveUp(folder: string, index: number): UserError {
  const file = logOf(folder, index);
  const last = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n").at(-1) : "";
  return new UserError(
    t("Shard {index} ended {tries} times with nothing done. Its last words: {last}", {
      index,
      tries: mostFruitlessTries,
      last: last ?? "",
    }),
    { file },
  );
}

async function readQueue(name: string, signal: AbortSignal | undefined): Promise<QueuedTask[]> {
  for (let failures = 1; failures < mostQueueFailures; failures++) {
    const tasks = await queuedTasks(name).catch(() => null);
    if (tasks) return tasks;
    await setTimeout(2000 * failures, undefined, { signal });
  }
  return queuedTasks(name);
}

/**
 * Runs unfinished work as a Slurm job array, and submits again each shard that leaves the queue
 * unfinished. Called again after being killed, it adopts the tasks that are still queued.
 */
export async function runJobArray<Work>(array: JobArray<Work>): Promise<void> {
  const { work, signal } = array;
  const folder = resolve(array.folder);
  const count = Math.min(array.shards ?? defaultShards, work.length, mostShards);
  const command = array.command.map(quoteForShell).join(" ");
  const text = `#!/bin/sh\nexec ${command} --shard "$SLURM_ARRAY_TASK_ID/${count}"\n`;
  const digest = createHash("sha256").update(folder).update(text).digest("hex");
  const name = `algolab-${digest.slice(0, 10)}`;
  const script = join(folder, "shard.sh");
  const options = [
    "--no-requeue",
    `--output=${logOf(folder.replaceAll("%", "%%"), "%a")}`,
    ...(array.sbatchOptions ?? []),
  ];
  const shards = Array.from({ length: count }, (_, position) => ({
    index: position + 1,
    left: shardOf(work, { index: position + 1, count }),
    leftAtSubmission: Infinity,
    fruitless: 0,
  }));
  writeAtomically(script, text);

  let resubmitted = 0;
  let queue = await queuedTasks(name);
  try {
    for (let pause = 250; ; pause = Math.min(pause * 1.1, 10_000)) {
      // The disk is read after the queue: a task that ends in between is not taken for lost.
      for (const shard of shards) shard.left = shard.left.filter((piece) => !array.isDone(piece));
      const queued = new Set(queue.map((task) => task.index));
      const absent = shards.filter(({ index, left }) => left.length > 0 && !queued.has(index));
      for (const shard of absent) {
        if (shard.leftAtSubmission !== Infinity) resubmitted++;
        shard.fruitless = shard.left.length < shard.leftAtSubmission ? 0 : shard.fruitless + 1;
        if (shard.fruitless === mostFruitlessTries) throw giveUp(folder, shard.index);
        shard.leftAtSubmission = shard.left.length;
      }
      const indices = absent.map((shard) => shard.index);
      if (indices.length > 0) await submitTasks(name, script, indices, options);

      const left = shards.reduce((sum, shard) => sum + shard.left.length, 0);
      const waiting = queue.filter((task) => !task.running);
      array.onProgress?.({
        done: work.length - left,
        total: work.length,
        running: queue.length - waiting.length,
        waiting: waiting.length + absent.length,
        resubmitted,
        reason: waiting.find((task) => task.reason !== "None")?.reason ?? null,
      });
      if (left === 0) return;
      await setTimeout(pause, undefined, { signal });
      queue = await readQueue(name, signal);
    }
  } catch (error) {
    await cancelTasks(name).catch(() => undefined);
    throw signal?.aborted ? signal.reason : error;
  }
}

export function describeClusterProgress(progress: ClusterProgress): string {
  const { done, total, running, waiting, resubmitted, reason } = progress;
  const line = t(
    "{done} of {total} done; shards: {running} running, {waiting} waiting, {resubmitted} resubmitted",
    { done, total, running, waiting, resubmitted },
  );
  return reason === null ? line : `${line} (${reason})`;
}
