import { t } from "@vscode/l10n";
import { isAbsolute, join, relative } from "node:path";
import type * as vscode from "vscode";
import { Cancelled, type Engine } from "../engine/client";
import { startedListing, withNews } from "../model/listing";
import type { Action, FromViewer, RunListing, RunNews, Screen } from "../model/protocol";
import type { View, ViewRequest } from "../model/protocol";
import { execute, log, notify, openAt } from "./commands";
import { Panel } from "./panel";
import type { Ending, StartedRun } from "./runner";

const commandOf: Readonly<Record<Action, string>> = {
  run: "run",
  stop: "stop",
  explain: "explain",
  debug: "debugCase",
  hint: "showHint",
  growth: "measureGrowth",
  trace: "trace",
  results: "showResults",
};
const runActions: readonly Action[] = [
  "run",
  "stop",
  "explain",
  "debug",
  "hint",
  "growth",
  "trace",
];

/** All that is needed to show the same again after a reload. */
interface Bookmark {
  readonly folder: string;
  /** A run of the history; without it, the latest. */
  readonly id?: string;
  readonly trace?: string;
}

/** The latest run of this window, which the viewer follows or can come back to. */
interface LatestRun {
  readonly folder: string;
  run: RunListing;
  /** Its id in the history, once it has one. */
  entry: string | null;
}

function endingNews({ error }: Ending): RunNews {
  if (error === undefined) return { kind: "ended", state: "finished" };
  if (error instanceof Cancelled) return { kind: "ended", state: "stopped" };
  return { kind: "ended", state: "failed", message: error instanceof Error ? error.message : "" };
}

/** The one panel in which an exercise's results, traces and plots appear. */
export class Viewer implements vscode.Disposable {
  private readonly panel: Panel;
  private folder = "";
  private latest: LatestRun | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly engine: Engine,
  ) {
    this.panel = new Panel("algolab.viewer", context.extensionUri, {
      receive: (message) => this.receive(message),
      revive: () => this.revive(),
    });
  }

  /** Shows something other than a run, with a way back to the results. */
  show(folder: string, screen: Screen, { focus = false } = {}): void {
    const bookmark = { folder, trace: screen.kind === "trace" ? screen.title : undefined };
    this.present(bookmark, screen, [...runActions, "results"], focus);
  }

  follow({ folder, key, title, onNews, onEnd }: StartedRun): void {
    const latest: LatestRun = { folder, run: startedListing(key, title), entry: null };
    this.latest = latest;
    this.present({ folder }, { kind: "run", run: latest.run }, runActions);
    const relay = (news: readonly RunNews[]): void => {
      latest.run = news.reduce(withNews, latest.run);
      const { screen } = this.panel;
      if (screen?.kind !== "run" || screen.run.key !== key) return;
      this.panel.amend({ ...screen, run: latest.run }, { kind: "news", key, news });
    };
    onNews(relay);
    onEnd((ending) => {
      latest.entry = ending.entry ?? null;
      relay([endingNews(ending)]);
    });
  }

  /** Shows the latest results, or a run of the history. False where there is no run. */
  async showRun(bookmark: Bookmark, { select = "", focus = false } = {}): Promise<boolean> {
    const { folder, id } = bookmark;
    const { latest } = this;
    const live = id === undefined && latest?.folder === folder ? latest.run : undefined;
    const holds = (run: RunListing): boolean =>
      !select || run.cases.some(({ name }) => name === select);
    const run =
      live && holds(live)
        ? live
        : await this.engine.call("pastRun", { folder, id, holding: select });
    if (!run) return false;
    // A run that started meanwhile has the viewer now.
    if (this.latest !== latest) return true;
    const index = run.cases.findIndex(({ name }) => name === select);
    const screen: Screen = { kind: "run", run, select: index < 0 ? undefined : index };
    this.present(bookmark, screen, id === undefined ? runActions : ["run", "results"], focus);
    return true;
  }

  dispose(): void {
    this.panel.dispose();
  }

  private present(
    bookmark: Bookmark,
    screen: Screen,
    actions: readonly Action[],
    focus = false,
  ): void {
    this.folder = bookmark.folder;
    this.panel.reveal({ focus });
    this.panel.show(t("AlgoLab Viewer"), screen, actions);
    void this.context.workspaceState.update("viewer", bookmark);
  }

  private async revive(): Promise<boolean> {
    const bookmark = this.context.workspaceState.get<Bookmark>("viewer");
    if (!bookmark) return false;
    if (bookmark.trace === undefined) return this.showRun(bookmark);
    this.show(bookmark.folder, { kind: "trace", key: bookmark.folder, title: bookmark.trace });
    return true;
  }

  private async viewFor(request: ViewRequest): Promise<View> {
    const { folder, latest } = this;
    // The key of a run from the history is its id there.
    const pastId = /^\d/.test(request.key) ? request.key : null;
    const entry = latest?.run.key === request.key ? latest.entry : pastId;
    try {
      return await this.engine.call("view", { folder, entry, request });
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      log().error(error);
      return { kind: "none", reason: error.message };
    }
  }

  private async receive(
    message: Exclude<FromViewer, { kind: "ready" | "save" }>,
  ): Promise<unknown> {
    const { folder } = this;
    switch (message.kind) {
      case "request": {
        this.panel.post({
          kind: "view",
          id: message.id,
          view: await this.viewFor(message.request),
        });
        return;
      }
      case "action": {
        const aboutCase = message.action === "explain" || message.action === "debug";
        const name = aboutCase ? (message.name ?? undefined) : undefined;
        return execute(commandOf[message.action], { folder, case: name });
      }
      case "open": {
        const file = join(folder, message.file ?? "");
        const inside = relative(folder, file);
        return inside.startsWith("..") || isAbsolute(inside)
          ? undefined
          : openAt(file, message.line);
      }
      case "sketched": {
        const { name } = await this.engine.call("addSketch", { folder, sketch: message.sketch });
        notify("information", t("{name} is now one of this exercise's cases.", { name }));
        return execute("run", { folder, case: name });
      }
    }
  }
}
