import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { importInstances, type ImportResult } from "../../instances/import";
import { problemNamed } from "../../problems/registry";
import { readOptions, withReadingFlags, type ReadingFlags } from "../instance-flags";
import { withJsonFlag } from "../options";
import { print, printable, printJson, remark, table } from "../printing";

function printResult({ imported, skipped }: ImportResult): void {
  const rows = imported.map(({ name, problem, size, fresh, notes }) => [
    name,
    problemNamed(problem).describeSize(size),
    fresh ? t("imported") : t("already there"),
    notes.join(" "),
  ]);
  print(...table(rows, "llll"));
  for (const { message } of skipped) remark(printable(t("Skipped {message}", { message })));
}

export function define(command: Command): void {
  withJsonFlag(withReadingFlags(command))
    .description(t("add instances, to be used by name"))
    .argument("<sources...>", t("files, folders, archives, https addresses, or tsplib:NAME"))
    .action(async (sources: string[], flags: ReadingFlags & { json?: boolean }) => {
      const result = await importInstances(sources, readOptions(flags));
      if (flags.json) printJson(result);
      else printResult(result);
      if (result.skipped.some(({ named }) => named)) process.exitCode = 1;
    });
}
