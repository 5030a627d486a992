import { spawn, type ChildProcess } from "node:child_process";
import { tmpdir } from "node:os";
import type { Ending, Launch, Launcher } from "./launch";
import { supervisorPath, supervisorPool } from "./pool";
import { launchPortably } from "./portable";
import { SupervisorFailure } from "./supervisor";

const idleMilliseconds = 10 * 60_000;
let supervised: Promise<Launcher | null> | undefined;

async function startPool(): Promise<Launcher | null> {
  const path = await supervisorPath();
  if (path === null) return null;
  // In a session of its own, it survives a signal to AlgoLab's process group, and cleans up.
  const start = (): ChildProcess =>
    spawn(path, ["plain", "0", "0"], { cwd: "/", env: { TMPDIR: tmpdir() }, detached: true });
  return supervisorPool(start, idleMilliseconds);
}

/** Launches with the user's own rights: by the supervisor where there is one, as it is quicker. */
export async function launchLocally(launch: Launch, scratchRoot: string): Promise<Ending> {
  const pool =
    process.env.ALGOLAB_LAUNCHER === "portable" ? null : await (supervised ??= startPool());
  try {
    if (pool) return await pool(launch);
  } catch (error) {
    // As when the home folder forbids programs, or the temporary folder cannot be written.
    if (!(error instanceof SupervisorFailure)) throw error;
  }
  return launchPortably(launch, scratchRoot);
}
