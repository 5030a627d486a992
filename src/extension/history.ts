import { t } from "@vscode/l10n";
import { join } from "node:path";
import * as vscode from "vscode";
import type { PastRun } from "../engine/history";
import type { RunListing } from "../model/protocol";
import { attempt, command, notify, type Subject, type Target } from "./commands";
import { verdictIcon } from "./course-view";
import { pick } from "./dialogs";
import type { Feature } from "./session";

interface Row extends Subject {
  readonly folder: string;
  readonly run: PastRun;
}

const scheme = "algolab-history";

function clock(time: number): string {
  const date = new Date(time);
  const parts = [date.getHours(), date.getMinutes(), date.getSeconds()];
  const ofDay = parts.map((part) => String(part).padStart(2, "0")).join(":");
  const today = date.toDateString() === new Date().toDateString();
  return today ? ofDay : `${date.getMonth() + 1}/${date.getDate()} ${ofDay}`;
}

function describeChanges({ changes }: PastRun): string[] {
  if (!changes) return [];
  const { linesAdded: added, linesRemoved: removed, fixed, broken } = changes;
  return [
    added + removed > 0 && t("Lines: {added} added, {removed} removed", { added, removed }),
    fixed.length > 0 && t("Now passing: {cases}", { cases: fixed.join(", ") }),
    broken.length > 0 && t("Now failing: {cases}", { cases: broken.join(", ") }),
  ].filter((line) => line !== false);
}

function itemOf(row: Row): vscode.TreeItem {
  const { id, time, kind, passed, headline, changes } = row.run;
  const item = new vscode.TreeItem(headline);
  const edited = changes && changes.linesAdded + changes.linesRemoved > 0;
  item.id = id;
  item.description =
    clock(time) + (edited ? `  +${changes.linesAdded} −${changes.linesRemoved}` : "");
  item.tooltip = [`${clock(time)}  ${headline}`, ...describeChanges(row.run)].join("\n");
  item.iconPath = kind === "run" ? verdictIcon(passed) : new vscode.ThemeIcon("archive");
  const name = kind === "run" ? "showRun" : "showChanges";
  item.command = { command: `algolab.${name}`, title: headline, arguments: [row] };
  return item;
}

function pastFile(folder: string, id: string | null, name: string): vscode.Uri {
  const query = new URLSearchParams({ folder, id: id ?? "" }).toString();
  return vscode.Uri.from({ scheme, path: `/${name}`, query });
}

function showDiff(left: vscode.Uri, right: vscode.Uri, title: string): Thenable<unknown> {
  const options = { viewColumn: vscode.ViewColumn.One, preview: false };
  return vscode.commands.executeCommand("vscode.diff", left, right, title, options);
}

export const historyView: Feature = ({ course, engine, runner, viewer }) => {
  const sourcesOf = async (folder: string, id: string | null): Promise<Record<string, string>> =>
    id ? engine.call("pastSources", { folder, id }) : {};

  async function provideTextDocumentContent({ path, query }: vscode.Uri): Promise<string> {
    const fields = new URLSearchParams(query);
    return (await sourcesOf(fields.get("folder") ?? "", fields.get("id")))[path.slice(1)] ?? "";
  }

  async function showChanges({ folder, run }: Row): Promise<void> {
    const [before, after] = await Promise.all(
      [run.previous, run.id].map((id) => sourcesOf(folder, id)),
    );
    const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
    if (changed.length === 0)
      notify("information", t("The source did not change before this run."));
    for (const name of changed) {
      const title = t("{name} (changes at {time})", { name, time: clock(run.time) });
      await showDiff(pastFile(folder, run.previous, name), pastFile(folder, run.id, name), title);
    }
  }

  async function diffWithPassing(folder: string): Promise<void> {
    const run = (await engine.call("history", { folder })).find(({ passing }) => passing);
    if (!run) {
      notify("information", t("No version has passed every case yet."));
      return;
    }
    for (const name of Object.keys(await sourcesOf(folder, run.id))) {
      const title = t("{name} (passed at {time}) ↔ now", { name, time: clock(run.time) });
      await showDiff(pastFile(folder, run.id, name), vscode.Uri.file(join(folder, name)), title);
    }
  }

  async function restore({ folder, run }: Row): Promise<void> {
    await runner.save(folder);
    await engine.call("restore", { folder, id: run.id });
    await course.refresh();
    notify(
      "information",
      t("Restored the version of {time}. The one it replaced is kept in the history.", {
        time: clock(run.time),
      }),
    );
  }

  async function compare(folder: string, chosen: readonly PastRun[]): Promise<void> {
    const runs = (await engine.call("history", { folder })).filter(({ kind }) => kind === "run");
    if (runs.length < 2) {
      notify("information", t("There must be two runs to compare."));
      return;
    }
    const ask = (question: string, except?: PastRun): Promise<PastRun> =>
      pick(
        question,
        runs
          .filter(({ id }) => id !== except?.id)
          .map((run) => ({ label: run.headline, description: clock(run.time), value: run })),
      );
    const given = chosen.filter(({ kind }) => kind === "run");
    const first = given.at(0) ?? (await ask(t("Compare which run?")));
    const second = given.at(1) ?? (await ask(t("With which run?"), first));
    const listingOf = async ({ id, time }: PastRun): Promise<RunListing | null> => {
      const listing = await engine.call("pastRun", { folder, id });
      return listing && { ...listing, title: clock(time) };
    };
    const ordered = [first, second].sort((a, b) => a.time - b.time);
    const [before, after] = await Promise.all(ordered.map(listingOf));
    const title = await course.titleOf(folder);
    if (before && after) viewer.show(folder, { kind: "comparison", title, before, after });
  }

  const view = vscode.window.createTreeView<Row>("algolab.history", {
    canSelectMany: true,
    treeDataProvider: {
      onDidChangeTreeData: course.onDidChange,
      getTreeItem: itemOf,
      async getChildren() {
        const folder = course.active?.path;
        view.description = course.active?.exercise;
        if (folder === undefined) return [];
        const runs = await attempt(() => engine.call("history", { folder }));
        return (runs ?? []).map((run) => ({ folder, run }));
      },
    },
  });

  return [
    view,
    vscode.workspace.registerTextDocumentContentProvider(scheme, { provideTextDocumentContent }),
    command("showRun", ({ folder, run }: Row) => viewer.showRun({ folder, id: run.id })),
    command("showChanges", showChanges),
    command("restoreRun", restore),
    command("diffWithPassing", async (target: Target) =>
      diffWithPassing(await course.folderFor(target)),
    ),
    command("compareRuns", async (target: Target | Row, selection?: unknown) => {
      const row = target && "run" in target ? [target] : [];
      const rows = Array.isArray(selection) && row.length > 0 ? view.selection : row;
      return compare(
        await course.folderFor(target),
        rows.map(({ run }) => run),
      );
    }),
  ];
};
