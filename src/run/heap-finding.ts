import { errorCode } from "../files/failure";
import type { Plan } from "./languages/plan";
import type { Ending } from "./launch/launch";
import { innermost } from "./messages/crash";
import type { FileResolver } from "./messages/text";
import { buildLimits, type Site } from "./site";

const reportPattern = /^algolab: finding (.*)\s+algolab: frames (.*)/m;

/** Restates what runtime/heap.c found as UBSan would, at the student's line. */
export function findingLocator(
  { locate, env }: Pick<Plan, "locate" | "env">,
  site: Site,
  resolve: FileResolver,
): (ending: Ending, signal?: AbortSignal) => Promise<Ending> {
  // One mistake shows in many cases, and looking up its line can take seconds.
  const linesByFrames = new Map<string, string>();
  return async (ending, signal) => {
    const report = locate && reportPattern.exec(ending.stderr.subarray(-2000).toString());
    if (!report) return ending;
    const [, finding, frames] = report;
    try {
      if (!linesByFrames.has(frames)) {
        const launch = { command: locate(frames.split(" ")), cwd: site.built, env, input: "" };
        const { stdout } = await site.launch({ ...launch, ...buildLimits, signal });
        linesByFrames.set(frames, stdout.toString());
      }
    } catch (error) {
      // A MinGW may come without its addr2line.
      if (errorCode(error) !== "ENOENT") throw error;
    }
    const places = (linesByFrames.get(frames) ?? "").matchAll(/^(.+?):([1-9]\d*)/gm);
    const { file = "", line = 0 } = innermost(places, resolve) ?? {};
    return { ...ending, stderr: Buffer.from(`${file}:${line}: runtime error: ${finding}\n`) };
  };
}
