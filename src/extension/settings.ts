import { homedir } from "node:os";
import { resolve } from "node:path";
import * as vscode from "vscode";
import { languages, type Language } from "../model/language";

export function setting(name: string): string {
  const value = vscode.workspace.getConfiguration("algolab").get(name);
  return typeof value === "string" ? value.trim() : "";
}

export async function remember(name: "labFolder" | "language", value: string): Promise<void> {
  const settings = vscode.workspace.getConfiguration("algolab");
  const inWorkspace = settings.inspect(name)?.workspaceValue !== undefined;
  await settings.update(name, value, !inWorkspace);
}

export function workspaceFolders(): string[] {
  return (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
}

/** A relative setting starts from the workspace, so that a course repository can carry one. */
export function labFolder(): string | null {
  const path = setting("labFolder").replace(/^~(?=$|[\\/])/, () => homedir());
  return path === ""
    ? null
    : vscode.Uri.file(resolve(workspaceFolders()[0] ?? homedir(), path)).fsPath;
}

export function preferredLanguage(): Language | undefined {
  return languages.find((language) => language === setting("language"));
}

/** Where a dialog suggests saving a file. */
export function savingPlace(): string {
  return labFolder() ?? workspaceFolders().at(0) ?? homedir();
}
