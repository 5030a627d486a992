import type { SourceFile } from "../../lab/source-files";

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  /** The arguments are already quoted for cmd.exe. */
  readonly verbatim?: boolean;
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** One process tree to run under limits. Its launcher adds `ALGOLAB_OUT`. */
export interface Launch {
  readonly command: Command;
  readonly cwd: string;

  readonly env: Environment;
  readonly input: string;
  readonly seconds: number;
  readonly memoryBytes: number;
  /** Turns off address randomisation, which stops older sanitizers from starting on Linux. */
  readonly fixedAddresses?: boolean;
  /** Hands back the folder `work` of a supervisor's scratch space. */
  readonly collects?: boolean;
  readonly signal?: AbortSignal;
  readonly onLines?: (text: string) => void;
}

/** `waiting` is time spent without computing, as in a sleep or a deadlock. */
export type Limit = "time" | "waiting" | "memory" | "output";

export interface Exit {
  readonly status: number | null;
  /** The name of the signal that ended it. */
  readonly signal: string | null;
}

export interface Ending extends Exit {
  readonly exceeded: Limit | null;
  readonly seconds: number;
  readonly answer: Buffer;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  /** Both streams, in the order in which they arrived. */
  readonly printed: Buffer;
  readonly collected?: readonly SourceFile[];
}

/** Rejects if the launch is cancelled or the system cannot start it. */
export type Launcher = (launch: Launch) => Promise<Ending>;

/** Room for a large local array or a recursion as deep as the largest instance. */
export const stackBytes = 256 * 2 ** 20;

export const onWindows = process.platform === "win32";

export function shellCommand(text: string): Command {
  return onWindows
    ? {
        file: process.env.ComSpec ?? "cmd.exe",
        args: ["/d", "/s", "/c", `"${text}"`],
        verbatim: true,
      }
    : { file: "/bin/sh", args: ["-c", text] };
}
