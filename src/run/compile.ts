import { t } from "@vscode/l10n";
import { formatNumber } from "../model/wording";
import type { Command } from "./launch/launch";
import { logText } from "./messages/text";
import { buildLimits, type Site } from "./site";

export interface Compilation {
  readonly ok: boolean;
  readonly log: string;
}

/** Runs a build's steps until one fails. */
export async function compile(
  site: Site,
  steps: readonly Command[],
  signal?: AbortSignal,
): Promise<Compilation> {
  let log = "";
  for (const step of steps) {
    const { printed, status, exceeded } = await site.compile(step, signal);
    log += logText(printed);
    if (exceeded !== null) {
      const stopped = t(
        "The build was stopped: it may take {seconds} s and {size} MB of memory, and may not print without end.",
        {
          seconds: buildLimits.seconds,
          size: formatNumber(buildLimits.memoryBytes / 2 ** 20),
        },
      );
      return { ok: false, log: `${log}\n${stopped}`.trim() };
    }
    if (status !== 0) return { ok: false, log };
  }
  return { ok: true, log };
}
