// What `grade` and `experiment` share: progress, stopping, and spreading over a cluster.
import { t } from "@vscode/l10n";
import { Option, type Command } from "commander";
import { UserError } from "../model/user-error";
import { collect, positiveNumber } from "./options";
import { remark, showProgress } from "./printing";

export interface LongWorkFlags {
  readonly jobs?: number;
  /** A Slurm task repeats the whole command line, so this outranks `slurm`. */
  readonly shard?: string;
  readonly slurm?: boolean;
  readonly shards?: number;
  readonly sbatch?: string[];
}

export interface LongWork {
  readonly parallel?: number;
  readonly slurm?: { command: string[]; shards?: number; sbatchOptions?: string[] };
  readonly signal: AbortSignal;
}

const wholeNumber = (text: string): number => Math.ceil(positiveNumber(text));

export function withLongWorkFlags(command: Command): Command {
  const slurmOnly = (flags: string, description: string): Option =>
    new Option(flags, description).implies({ slurm: true });
  return command
    .option("--jobs <n>", t("how many solvers run at once (default: the cores)"), wholeNumber)
    .option("--shard <i/n>", t("do only this part of the work"))
    .option("--slurm", t("run the shards as a Slurm job array"))
    .addOption(slurmOnly("--shards <n>", t("how many shards Slurm gets")).argParser(wholeNumber))
    .addOption(slurmOnly("--sbatch <option>", t("an option for sbatch")).argParser(collect));
}

/** From here on Ctrl+C stops the work in good order. */
export function beginLongWork({ jobs, slurm, shards, sbatch }: LongWorkFlags): LongWork {
  const stop = new AbortController();
  process.once("SIGINT", () => stop.abort(new UserError(t("Stopped. The same command resumes."))));
  return {
    parallel: jobs,
    slurm: slurm ? { command: process.argv, shards, sbatchOptions: sbatch } : undefined,
    signal: stop.signal,
  };
}

/** A terminal gets one line that changes; a log gets one when a stage ends, or half a minute has. */
export function progressLine(): (text: string, progress: { done: number; total: number }) => void {
  let logged = Date.now();
  return (text, { done, total }) => {
    if (process.stderr.isTTY) {
      showProgress(text);
      return;
    }
    if (done < total && Date.now() - logged < 30_000) return;
    logged = Date.now();
    remark(text);
  };
}
