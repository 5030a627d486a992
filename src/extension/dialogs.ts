import { t } from "@vscode/l10n";
import { basename } from "node:path";
import * as vscode from "vscode";
import { Cancelled } from "../engine/client";
import type { Progress } from "../engine/job";
import { formatNumber } from "../model/wording";
import { notify } from "./commands";

/** A dismissed question ends the whole command quietly. */
async function answered<T>(question: Thenable<T | undefined>): Promise<T> {
  const answer = await question;
  if (answer === undefined) throw new Cancelled();
  return answer;
}

export type Choice<T> = vscode.QuickPickItem & { readonly value: T };

/** A closing question hands the focus back to a webview late, which would dismiss the next one. */
const ignoreFocusOut = true;

export function askText(options: vscode.InputBoxOptions): Promise<string> {
  return answered(vscode.window.showInputBox({ ...options, ignoreFocusOut }));
}

export async function pick<T>(placeHolder: string, choices: readonly Choice<T>[]): Promise<T> {
  const options = { placeHolder, matchOnDescription: true, ignoreFocusOut };
  return (await answered(vscode.window.showQuickPick(choices, options))).value;
}

/** With nothing ticked, Enter takes the row in focus, as in every other list, or keeps asking. */
export async function pickMany<T>(
  placeholder: string,
  choices: readonly Choice<T>[],
): Promise<T[]> {
  const list = vscode.window.createQuickPick<Choice<T>>();
  list.placeholder = placeholder;
  list.matchOnDescription = list.canSelectMany = true;
  list.ignoreFocusOut = ignoreFocusOut;
  list.items = choices;
  list.selectedItems = choices.filter(({ picked }) => picked);
  const answer = new Promise<T[] | undefined>((resolve) => {
    list.onDidAccept(() => {
      const chosen = list.selectedItems.length > 0 ? list.selectedItems : list.activeItems;
      if (chosen.length > 0) resolve(chosen.map(({ value }) => value));
      else list.title = t("Tick at least one.");
    });
    list.onDidHide(() => resolve(undefined));
  });
  list.show();
  return answered(answer.finally(() => list.dispose()));
}

export async function confirm(question: string, detail: string, yes: string): Promise<void> {
  await answered(vscode.window.showWarningMessage(question, { modal: true, detail }, yes));
}

export async function askPaths(options: vscode.OpenDialogOptions): Promise<string[]> {
  return (await answered(vscode.window.showOpenDialog(options))).map((uri) => uri.fsPath);
}

export async function askFolder(title: string): Promise<string> {
  return (await askPaths({ title, canSelectFiles: false, canSelectFolders: true }))[0];
}

export async function askSavePath(title: string, suggested: string): Promise<string> {
  const defaultUri = vscode.Uri.file(suggested);
  return (await answered(vscode.window.showSaveDialog({ title, defaultUri }))).fsPath;
}

export async function askWholeNumber(
  prompt: string,
  usual: number,
  least: number,
  most: number,
): Promise<number> {
  const read = (text: string): number => Number(text.normalize("NFKC").replaceAll(",", ""));
  const validateInput = (text: string): string | null => {
    const number = read(text);
    if (Number.isInteger(number) && number >= least && number <= most) return null;
    return t("Give a whole number from {least} to {most}.", { least, most: formatNumber(most) });
  };
  return read(await askText({ prompt, value: String(usual), validateInput }));
}

async function askAddress(prompt: string): Promise<string> {
  const validateInput = (text: string): string | null =>
    /^https?:\/\/\S+$/i.test(text.trim()) ? null : t("An address starts with https://.");
  return (await askText({ prompt, placeHolder: "https://", validateInput })).trim();
}

/** Asks for a file, a folder or an address. `more` adds sources of the caller's own. */
export async function askSources(
  title: string,
  { many = false, more = [] }: { many?: boolean; more?: Choice<() => Promise<string[]>>[] } = {},
): Promise<string[]> {
  const ask = await pick(title, [
    { label: `$(file) ${t("A file...")}`, value: () => askPaths({ title, canSelectMany: many }) },
    { label: `$(folder) ${t("A folder...")}`, value: async () => [await askFolder(title)] },
    { label: `$(globe) ${t("An https address...")}`, value: async () => [await askAddress(title)] },
    ...more,
  ]);
  return ask();
}

export function signalOf(token: vscode.CancellationToken): AbortSignal {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

/** Runs an engine call under a progress notification with a Cancel button. */
export async function withProgress<T>(
  title: string,
  work: (options: { signal: AbortSignal; onEvent: (progress: Progress) => void }) => Promise<T>,
): Promise<T> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (bar, token) => {
    let shown = 0;
    const onEvent = ({ message, done = 0, total }: Progress): void => {
      if (!total) {
        bar.report({ message });
        return;
      }
      const percent = (100 * done) / total;
      bar.report({ message: message ?? `${done} / ${total}`, increment: percent - shown });
      shown = percent;
    };
    return work({ signal: signalOf(token), onEvent });
  });
}

/** Says that a file was written, and offers the way to it. */
export function announceFile(path: string, message?: string): void {
  const uri = vscode.Uri.file(path);
  const text = message ?? t("Saved {name}.", { name: basename(path) });
  const reveal = vscode.env.remoteName === undefined ? "revealFileInOS" : "revealInExplorer";
  const inBrowser = path.endsWith(".html") && vscode.env.remoteName === undefined;
  notify(
    "information",
    text,
    inBrowser
      ? [t("Open in the Browser"), () => vscode.env.openExternal(uri)]
      : [t("Show the File"), () => vscode.commands.executeCommand(reveal, uri)],
  );
}
