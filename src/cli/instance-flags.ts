import { t } from "@vscode/l10n";
import type { Command } from "commander";
import type { ReadOptions } from "../instances/read";
import { UserError } from "../model/user-error";
import type { Exercise } from "../packs/exercise";
import { problemNamed } from "../problems/registry";

export interface ReadingFlags {
  readonly problem?: string;
  readonly layout?: string;
}

export function withReadingFlags(command: Command): Command {
  return command
    .option("--problem <problem>", t("the problem of a file that does not show it"))
    .option("--layout <layout>", t("the layout of a file that can be read in two ways"));
}

export function readOptions({ problem, layout }: ReadingFlags): ReadOptions {
  return { problem: problem === undefined ? undefined : problemNamed(problem), layout };
}

/** An exercise implies its problem, which `--problem` may repeat but not contradict. */
export function checkProblemFlag({ id, problem }: Exercise, flags: ReadingFlags): void {
  const asked = readOptions(flags).problem?.id ?? problem.id;
  if (asked === problem.id) return;
  const holes = { id, own: problem.id, asked };
  throw new UserError(
    t("{id} is an exercise on {own}, not on {asked}. Leave out --problem.", holes),
  );
}
