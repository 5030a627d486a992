import { t } from "@vscode/l10n";
import { join } from "node:path";
import * as vscode from "vscode";
import type { NoToolchain } from "../engine/client";
import { setting } from "./settings";

const companion = "algolab.algolab-clang";

/** The settings and the companion compiler, in the form that the engine reads. */
export function toolchainEnvironment(): Record<string, string> {
  const clang = vscode.extensions.getExtension(companion)?.extensionPath;
  const variables = {
    ALGOLAB_CC: setting("tools.c"),
    ALGOLAB_CXX: setting("tools.cpp"),
    ALGOLAB_PYTHON: setting("tools.python"),
    ALGOLAB_JAVA_HOME: setting("tools.javaHome"),
    ALGOLAB_WASM_CLANG: clang === undefined ? "" : join(clang, "clang"),
  };
  return Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== ""));
}

export function onToolchainChange(listener: () => void): vscode.Disposable {
  let known = JSON.stringify(toolchainEnvironment());
  const compare = (): void => {
    const now = JSON.stringify(toolchainEnvironment());
    if (now !== known) listener();
    known = now;
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration(compare),
    vscode.extensions.onDidChange(compare),
  );
}

/** A class without the Marketplace gets the companion as a file from its instructor. */
async function installCompanion(): Promise<void> {
  const { executeCommand } = vscode.commands;
  try {
    await executeCommand("workbench.extensions.installExtension", companion);
  } catch {
    const choose = t("Install from a File...");
    const message = t(
      "AlgoLab Clang could not be fetched from the Marketplace. It also comes as a .vsix file; ask your instructor for it.",
    );
    if (await vscode.window.showWarningMessage(message, choose)) {
      await executeCommand("workbench.extensions.action.installVSIX");
    }
  }
}

/** The buttons under the message that a compiler or interpreter is missing. */
export function offerToolchain({ language }: NoToolchain): [string, () => unknown][] {
  const { executeCommand } = vscode.commands;
  const offers: [string, () => unknown][] = [
    [t("Switch Language..."), () => executeCommand("algolab.switchLanguage")],
    [t("Settings"), () => executeCommand("workbench.action.openSettings", "algolab.tools")],
  ];
  const helps = language === "c" && !vscode.extensions.getExtension(companion);
  return helps ? [[t("Install AlgoLab Clang"), installCompanion], ...offers] : offers;
}
