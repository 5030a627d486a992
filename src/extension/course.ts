import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import * as vscode from "vscode";
import { Cancelled, type Engine } from "../engine/client";
import type { CourseListing, FolderState, Standing } from "../engine/course";
import { ancestors } from "../files/tree";
import { attempt, execute, notify, setContext, type Target } from "./commands";
import { pick } from "./dialogs";
import { labFolder, workspaceFolders } from "./settings";

export function exerciseFolderOf(uri: vscode.Uri | undefined): string | undefined {
  if (uri?.scheme !== "file") return undefined;
  return ancestors(uri.fsPath).find((folder) => existsSync(join(folder, "algolab.json")));
}

/** The exercises on offer, the student's folders, and which of those they are working in. */
export class Course implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private latest: CourseListing | null = null;
  private reading: Promise<CourseListing> | null = null;
  /** Stays when the focus moves on to the viewer or the handout. */
  private lastVisited: string | undefined;
  /** Folders opened from outside the workspace and the lab folder. */
  private readonly visited = new Set<string>();
  private readonly subscriptions: vscode.ExtensionContext["subscriptions"];

  constructor(private readonly engine: Engine) {
    const refresh = (): void => void attempt(() => this.refresh());
    const refreshIfRead = (): void => (this.reading ? refresh() : undefined);
    const manifests = vscode.workspace.createFileSystemWatcher("**/algolab.json");
    const packs = vscode.workspace.createFileSystemWatcher(
      "**/{pack.json,exercise.json,*.algopack}",
    );
    this.subscriptions = [
      this.changed,
      ...[manifests, packs].flatMap((watcher) => {
        const listener = watcher === manifests ? refresh : refreshIfRead;
        const events = [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete];
        return [watcher, ...events.map((event) => event(listener))];
      }),
      vscode.window.onDidChangeActiveTextEditor(() => this.followEditor()),
      vscode.workspace.onDidChangeWorkspaceFolders(refreshIfRead),
      vscode.workspace.onDidGrantWorkspaceTrust(refreshIfRead),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration("algolab.labFolder")) refreshIfRead();
      }),
    ];
    // This may start the engine, which activation should not wait for.
    setImmediate(() => this.followEditor());
    // The engine starts only in a workspace that has to do with AlgoLab.
    void vscode.workspace.findFiles("**/algolab.json", undefined, 1).then((found) => {
      if (found.length > 0) void attempt(() => this.listing());
    });
  }

  get folders(): readonly FolderState[] {
    return this.latest?.folders ?? [];
  }

  /** The exercise last worked in, or else the only one. */
  get active(): FolderState | undefined {
    const { folders } = this;
    const only = folders.length === 1 ? folders[0] : undefined;
    return folders.find(({ path }) => path === this.lastVisited) ?? only;
  }

  listing(): Promise<CourseListing> {
    return this.reading ?? this.refresh();
  }

  async refresh(): Promise<CourseListing> {
    const roots = [...workspaceFolders(), ...[labFolder() ?? []].flat(), ...this.visited];
    this.reading = this.engine.call("course", { roots });
    this.latest = await this.reading;
    this.announce();
    return this.latest;
  }

  /** Takes in a run's outcome. Only one that passes, or ceases to, changes more than its row. */
  update(folder: string, last: Standing | null): void {
    const before = this.folders.find(({ path }) => path === folder)?.last;
    if (!this.latest || !!before?.passed !== !!last?.passed) {
      return void attempt(() => this.refresh());
    }
    const folders = this.folders.map((old) => (old.path === folder ? { ...old, last } : old));
    this.latest = { ...this.latest, folders };
    this.reading = this.reading?.then((listing) => this.latest ?? listing) ?? null;
    this.announce();
  }

  visit(folder: string): void {
    if (folder === this.lastVisited) return;
    this.lastVisited = folder;
    if (this.folders.some(({ path }) => path === folder)) {
      this.announce();
      return;
    }
    this.visited.add(folder);
    void attempt(() => this.refresh());
  }

  async titleOf(folder: string): Promise<string> {
    await this.listing();
    return this.folders.find(({ path }) => path === folder)?.title ?? basename(folder);
  }

  /** The exercise folder that a command means, asking where there is more than one to choose. */
  async folderFor(target: Target): Promise<string> {
    const named = target instanceof vscode.Uri ? exerciseFolderOf(target) : target?.folder;
    const folder =
      named ?? exerciseFolderOf(vscode.window.activeTextEditor?.document.uri) ?? (await this.ask());
    this.visit(folder);
    return folder;
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async ask(): Promise<string> {
    const { folders } = await this.listing();
    if (this.active) return this.active.path;
    if (folders.length > 0) {
      const choices = folders.map(({ title, path }) => ({
        label: title,
        description: path,
        value: path,
      }));
      return pick(t("Which exercise?"), choices);
    }
    notify("information", t("No exercise is open yet."), [
      t("Start Exercise"),
      () => execute("startExercise"),
    ]);
    throw new Cancelled();
  }

  private followEditor(): void {
    const editor = vscode.window.activeTextEditor;
    if (!editor) return;
    const folder = exerciseFolderOf(editor.document.uri);
    setContext("exerciseFileActive", folder !== undefined);
    if (folder !== undefined) this.visit(folder);
  }

  private announce(): void {
    setContext("hasExercises", this.folders.length > 0);
    setContext("inExercise", this.folders.length > 0);
    this.changed.fire();
  }
}
