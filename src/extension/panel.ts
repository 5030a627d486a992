import { t } from "@vscode/l10n";
import { basename, join } from "node:path";
import * as vscode from "vscode";
import type { Action, FromViewer, Screen, ToViewer } from "../model/protocol";
import { webviewHtml } from "../pages/webview-page";
import { attempt } from "./commands";
import { announceFile, askSavePath } from "./dialogs";
import { savingPlace } from "./settings";

export interface PanelOwner {
  /** Gets what the panel does not handle itself. */
  receive(message: Exclude<FromViewer, { kind: "ready" | "save" }>): unknown;
  /** Shows again what the panel held before the window reloaded. False closes it. */
  revive(): Promise<boolean>;
  closed?(): void;
}

async function save(name: string, bytes: Uint8Array): Promise<void> {
  const path = await askSavePath(t("Save"), join(savingPlace(), basename(name)));
  await vscode.workspace.fs.writeFile(vscode.Uri.file(path), bytes);
  announceFile(path);
}

/** A webview that holds the viewer, made when it is first needed and then reused. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private ready = false;
  /** A panel that comes back after a reload stays where it is, or closed if it was closed since. */
  private reviving = false;
  /** Kept up to date, so that a webview that loads late or again misses nothing. */
  private shown: { screen: Screen; actions: readonly Action[] } | undefined;
  private readonly serializer: vscode.Disposable;

  constructor(
    private readonly viewType: string,
    private readonly extensionUri: vscode.Uri,
    private readonly owner: PanelOwner,
  ) {
    this.serializer = vscode.window.registerWebviewPanelSerializer(viewType, {
      deserializeWebviewPanel: async (panel) => {
        if (this.panel) return void panel.dispose();
        this.adopt(panel);
        this.reviving = true;
        const revived = await attempt(() => owner.revive());
        this.reviving = false;
        if (!revived && !this.shown) panel.dispose();
      },
    });
  }

  get screen(): Screen | undefined {
    return this.shown?.screen;
  }

  show(title: string, screen: Screen, actions: readonly Action[] = []): void {
    this.shown = { screen, actions };
    if (this.panel) this.panel.title = title;
    this.post({ kind: "show", screen, actions });
  }

  /** Notes a change that the viewer makes for itself from `message`. */
  amend(screen: Screen, message: ToViewer): void {
    if (this.shown) this.shown = { ...this.shown, screen };
    this.post(message);
  }

  /** Brings the panel into sight beside the editor. */
  reveal({ focus = false } = {}): void {
    if (this.reviving) return;
    const { One, Two } = vscode.ViewColumn;
    const editing = vscode.window.activeTextEditor?.viewColumn;
    const beside = editing === Two ? One : Two;
    const { panel } = this;
    if (panel && (panel.visible || panel.viewColumn !== editing)) {
      if (focus || !panel.visible) panel.reveal(panel.viewColumn, !focus);
      return;
    }
    // One that is hidden behind the code is made anew: moved, it would replace the handout's tab.
    // After a reload, a tab that has stayed hidden has no panel yet.
    const stale = vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(
        ({ input }) =>
          input instanceof vscode.TabInputWebview && input.viewType.endsWith(this.viewType),
      );
    if (stale.length > 0) void vscode.window.tabGroups.close(stale, true);
    const place = { viewColumn: beside, preserveFocus: !focus };
    const options = { retainContextWhenHidden: true };
    this.adopt(vscode.window.createWebviewPanel(this.viewType, "AlgoLab", place, options));
  }

  post(message: ToViewer): void {
    if (this.ready) void this.panel?.webview.postMessage(message);
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private adopt(panel: vscode.WebviewPanel): void {
    const { webview } = panel;
    const dist = vscode.Uri.joinPath(this.extensionUri, "dist");
    this.panel = panel;
    this.ready = false;
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, "src/extension/media/icon.png");
    panel.onDidDispose(() => {
      if (this.panel !== panel) return;
      this.panel = undefined;
      this.ready = false;
      this.owner.closed?.();
    });
    webview.onDidReceiveMessage((message: FromViewer) => attempt(() => this.receive(message)));
    webview.options = { enableScripts: true, localResourceRoots: [dist] };
    webview.html = webviewHtml((name) =>
      webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString(),
    );
  }

  private async receive(message: FromViewer): Promise<void> {
    if (message.kind === "save") return save(message.name, message.bytes);
    if (message.kind !== "ready") await this.owner.receive(message);
    else {
      this.ready = true;
      if (this.shown) this.post({ kind: "show", ...this.shown });
    }
  }
}
