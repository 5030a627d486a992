import { t } from "@vscode/l10n";
import { basename, dirname, join } from "node:path";
import * as vscode from "vscode";
import { packAround } from "./authoring";
import { command, execute } from "./commands";
import {
  announceFile,
  askFolder,
  askPaths,
  confirm,
  pick,
  pickMany,
  withProgress,
} from "./dialogs";
import type { Feature, Session } from "./session";
import { requireTrust } from "./trust";

async function askSubmissions(): Promise<string> {
  const title = t("The submissions");
  const ask = await pick(title, [
    {
      label: `$(file-zip) ${t("A zip from Moodle or Canvas...")}`,
      value: async () => (await askPaths({ title, filters: { zip: ["zip"] } }))[0],
    },
    {
      label: `$(folder) ${t("A folder with a folder for each student...")}`,
      value: () => askFolder(title),
    },
  ]);
  return ask();
}

/** Only a pack's own folder has its hidden instances. */
async function askPack({ course }: Session): Promise<string> {
  const { packs } = await course.listing();
  const near = packAround(undefined);
  const title = t("Grade by which pack?");
  const chosen = await pick<string | null>(title, [
    ...(near === undefined ? [] : [{ label: basename(near), description: near, value: near }]),
    { label: `$(folder) ${t("A folder...")}`, value: null },
    ...packs
      .filter(({ folder }) => folder !== near)
      .map(({ title, folder }) => ({ label: title, value: folder })),
  ]);
  return chosen ?? askFolder(title);
}

async function askWorksheet(): Promise<string | undefined> {
  const title = t("Fill in a worksheet from Moodle or Canvas?");
  const wanted = await pick(title, [
    { label: t("No worksheet"), value: false },
    { label: `$(file) ${t("A file...")}`, value: true },
  ]);
  return wanted ? (await askPaths({ title, filters: { CSV: ["csv"] } }))[0] : undefined;
}

async function gradeSubmissions(session: Session, target: unknown): Promise<void> {
  requireTrust();
  const { engine } = session;
  const submissions = target instanceof vscode.Uri ? target.fsPath : await askSubmissions();
  const pack = await askPack(session);
  const choices = await engine.call("gradingChoices", { pack });
  const exercises = await pickMany(
    t("Which exercises?"),
    choices.exercises.map(({ id, title }) => ({
      label: title,
      description: id,
      picked: true,
      value: id,
    })),
  );
  const worksheet = /\.zip$/i.test(submissions) ? await askWorksheet() : undefined;
  const sandbox = choices.sandboxProblem === null;
  if (!sandbox) {
    const risk = t("Without it, a student's program can read and change whatever you can.");
    await confirm(
      t("There is no sandbox here."),
      `${choices.sandboxProblem} ${risk}`,
      t("Grade Without a Sandbox"),
    );
  }
  // The same place each time, so that a second grading runs only what changed.
  const out = join(dirname(submissions), `${basename(submissions).replace(/\.zip$/i, "")}-grades`);
  const order = { submissions, pack, exercises, worksheet, sandbox, out };
  const { overview, students } = await withProgress(t("Grading"), (options) =>
    engine.call("grade", order, options),
  );
  await execute("showPage", overview, t("Grades"));
  announceFile(
    overview,
    t("Students graded: {students}. The results are in {out}.", { students, out }),
  );
}

export const grading: Feature = (session) => [
  command("gradeSubmissions", (target: unknown) => gradeSubmissions(session, target)),
];
