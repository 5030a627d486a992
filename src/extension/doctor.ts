import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import { languageFiles } from "../model/language";
import type { LanguageFinding } from "../run/doctor";
import { command } from "./commands";
import { withProgress } from "./dialogs";
import type { Feature } from "./session";
import { requireTrust } from "./trust";

function rowOf({ language, works, version, path, advice }: LanguageFinding): vscode.QuickPickItem {
  return {
    label: `$(${works ? "pass" : "error"}) ${languageFiles[language].name}`,
    description: works ? (version ?? "") : t("does not work"),
    detail: advice ?? path ?? undefined,
  };
}

export const doctor: Feature = ({ engine }) => [
  command("doctor", async () => {
    requireTrust();
    const { languages } = await withProgress(t("Trying each language"), ({ signal }) =>
      engine.call("doctor", undefined, { signal }),
    );
    const placeHolder = t("The languages on this computer. Pick one to read all about it.");
    const row = await vscode.window.showQuickPick(languages.map(rowOf), { placeHolder });
    if (row?.detail) void vscode.window.showInformationMessage(row.detail);
  }),
];
