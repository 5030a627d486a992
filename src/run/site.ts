import type { Plan } from "./languages/plan";
import type { Command, Ending, Launcher } from "./launch/launch";
import { launchLocally } from "./launch/local";
import { diskFull } from "./launch/watch";

/** `unprivileged` is for root in a container that allows no sandbox: another user, no more. */
export type Isolation = "sandbox" | "unprivileged";

/** Where a build's files are seen and its processes run: this machine, or a sandbox. */
export interface Site {
  /** The build's folder, as its processes see it. */
  readonly built: string;
  /** The solver's working folder. */
  readonly cwd: string;
  readonly launch: Launcher;
  /** Runs one step of the build; what it makes ends up in the build's folder. */
  compile(step: Command, signal?: AbortSignal): Promise<Ending>;
}

export const buildLimits = { seconds: 120, memoryBytes: 2 ** 31 } as const;

export interface Folders {
  readonly folder: string;
  readonly buildFolder: string;
}

export function localSite({ folder, buildFolder }: Folders, built: string, env: Plan["env"]): Site {
  // Read once, since each look at `process.env` is a call into the runtime.
  const inherited = { ...process.env };
  const launch: Launcher = (request) =>
    launchLocally({ ...request, env: { ...inherited, ...request.env } }, buildFolder);
  return {
    built,
    cwd: folder,
    launch,
    async compile(command, signal) {
      const ending = await launch({ command, cwd: built, env, input: "", ...buildLimits, signal });
      const noRoom =
        ending.status !== 0 &&
        /No space left on device|Disk quota exceeded/.test(ending.printed.toString("latin1"));
      if (noRoom) throw diskFull(buildFolder);
      return ending;
    },
  };
}
