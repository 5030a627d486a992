import { t } from "@vscode/l10n";
import { execFile } from "node:child_process";
import { errorCode } from "../files/failure";
import { UserError } from "../model/user-error";

export interface QueuedTask {
  readonly index: number;
  readonly running: boolean;
  /** Why it waits, in Slurm's words. */
  readonly reason: string;
}

function slurm(program: string, args: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (!error) {
        resolve(stdout);
        return;
      }
      const cause = stderr.trim().split("\n").join(" ") || error.message;
      const reason =
        errorCode(error) === "ENOENT"
          ? t("Slurm's {program} is not on PATH. Run this on the cluster's login node.", {
              program,
            })
          : t("Slurm's {program} failed: {cause}", { program, cause });
      reject(new UserError(reason));
    });
  });
}

export async function submitTasks(
  name: string,
  script: string,
  indices: readonly number[],
  options: readonly string[],
): Promise<void> {
  // The last of two options wins, and the queue is searched by this name and these indices.
  await slurm("sbatch", [...options, `--job-name=${name}`, `--array=${indices.join()}`, script]);
}

/** The tasks of this name that wait or run. `sacct` would say more, but needs a database. */
export async function queuedTasks(name: string): Promise<QueuedTask[]> {
  const options = ["--me", "--all", "--noheader", "--array", "--format=%K|%T|%r"];
  const lines = (await slurm("squeue", [...options, `--name=${name}`])).split("\n");
  return lines
    .map((line) => line.trim().split("|"))
    .filter((fields) => fields.length === 3)
    .map(([index, state, reason]) => ({
      index: Number(index),
      running: state !== "PENDING",
      reason,
    }));
}

export async function cancelTasks(name: string): Promise<void> {
  await slurm("scancel", [`--name=${name}`]);
}
