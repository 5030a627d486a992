import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { referenceAnswer } from "../../judge/reference";
import { judgeOutput } from "../../judge/answer";
import { amended } from "../../judge/execution";
import { judgedRun } from "../../judge/run";
import { setUpReference } from "../../judge/setup";
import { namedCases } from "../../judge/solver";
import { openCatalog } from "../../packs/catalog";
import { checkProblemFlag, withReadingFlags, type ReadingFlags } from "../instance-flags";
import {
  catalogOptions,
  withJsonFlag,
  withPackFlags,
  withSettingFlags,
  type PackFlags,
  type SettingFlags,
} from "../options";
import { print, printJson } from "../printing";
import { writePictures, type ReportFlags } from "../report";
import { withPictureFlags } from "../solver-flags";

type Flags = PackFlags & SettingFlags & ReportFlags & ReadingFlags;

export function define(command: Command): void {
  withJsonFlag(withPictureFlags(withPackFlags(withSettingFlags(withReadingFlags(command)))))
    .description(t("print the reference solver's answer"))
    .argument("<exercise>", t("an exercise's id, such as packing/nf"))
    .argument("<instance>", t("an instance's file or name"))
    .action(async (id: string, name: string, flags: Flags) => {
      const exercise = openCatalog(catalogOptions(flags)).exercise(id);
      checkProblemFlag(exercise, flags);
      const [subject] = namedCases(exercise, name, { layout: flags.layout });
      const setup = setUpReference(exercise, subject, {
        seed: flags.seed,
        parameters: flags.param,
      });
      const { text, seconds } = referenceAnswer(setup);
      if (!flags.json) print(text.trimEnd());
      if (!flags.json && flags.html === undefined && flags.svg === undefined) return;

      const run = judgedRun(exercise, null, [amended(judgeOutput(setup, text), { seconds })]);
      if (flags.json) printJson({ ...run.report, answer: [...run.cases[0].attempt.answer] });
      process.exitCode = run.report.passed ? 0 : 1;
      await writePictures(run, flags);
    });
}
