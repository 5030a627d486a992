import { t } from "@vscode/l10n";
import { basename, dirname, join } from "node:path";
import * as vscode from "vscode";
import type { ExperimentForm } from "../engine/experiments";
import { command, execute, openAt } from "./commands";
import { announceFile, askPaths, askSavePath, confirm, pick, withProgress } from "./dialogs";
import { fillExperimentForm } from "./experiment-form";
import type { Feature, Session } from "./session";
import { savingPlace } from "./settings";
import { requireTrust } from "./trust";

async function run({ engine }: Session, source: string, place: string): Promise<void> {
  await vscode.workspace.saveAll(false);
  const absent = await engine.call("unimported", { source });
  if (absent.length > 0) {
    await confirm(
      t("This experiment needs instances from TSPLIB."),
      absent.join(", "),
      t("Download Them"),
    );
    const sources = absent.map((name) => `tsplib:${name}`);
    await withProgress(t("Importing instances"), ({ signal }) =>
      engine.call("importInstances", { sources }, { signal }),
    );
  }
  const { page, title } = await withProgress(t("Running the experiment"), (options) =>
    engine.call("runExperiment", { source, place }, options),
  );
  await execute("showPage", page, title);
  announceFile(page, t("The results are saved in {folder}.", { folder: dirname(page) }));
}

async function runExperiment(session: Session, target: unknown): Promise<void> {
  requireTrust();
  const uri = target instanceof vscode.Uri ? target : vscode.window.activeTextEditor?.document.uri;
  if (uri?.path.endsWith("experiment.json")) return run(session, uri.fsPath, dirname(uri.fsPath));
  const title = t("Which experiment?");
  const shipped = await session.engine.call("experimentsShipped", undefined);
  const name = await pick<string | null>(title, [
    { label: `$(file) ${t("A file...")}`, value: null },
    ...shipped.map((one) => ({ label: one.title, description: one.name, value: one.name })),
  ]);
  if (name !== null) return run(session, name, savingPlace());
  const [file] = await askPaths({ title, filters: { JSON: ["json"] } });
  return run(session, file, dirname(file));
}

/** The file's name is also the title of its results: "annealing-alpha". */
function suggestedName({ solvers: [first], parameters }: ExperimentForm): string {
  const subject = basename("folder" in first ? first.folder : first.exercise);
  return `${[subject, ...Object.keys(parameters)].join("-")}.experiment.json`;
}

async function newExperiment(session: Session): Promise<void> {
  requireTrust();
  const form = await fillExperimentForm(session, savingPlace());
  const path = await askSavePath(
    t("Save the experiment"),
    join(savingPlace(), suggestedName(form)),
  );
  await session.engine.call("saveExperiment", { path, form });
  await openAt(path);
  await run(session, path, dirname(path));
}

export const experiments: Feature = (session) => [
  command("newExperiment", () => newExperiment(session)),
  command("runExperiment", (target: unknown) => runExperiment(session, target)),
];
