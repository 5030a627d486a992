import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import type { Hint } from "../packs/material";
import { command, notify, type Target } from "./commands";
import type { Feature } from "./session";

const scheme = "algolab-hints";

export const hints: Feature = ({ context, course, engine }) => {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const key = (folder: string, speed: boolean): string => `hints:${speed ? "speed:" : ""}${folder}`;
  const seen = (folder: string, speed: boolean): number =>
    context.globalState.get<number>(key(folder, speed)) ?? 0;
  const ofKind = (all: readonly Hint[], speed: boolean): Hint[] =>
    all.filter((hint) => hint.speed === speed);

  /** The newest hint comes first, so that it needs no scrolling. */
  async function provideTextDocumentContent({ query: folder }: vscode.Uri): Promise<string> {
    const { title, hints } = await engine.call("hints", { folder });
    const sections = [false, true].flatMap((speed) =>
      ofKind(hints, speed)
        .map((hint, index, { length }) => {
          const place = { number: index + 1, total: length, title: hint.title };
          const heading = speed
            ? t("Speed hint {number} of {total}: {title}", place)
            : t("Hint {number} of {total}: {title}", place);
          const isNewest = index + 1 === seen(folder, speed) && index + 1 < length;
          const more = isNewest
            ? t("Try this first. The light bulb above gives the next hint.")
            : "";
          return `## ${heading}\n\n${hint.text}\n\n${more}`;
        })
        .slice(0, seen(folder, speed)),
    );
    return [`# ${title}`, ...sections.reverse()].join("\n\n");
  }

  async function showHint(folder: string): Promise<void> {
    const { hints, passed } = await engine.call("hints", { folder });
    // Speed comes up only once the solution is right.
    const speed = passed && hints.some((hint) => hint.speed);
    const { length } = ofKind(hints, speed);
    if (length === 0) {
      notify("information", t("This exercise has no hints."));
      return;
    }
    const count = Math.min(length, seen(folder, speed) + 1);
    await context.globalState.update(key(folder, speed), count);

    const uri = vscode.Uri.from({ scheme, path: `/${t("Hints")}.md`, query: folder });
    changed.fire(uri);
    // It takes the focus, since only the active editor shows its buttons.
    const options = { viewColumn: vscode.ViewColumn.Two, preview: false };
    await vscode.commands.executeCommand(
      "vscode.openWith",
      uri,
      "vscode.markdown.preview.editor",
      options,
    );
  }

  return [
    changed,
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent,
    }),
    command("showHint", async (target: Target) => {
      const onHints = target instanceof vscode.Uri && target.scheme === scheme;
      await showHint(await course.folderFor(onHints ? { folder: target.query } : target));
    }),
  ];
};
