import { t } from "@vscode/l10n";
import { basename, join } from "node:path";
import type { FolderState } from "../engine/course";
import { command, execute, type Target } from "./commands";
import { announceFile, askSavePath, pickMany, withProgress } from "./dialogs";
import type { Feature, Session } from "./session";
import { savingPlace } from "./settings";

/** The exercise that was clicked; else those ticked in a list, which starts with all that ran. */
async function chooseFolders({ course }: Session, target: Target): Promise<FolderState[]> {
  const { folders } = await course.listing();
  if (target !== undefined || folders.length <= 1) {
    const path = await course.folderFor(target);
    return (await course.listing()).folders.filter((folder) => folder.path === path);
  }
  const choices = folders.map((folder) => ({
    label: folder.title,
    description: folder.last?.headline ?? t("Not run yet"),
    picked: folder.last !== null,
    value: folder,
  }));
  return pickMany(t("Which exercises?"), choices);
}

function suggestedPath(folders: readonly FolderState[], ending: string): string {
  return join(
    savingPlace(),
    (folders.length === 1 ? basename(folders[0].exercise) : "algolab") + ending,
  );
}

async function handIn(session: Session, target: Target): Promise<void> {
  const chosen = await chooseFolders(session, target);
  const folders = chosen.map(({ path }) => path);
  for (const folder of folders) await session.runner.save(folder);
  const path = await askSavePath(t("Save the zip to hand in"), suggestedPath(chosen, ".zip"));
  await session.engine.call("handIn", { folders, path });
  const unfinished = chosen.filter(({ last }) => !last?.passed).map(({ exercise }) => exercise);
  const saved = t("Saved {name}. Upload it to your course's site.", { name: basename(path) });
  const warning = t("Not passing yet: {exercises}.", { exercises: unfinished.join(", ") });
  announceFile(path, unfinished.length === 0 ? saved : `${saved} ${warning}`);
}

async function labReport(session: Session, target: Target): Promise<void> {
  const chosen = await chooseFolders(session, target);
  const path = await askSavePath(t("Save the lab report"), suggestedPath(chosen, "-report.html"));
  const folders = chosen.map((folder) => folder.path);
  await withProgress(t("Writing the lab report"), ({ signal }) =>
    session.engine.call("labReport", { folders, path }, { signal }),
  );
  await execute("showPage", path);
  announceFile(path);
}

export const handingIn: Feature = (session) => [
  command("handIn", (target: Target) => handIn(session, target)),
  command("labReport", (target: Target) => labReport(session, target)),
];
