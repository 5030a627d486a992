import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import { UserError } from "../model/user-error";
import { attempt, command, notify } from "./commands";
import { askSources, confirm, withProgress } from "./dialogs";
import type { Feature, Session } from "./session";

async function addPack({ course, engine }: Session, source: string): Promise<void> {
  const { title, updated, hasModules } = await withProgress(t("Adding the pack"), ({ signal }) =>
    engine.call("addPack", { source }, { signal }),
  );
  await course.refresh();
  await vscode.commands.executeCommand("algolab.course.focus");
  const done = updated
    ? t("Updated {title}. Your solvers were not touched.", { title })
    : t("Added {title}.", { title });
  const caution = t(
    "This pack holds JavaScript, which runs when you open its exercises in a trusted workspace. Open them only if you trust its author.",
  );
  notify(hasModules ? "warning" : "information", hasModules ? `${done} ${caution}` : done);
}

/** vscode://algolab.algolab/add-pack?url=ADDRESS. The editor has decoded the query already. */
async function followLink(session: Session, { path, query }: vscode.Uri): Promise<void> {
  const address = /^url=(https?:\/\/\S+)$/i.exec(query)?.[1];
  if (path !== "/add-pack" || address === undefined || !URL.canParse(address)) {
    throw new UserError(t("AlgoLab does not understand this link. Ask its author for a new one."));
  }
  const { host, href } = new URL(address);
  await confirm(
    t("Add a pack from {host}?", { host }),
    `${href}\n\n${t("A pack holds programs that will run on your computer. Add it only if you trust its author.")}`,
    t("Add the Pack"),
  );
  await addPack(session, href);
}

export const addingPacks: Feature = (session) => [
  command("addPack", async (given: unknown) => {
    const source = typeof given === "string" ? given : (await askSources(t("Add a pack from")))[0];
    await addPack(session, source);
  }),
  vscode.window.registerUriHandler({ handleUri: (uri) => attempt(() => followLink(session, uri)) }),
];
