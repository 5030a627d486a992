import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { readBytes, readStream } from "../../files/decode";
import { judgeOutput } from "../../judge/answer";
import { outputText } from "../../judge/execution";
import type { JudgedRun } from "../../judge/judged";
import { judgedRun } from "../../judge/run";
import { setUp, setUpPlainly } from "../../judge/setup";
import { namedCases } from "../../judge/solver";
import { findInstance } from "../../instances/find";
import { limits } from "../../model/limits";
import { caseOf } from "../../packs/cases";
import { openCatalog } from "../../packs/catalog";
import { problemNamed } from "../../problems/registry";
import {
  catalogOptions,
  withJsonFlag,
  withPackFlags,
  withSettingFlags,
  type PackFlags,
  type SettingFlags,
} from "../options";
import {
  checkProblemFlag,
  readOptions,
  withReadingFlags,
  type ReadingFlags,
} from "../instance-flags";
import { report, type ReportFlags } from "../report";
import { withPictureFlags } from "../solver-flags";

interface Flags extends PackFlags, SettingFlags, ReportFlags, ReadingFlags {
  readonly exercise?: string;
}

function judge(name: string, answer: string, flags: Flags): JudgedRun {
  if (flags.exercise !== undefined) {
    const exercise = openCatalog(catalogOptions(flags)).exercise(flags.exercise);
    checkProblemFlag(exercise, flags);
    const [subject] = namedCases(exercise, name, { layout: flags.layout });
    const setup = setUp(exercise, subject, { seed: flags.seed, parameters: flags.param });
    return judgedRun(exercise, null, [judgeOutput(setup, answer)]);
  }
  const named = findInstance(name, readOptions(flags));
  const problem = problemNamed(named.instance.problem);
  const judged = judgeOutput(setUpPlainly(problem, caseOf(named, "own")), answer);
  return judgedRun({ id: null, title: named.name, problem, algorithm: null }, null, [judged]);
}

export function define(command: Command): void {
  withJsonFlag(withPictureFlags(withPackFlags(withSettingFlags(withReadingFlags(command)))))
    .description(t("judge an answer file"))
    .argument("<instance>", t("an instance's file or name"))
    .argument("<answer>", t("the answer's file, or - for standard input"))
    .option("--exercise <id>", t("the exercise to judge by"))
    .action(async (name: string, file: string, flags: Flags) => {
      const bytes =
        file === "-"
          ? await readStream(process.stdin, limits.outputBytes)
          : readBytes(file, limits.outputBytes);
      await report(judge(name, outputText(bytes), flags), flags);
    });
}
