import type { ChildProcess } from "node:child_process";
import { compiledRuntime } from "../runtime";
import { findToolchain, type ToolFilter } from "../toolchains/find";
import { MissingToolchain } from "../toolchains/missing";
import type { Launcher } from "./launch";
import { Supervisor } from "./supervisor";

/** The supervisor's executable, or null where this system cannot have one. */
export async function supervisorPath(usable?: ToolFilter): Promise<string | null> {
  if (process.platform !== "linux") return null;
  const compiler = await findToolchain("c", usable);
  return compiler instanceof MissingToolchain
    ? null
    : compiledRuntime(compiler, "supervisor/supervisor.c", ["-pipe"]);
}

/** Starts as many supervisors as there are launches at once, and lets idle ones go. */
export function supervisorPool(
  start: () => ChildProcess,

  idleMilliseconds: number,
): Launcher {
  const idle: Supervisor[] = [];
  let timer: NodeJS.Timeout | undefined;
  const closeIdle = (): void => idle.splice(0).forEach((supervisor) => supervisor.close());
  return async (launch) => {
    launch.signal?.throwIfAborted();
    let supervisor = idle.pop();
    while (supervisor?.reusable === false) supervisor = idle.pop();
    supervisor ??= new Supervisor(start());
    try {
      return await supervisor.launch(launch);
    } finally {
      if (supervisor.reusable) idle.push(supervisor);
      else supervisor.close();
      clearTimeout(timer);
      timer = setTimeout(closeIdle, idleMilliseconds).unref();
    }
  };
}
