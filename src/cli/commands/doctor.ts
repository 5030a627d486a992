import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { languageFiles } from "../../model/language";
import { examineSystem, type SystemFindings } from "../../run/doctor";
import { withJsonFlag } from "../options";
import { colors, print, printable, printJson, table } from "../printing";

function findingLines({ system, node, languages, sandbox }: SystemFindings): string[] {
  const findings = [
    ...languages.map((finding) => ({ ...finding, name: languageFiles[finding.language].name })),
    { ...sandbox, name: t("Sandbox for grading"), version: null, path: null },
  ];
  const rows = findings.map(({ name, works, version, path }) => [
    name,
    works ? colors.green(t("works")) : colors.yellow(t("not available")),
    version ?? "",
    path ?? "",
  ]);
  const advice = findings.flatMap(({ name, advice }) =>
    advice === null ? [] : ["", `${colors.bold(name)}: ${printable(advice)}`],
  );
  return [`${system}, Node ${node}`, "", ...table(rows, "llll"), ...advice];
}

export function define(command: Command): void {
  withJsonFlag(command)
    .description(t("say which languages work here, and how to install the others"))
    .action(async ({ json }: { json?: boolean }) => {
      const findings = await examineSystem();
      if (json) printJson(findings);
      else print(...findingLines(findings));
    });
}
