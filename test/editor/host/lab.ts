import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as vscode from "vscode";

export { until } from "../harness/until";

export const lab = vscode.workspace.workspaceFolders[0].uri.fsPath;

export const algolab = (name, ...args) =>
  vscode.commands.executeCommand(`algolab.${name}`, ...args);

export const read = (...parts) => readFileSync(join(...parts), "utf8");

/** `CHECKOUT` is filled in when the suite is bundled. */
export const modelSolution = (exercise, file = "solver.c") =>
  read(CHECKOUT, "exercises", exercise, "solutions", file);

export const configure = (name, value) =>
  vscode.workspace.getConfiguration("algolab").update(name, value, false);

/** Starts an exercise in an empty editor, and gives its folder. */
export async function start(exercise, language = "c") {
  await vscode.extensions.getExtension("algolab.algolab").activate();
  await vscode.workspace.saveAll();
  await vscode.commands.executeCommand("workbench.action.closeAllEditors");
  await configure("labFolder", ".");
  await algolab("startExercise", { exercise, language });
  return join(lab, exercise);
}

/** Replaces a document's text as typing would, leaving it unsaved. */
export async function type(path, text) {
  const document = await vscode.workspace.openTextDocument(path);
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
  return document;
}

/** The labels of the tabs, by column. */
export const tabs = () =>
  vscode.window.tabGroups.all.map((group) => group.tabs.map((tab) => tab.label));

export const problemsIn = (path) =>
  vscode.languages
    .getDiagnostics(vscode.Uri.file(path))
    .filter(({ source }) => source === "AlgoLab")
    .map(({ range, message, severity }) => ({
      line: range.start.line + 1,
      message,
      error: severity === vscode.DiagnosticSeverity.Error,
    }));
