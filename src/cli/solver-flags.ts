import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { statSync } from "node:fs";
import { onFile } from "../files/failure";
import type { RunOptions } from "../judge/run";
import { openSolver, type CaseChoice, type Solver } from "../judge/solver";
import { findExerciseFolder } from "../lab/folder";
import { UserError } from "../model/user-error";
import { checkProblemFlag, withReadingFlags, type ReadingFlags } from "./instance-flags";
import {
  collect,
  positiveNumber,
  withJsonFlag,
  withPackFlags,
  withSettingFlags,
  type PackFlags,
  type SettingFlags,
} from "./options";
import type { ReportFlags } from "./report";

export interface SolverFlags extends ReadingFlags, PackFlags, SettingFlags, ReportFlags {
  readonly exercise?: string;
  readonly command?: string;
  readonly instance?: readonly string[];
  readonly timeLimit?: number;
}

export function withPictureFlags(command: Command): Command {
  return command
    .option("--html <file>", t("write the viewer as one self-contained page"))
    .option("--svg <file>", t("write the picture of the smallest failing case, or the first"));
}

/** The argument and flags that `run` and `explain` share. */
export function withSolverFlags(command: Command): Command {
  command
    .argument("[dir]", t("the exercise folder (default: the current one)"))
    .option("--exercise <id>", t("the exercise to judge by"))
    .option("--command <command>", t("a shell command to run as the solver"))
    .option("--instance <instance>", t("an instance's file or name; may be repeated"), collect)
    .option("--time-limit <seconds>", t("each case's time limit"), positiveNumber);
  return withJsonFlag(withPictureFlags(withPackFlags(withSettingFlags(withReadingFlags(command)))));
}

export function solverOf(dir: string | undefined, flags: SolverFlags): Solver {
  const { exercise, command, pack, trust } = flags;
  const path = dir ?? (command === undefined ? findExerciseFolder(".") : null) ?? ".";
  if (!onFile(path, () => statSync(path)).isDirectory()) {
    throw new UserError(t("This is not a folder."), { file: path });
  }
  const solver = openSolver(path, { exercise, command, pack, trusted: trust });
  checkProblemFlag(solver.exercise, flags);
  return solver;
}

export function runOptionsOf(flags: SolverFlags): RunOptions & CaseChoice {
  const { instance, layout, seed, param, timeLimit } = flags;
  return { instances: instance, layout, seed, parameters: param, seconds: timeLimit };
}
