import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import { Cancelled } from "../engine/client";
import { notify } from "./commands";

/** Comes before everything that builds or runs a program. */
export function requireTrust(): void {
  if (vscode.workspace.isTrusted) return;
  notify(
    "warning",
    t("AlgoLab builds and runs nothing in Restricted Mode. Trust this folder to go on."),
    [t("Manage Workspace Trust"), () => vscode.commands.executeCommand("workbench.trust.manage")],
  );
  throw new Cancelled();
}
