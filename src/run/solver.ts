import { limits } from "../model/limits";
import { findingLocator } from "./heap-finding";
import type { Plan } from "./languages/plan";
import type { Ending, Environment } from "./launch/launch";
import { readExecution } from "./messages/execution";
import type { FileResolver } from "./messages/text";
import type { Program, RunRequest } from "./program";
import type { Site } from "./site";

type RunPlan = Pick<Plan, "start" | "env" | "checked" | "locate">;

function protocolEnvironment({ seed, parameters }: RunRequest): Environment {
  const entries = Object.entries(parameters).map(([name, value]): [string, string] => [
    `ALGOLAB_PARAM_${name.toUpperCase().replace(/\W/g, "_")}`,
    String(value),
  ]);
  return { ALGOLAB_IN: undefined, ALGOLAB_SEED: String(seed), ...Object.fromEntries(entries) };
}

/** A `void main` ends with whatever number it last computed, which differs between machines. */
function withoutChanceStatus(ending: Ending, buildLog: string): Ending {
  const returned = ending.status !== null && ending.status > 0 && ending.status < 256;
  return returned && /return type of .main. is not/.test(buildLog)
    ? { ...ending, status: 0 }
    : ending;
}

/** Runs a built solver by the solver protocol. */
export function solverRunner(
  plan: RunPlan,
  site: Site,
  resolve: FileResolver,
  buildLog = "",
): Program["run"] {
  const command = plan.start(site.built, site.cwd);
  const withLine = findingLocator(plan, site, resolve);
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
    const located = await withLine(withoutChanceStatus(ending, buildLog), signal);
    return readExecution(located, seconds, resolve);
  };
}
