import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import { Cancelled, NoToolchain } from "../engine/client";
import { UserError } from "../model/user-error";
import { offerToolchain } from "./toolchain";

/** What a command acts on. Tree items and the viewer pass this; menus on a file pass its address. */
export interface Subject {
  readonly folder?: string;
  readonly case?: string;
}
export type Target = Subject | vscode.Uri | undefined;

let channel: vscode.LogOutputChannel | undefined;

export function log(): vscode.LogOutputChannel {
  return (channel ??= vscode.window.createOutputChannel("AlgoLab", { log: true }));
}

/** Makes a message safe for a notification, where `[text](address)` would become a link. */
function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

export async function openAt(file: string, line = 1): Promise<void> {
  const start = new vscode.Position(Math.max(0, line - 1), 0);
  await vscode.window.showTextDocument(vscode.Uri.file(file), {
    viewColumn: vscode.ViewColumn.One,
    selection: new vscode.Range(start, start),
  });
}

/** Shows a notification without waiting for it. Each action is a button's label and its work. */
export function notify(
  severity: "information" | "warning" | "error",
  message: string,
  ...actions: (readonly [string, () => unknown])[]
): void {
  const { showInformationMessage, showWarningMessage, showErrorMessage } = vscode.window;
  const show = {
    information: showInformationMessage,
    warning: showWarningMessage,
    error: showErrorMessage,
  }[severity];
  void show(plain(message), ...actions.map(([label]) => label)).then((chosen) =>
    attempt(() => actions.find(([label]) => label === chosen)?.[1]()),
  );
}

function showError(error: unknown): void {
  if (error instanceof Cancelled) return;
  if (error instanceof NoToolchain) {
    notify("error", error.message, ...offerToolchain(error));
    return;
  }
  if (error instanceof UserError) {
    const { file, line } = error.place;
    if (file === undefined || line === undefined) {
      notify("error", error.message);
      return;
    }
    notify("error", error.message, [t("Go to the Line"), () => openAt(file, line)]);
    return;
  }
  log().error(error instanceof Error ? error : String(error));
  notify("error", t("AlgoLab hit a bug of its own: {error}", { error: String(error) }), [
    t("Show the Log"),
    () => log().show(),
  ]);
}

/** Does work that nobody above would catch for, and tells the user what stopped it. */
export async function attempt<T>(work: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await work();
  } catch (error) {
    showError(error);
    return undefined;
  }
}

export function command(name: string, work: (...args: never[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(`algolab.${name}`, (...args: never[]) =>
    attempt(() => work(...args)),
  );
}

export function execute(name: string, ...args: unknown[]): Thenable<unknown> {
  return vscode.commands.executeCommand(`algolab.${name}`, ...args);
}

export function setContext(name: string, value: boolean): void {
  void vscode.commands.executeCommand("setContext", `algolab.${name}`, value);
}

/** `encodeURIComponent` leaves brackets, which would end a Markdown link. */
export function commandLink(name: string, argument: unknown): string {
  const query = encodeURIComponent(JSON.stringify([argument]));
  return `command:algolab.${name}?${query.replaceAll("(", "%28").replaceAll(")", "%29")}`;
}
