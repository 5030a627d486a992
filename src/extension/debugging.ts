import { t } from "@vscode/l10n";
import { join } from "node:path";
import * as vscode from "vscode";
import { languageFiles, type Language } from "../model/language";
import { command, notify, type Target } from "./commands";
import { exerciseFolderOf } from "./course";
import { debuggersFor } from "./debug-configuration";
import { pick } from "./dialogs";
import { prepareToRun } from "./running";
import type { Feature, Session } from "./session";

async function askCase({ engine }: Session, folder: string): Promise<string> {
  const cases = await engine.call("cases", { folder });
  return pick(
    t("Which case?"),
    cases.map(({ name, size }) => ({ label: name, description: `n = ${size}`, value: name })),
  );
}

/** Without a breakpoint the program would end before a beginner saw anything. */
async function ensureBreakpoint(folder: string, language: Language): Promise<void> {
  const isInFolder = (point: vscode.Breakpoint): boolean =>
    point instanceof vscode.SourceBreakpoint && exerciseFolderOf(point.location.uri) === folder;
  if (vscode.debug.breakpoints.some(isInFolder)) return;
  const solver = await vscode.workspace.openTextDocument(
    join(folder, languageFiles[language].solver),
  );
  const lines = solver.getText().split("\n");
  const header = lines.findIndex((line) => /\b(void|def|function)\s+solve\s*\(/.test(line));
  const first = lines.findIndex((line, at) => at > header && /^\s*[^\s/#*{"]/.test(line));
  if (header < 0 || first < 0) return;
  const location = new vscode.Location(solver.uri, new vscode.Position(first, 0));
  vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(location)]);
}

function offerDebugger({ id, name }: { id: string; name: string }): void {
  notify(
    "information",
    t("Debugging this language needs the extension {name}. Install it, then try again.", { name }),
    [t("Show the Extension"), () => vscode.commands.executeCommand("extension.open", id)],
  );
}

async function debugCase(session: Session, target: Target): Promise<void> {
  const folder = await prepareToRun(session, target);
  const given = target instanceof vscode.Uri ? undefined : target?.case;
  const name = given ?? (await askCase(session, folder));
  const build = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: t("Building") },
    () => session.engine.call("prepareDebugging", { folder, name }),
  );
  session.runner.showBuild(folder, build.report);
  if (!build.target) {
    notify("error", t("The solver must build before it can be debugged."), [
      t("Show the Problems"),
      () => vscode.commands.executeCommand("workbench.actions.view.problems"),
    ]);
    return;
  }
  const debuggers = debuggersFor(build.target, folder, build.environment);
  const { extension, configuration } =
    debuggers.find((one) => !one.extension || vscode.extensions.getExtension(one.extension.id)) ??
    debuggers[0];
  if (extension && !vscode.extensions.getExtension(extension.id)) {
    offerDebugger(extension);
    return;
  }
  await ensureBreakpoint(folder, build.target.language);
  // The debugger shows the line where it stops in the active column, which may be the viewer's.
  await vscode.commands.executeCommand("workbench.action.focusFirstEditorGroup");
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder)), {
    ...configuration,
    name: `AlgoLab: ${name}`,
    request: "launch",
  });
}

export const debugging: Feature = (session) => [
  command("debugCase", (target: Target) => debugCase(session, target)),
];
