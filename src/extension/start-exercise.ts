import { t } from "@vscode/l10n";
import { homedir } from "node:os";
import { join } from "node:path";
import * as vscode from "vscode";
import type { CourseListing } from "../engine/course";
import { languageFiles, languages, type Language } from "../model/language";
import type { ExerciseEntry } from "../packs/exercise";
import { command, notify, type Target } from "./commands";
import { folderOf } from "./course-view";
import { askFolder, pick, type Choice } from "./dialogs";
import type { Feature, Session } from "./session";
import { labFolder, preferredLanguage, remember, workspaceFolders } from "./settings";

interface Wish {
  readonly exercise?: string;
  readonly pack?: string;
  readonly language?: Language;
}

function askExercise({ packs }: CourseListing): Promise<ExerciseEntry> {
  const choices = packs.flatMap((pack) =>
    pack.tracks.flatMap(({ title, entries }) => [
      {
        label: packs.length > 1 ? `${pack.title}: ${title}` : title,
        kind: vscode.QuickPickItemKind.Separator,
        value: entries[0],
      },
      ...entries.map((entry) => ({
        label: entry.title,
        description: entry.id,
        detail: entry.summary,
        value: entry,
      })),
    ]),
  );
  return pick(t("Which exercise?"), choices);
}

function askLanguage(offered: readonly Language[]): Promise<Language> {
  return pick(
    t("Which programming language?"),
    offered.map((language) => ({
      label: languageFiles[language].name,
      description: language === "javascript" ? t("needs nothing installed") : undefined,
      value: language,
    })),
  );
}

async function chooseLabFolder(): Promise<string> {
  const title = t("Where should your exercises be kept?");
  const offer = (path: string, description: string): Choice<() => Promise<string>> => ({
    label: `$(folder) ${path}`,
    description,
    value: () => Promise.resolve(path),
  });
  const ask = await pick(title, [
    ...workspaceFolders().map((path) => offer(path, t("the open folder"))),
    offer(join(homedir(), "algolab"), t("in your home folder")),
    { label: `$(folder-opened) ${t("Another folder...")}`, value: () => askFolder(title) },
  ]);
  const path = await ask();
  await remember("labFolder", path);
  return path;
}

async function showHandout(folder: string): Promise<void> {
  const handout = vscode.Uri.file(join(folder, "README.md"));
  const options = { viewColumn: vscode.ViewColumn.Two, preserveFocus: true, preview: true };
  await vscode.commands.executeCommand(
    "vscode.openWith",
    handout,
    "vscode.markdown.preview.editor",
    options,
  );
}

async function openExercise({ course }: Session, folder: string): Promise<void> {
  const { folders } = await course.refresh();
  course.visit(folder);
  const solver = folders.find(({ path }) => path === folder)?.solver;
  const showSolver = async (): Promise<void> => {
    if (!solver) return;
    const options = { viewColumn: vscode.ViewColumn.One, preview: false };
    await vscode.window.showTextDocument(vscode.Uri.file(solver), options);
  };
  // A second column opens only beside a first that holds something, and then becomes the active one.
  await showSolver();
  await showHandout(folder);
  await showSolver();
}

async function startExercise(session: Session, wish: Wish = {}): Promise<void> {
  const { course, engine } = session;
  const listing = await course.listing();
  const entry =
    listing.packs
      .flatMap((pack) => pack.tracks.flatMap((track) => track.entries))
      .find(({ id, pack }) => id === wish.exercise && pack === (wish.pack ?? pack)) ??
    (await askExercise(listing));
  const started = folderOf(listing.folders, entry);
  if (started) {
    await engine.call("restoreMissing", { folder: started.path });
    return openExercise(session, started.path);
  }

  const named = { pack: entry.pack, exercise: entry.id, roots: workspaceFolders() };
  const offered = await engine.call("languagesOf", named);
  const wanted = wish.language ?? preferredLanguage();
  const language = wanted && offered.includes(wanted) ? wanted : await askLanguage(offered);
  const lab = labFolder() ?? (await chooseLabFolder());
  if (!wanted) await remember("language", language);
  await openExercise(session, await engine.call("start", { ...named, lab, language }));
}

async function switchLanguage(session: Session, folder: string, wish?: Language): Promise<void> {
  const { engine } = session;
  const language = wish ?? (await askLanguage(await engine.call("folderLanguages", { folder })));
  await engine.call("switchLanguage", { folder, language });
  await openExercise(session, folder);
  notify(
    "information",
    t("This exercise now runs {solver}. Your other solvers are still in its folder.", {
      solver: languageFiles[language].solver,
    }),
  );
}

export const startingExercises: Feature = (session) => [
  command("startExercise", (wish?: Wish) => startExercise(session, wish)),
  command("chooseLabFolder", chooseLabFolder),
  command("openHandout", async (target: Target) => {
    const folder = await session.course.folderFor(target);
    await session.engine.call("restoreMissing", { folder });
    await showHandout(folder);
  }),
  command("switchLanguage", async (target: Target, language: unknown) => {
    const wish = languages.find((known) => known === language);
    return switchLanguage(session, await session.course.folderFor(target), wish);
  }),
  command("openWalkthrough", () =>
    vscode.commands.executeCommand("workbench.action.openWalkthrough", "algolab.algolab#start"),
  ),
];
