import { t } from "@vscode/l10n";
import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import type { PictureOrder } from "../engine/pictures";
import { attempt, command, notify, openAt } from "./commands";
import { diagnosticAt } from "./diagnostics";
import { askPaths, pick } from "./dialogs";
import { Panel } from "./panel";
import type { Feature } from "./session";

type Pictured = Omit<PictureOrder, "text">;

const answerName = /\.(tour|out|ans|sol)(\.|$)|^(answer|output|solution)/i;
const binaryName = /\.(gz|b)$/i;

export const pictures: Feature = ({ context, engine }) => {
  const problems = vscode.languages.createDiagnosticCollection("algolab-files");
  let pictured: Pictured | undefined;
  /** One drawing is under way at a time; edits that come meanwhile share the next. */
  let drawing: Promise<unknown> = Promise.resolve();
  let queued = false;

  const panel: Panel = new Panel("algolab.picture", context.extensionUri, {
    receive: (message) =>
      message.kind === "open" && pictured && openAt(pictured.path, message.line),
    async revive() {
      pictured = context.workspaceState.get<Pictured>("picture");
      await draw();
      return pictured !== undefined;
    },
    closed() {
      pictured = undefined;
      problems.clear();
    },
  });

  async function draw(): Promise<void> {
    const order = pictured;
    queued = false;
    if (!order) return;
    const uri = vscode.Uri.file(order.path);
    const open = vscode.workspace.textDocuments.find(
      (document) => document.uri.toString() === uri.toString(),
    );
    const screen = await engine.call("picture", {
      ...order,
      text: open?.isDirty ? open.getText() : null,
    });
    if (pictured !== order) return;
    panel.show(t("Picture of {name}", { name: screen.title }), screen);
    const { error } = screen;
    problems.clear();
    if (!error) return;
    problems.set(uri, [diagnosticAt({ ...error, line: error.line ?? 1, severity: "error" })]);
  }

  function redraw({ uri }: vscode.TextDocument): void {
    if (queued || ![pictured?.path, pictured?.instance].includes(uri.fsPath)) return;
    queued = true;
    drawing = drawing.then(() => attempt(draw));
  }

  async function askInstance(path: string): Promise<string> {
    const { named, others } = await engine.call("instancesFor", { path });
    if (named.length > 0) return named[0];
    const title = t("Which instance is this an answer to?");
    const chosen = await pick<string | null>(title, [
      { label: `$(file) ${t("A file...")}`, value: null },
      ...others.map((file) => ({
        label: basename(file),
        description: basename(dirname(file)),
        value: file,
      })),
    ]);
    return chosen ?? (await askPaths({ title }))[0];
  }

  async function show(path: string, isAnswer: boolean): Promise<void> {
    pictured = { path, instance: isAnswer ? await askInstance(path) : null };
    void context.workspaceState.update("picture", pictured);
    if (!binaryName.test(path)) {
      const options = { viewColumn: vscode.ViewColumn.One };
      await vscode.commands.executeCommand("vscode.open", vscode.Uri.file(path), options);
    }
    panel.reveal();
    await draw();
    if (isAnswer || panel.screen?.kind !== "picture" || !panel.screen.error) return;
    notify("information", t("{name} cannot be read as an instance.", { name: basename(path) }), [
      t("It Is an Answer"),
      () => show(path, true),
    ]);
  }

  return [
    problems,
    panel,
    vscode.workspace.onDidChangeTextDocument(({ document }) => redraw(document)),
    vscode.workspace.onDidSaveTextDocument(redraw),
    command("showPicture", async (target: unknown) => {
      const uri =
        target instanceof vscode.Uri ? target : vscode.window.activeTextEditor?.document.uri;
      const path = uri?.scheme === "file" ? uri.fsPath : (await askPaths({}))[0];
      await show(path, answerName.test(basename(path)));
    }),
  ];
};
