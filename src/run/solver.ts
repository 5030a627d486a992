import { errorCode } from "../files/failure";
import { limits } from "../model/limits";
import type { Plan } from "./languages/plan";
import type { Ending, Environment } from "./launch/launch";
import { innermost } from "./messages/crash";
import { readExecution } from "./messages/execution";
import type { FileResolver } from "./messages/text";
import type { Program, RunRequest } from "./program";
import { buildLimits, type Site } from "./site";

type RunPlan = Pick<Plan, "start" | "env" | "checked" | "locate">;

function protocolEnvironment({ seed, parameters }: RunRequest): Environment {
  const entries = Object.entries(parameters).map(([name, value]): [string, string] => [
    `ALGOLAB_PARAM_${name.toUpperCase().replace(/\W/g, "_")}`,
    String(value),
  ]);
  return { ALGOLAB_IN: undefined, ALGOLAB_SEED: String(seed), ...Object.fromEntries(entries) };
}

/** Restates what runtime/heap.c found as UBSan would, at the student's line. */
async function withFindingLocated(
  ending: Ending,
  plan: RunPlan,
  site: Site,
  resolve: FileResolver,
  signal?: AbortSignal,
): Promise<Ending> {
  const report = /^algolab: finding (.*)\s+algolab: frames (.*)/m.exec(
    ending.stderr.subarray(-2000).toString(),
  );
  if (!report || !plan.locate) return ending;
  const command = plan.locate(report[2].split(" "));
  const lines = await site
    .launch({ command, cwd: site.built, env: plan.env, input: "", ...buildLimits, signal })
    .then(
      ({ stdout }) => stdout.toString(),
      (error: unknown) => {
        // A MinGW may come without its addr2line.
        if (errorCode(error) === "ENOENT") return "";
        throw error;
      },
    );
  const { file = "", line = 0 } = innermost(lines.matchAll(/^(.+?):([1-9]\d*)/gm), resolve) ?? {};
  return { ...ending, stderr: Buffer.from(`${file}:${line}: runtime error: ${report[1]}\n`) };
}

/** Runs a built solver by the solver protocol. */
export function solverRunner(plan: RunPlan, site: Site, resolve: FileResolver): Program["run"] {
  const command = plan.start(site.built);
  return async (request) => {
    const { input, seconds, signal, onLines } = request;
    const ending = await site.launch({
      command,
      cwd: site.cwd,
      env: { ...plan.env, ...protocolEnvironment(request) },
      memoryBytes: limits.memoryBytes * (plan.checked ? 2 : 1),
      fixedAddresses: plan.checked,
      input,
      seconds,
      signal,
      onLines,
    });
    const located = plan.locate
      ? await withFindingLocated(ending, plan, site, resolve, signal)
      : ending;
    return readExecution(located, seconds, resolve);
  };
}
