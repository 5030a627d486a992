import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import type { CourseListing, FolderState, PackListing } from "../engine/course";
import type { ExerciseEntry } from "../packs/exercise";
import { attempt, command, type Subject } from "./commands";
import type { Feature } from "./session";

interface Node extends Subject {
  readonly item: vscode.TreeItem;
  readonly children: readonly Node[];
}

export function verdictIcon(passed: boolean): vscode.ThemeIcon {
  return passed
    ? new vscode.ThemeIcon("pass", new vscode.ThemeColor("testing.iconPassed"))
    : new vscode.ThemeIcon("error", new vscode.ThemeColor("testing.iconFailed"));
}

export function folderOf(
  folders: readonly FolderState[],
  { pack, id }: Pick<ExerciseEntry, "pack" | "id">,
): FolderState | undefined {
  return folders.find((folder) => folder.pack === pack && folder.exercise === id);
}

function exerciseNode(entry: ExerciseEntry, folder: FolderState | undefined): Node {
  const item = new vscode.TreeItem(entry.title);
  const state = folder ? (folder.last?.headline ?? t("Started")) : t("Not started");
  item.id = `${entry.pack}:${entry.id}`;
  item.tooltip = [entry.title, entry.summary, state].join("\n");
  item.accessibilityInformation = { label: `${entry.title}, ${state}` };
  item.description = folder?.last?.score;
  item.contextValue = folder ? "started" : "new";
  item.iconPath = folder?.last
    ? verdictIcon(folder.last.passed)
    : new vscode.ThemeIcon(folder ? "edit" : "circle-large-outline");
  item.command = {
    command: "algolab.startExercise",
    title: t("Start Exercise"),
    arguments: [{ pack: entry.pack, exercise: entry.id }],
  };
  return { item, children: [], folder: folder?.path };
}

function branch(id: string, title: string, description: string, children: Node[]): Node {
  const item = new vscode.TreeItem(title, vscode.TreeItemCollapsibleState.Expanded);
  return { item: Object.assign(item, { id, description }), children };
}

function packNode(pack: PackListing, folders: readonly FolderState[]): Node {
  const progress = (entries: readonly ExerciseEntry[]): string =>
    t("{passed} of {total} done", {
      passed: entries.filter((entry) => folderOf(folders, entry)?.last?.passed).length,
      total: entries.length,
    });
  const tracks = pack.tracks.map(({ id, title, entries }) => {
    const exercises = entries.map((entry) => exerciseNode(entry, folderOf(folders, entry)));
    return branch(`${pack.id}:${id}`, title, progress(entries), exercises);
  });
  return branch(pack.id, pack.title, progress(pack.tracks.flatMap((k) => k.entries)), tracks);
}

function problemNode(message: string): Node {
  const item = new vscode.TreeItem(message);
  item.iconPath = new vscode.ThemeIcon("warning");
  return { item, children: [] };
}

function courseTree({ packs, folders, problems }: CourseListing): Node[] {
  const nodes = packs.map((pack) => packNode(pack, folders));
  // A pack's own row says nothing while there is no other pack.
  return [...problems.map(problemNode), ...(nodes.length === 1 ? nodes[0].children : nodes)];
}

export const courseView: Feature = ({ course }) => {
  const view = vscode.window.createTreeView<Node>("algolab.course", {
    treeDataProvider: {
      onDidChangeTreeData: course.onDidChange,
      getTreeItem: (node) => node.item,
      async getChildren(node) {
        if (node) return [...node.children];
        const listing = await attempt(() => course.listing());
        const met = listing?.packs.filter((pack) => pack.passRuleMet) ?? [];
        view.message = met
          .map(({ title }) => t("You have met the pass rule of {title}.", { title }))
          .join(" ");
        return listing ? courseTree(listing) : [];
      },
    },
  });
  return [view, command("refresh", () => course.refresh())];
};
