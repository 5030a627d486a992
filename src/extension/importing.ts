import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import { formatNumber } from "../model/wording";
import { command, execute, log, notify } from "./commands";
import { askSources, pickMany, withProgress } from "./dialogs";
import type { Feature, Session } from "./session";

async function askTsplib({ engine }: Session): Promise<string[]> {
  const choices = (await engine.call("tsplib", undefined)).map(({ name, size }) => ({
    label: name,
    description: `n = ${formatNumber(size)}`,
    value: `tsplib:${name}`,
  }));
  return pickMany(t("Which TSPLIB instances?"), choices);
}

async function importInstances(session: Session, given: unknown): Promise<void> {
  const title = t("Import instances from");
  const tsplib = {
    label: `$(library) ${t("TSPLIB, by name...")}`,
    value: () => askTsplib(session),
  };
  const sources =
    typeof given === "string" ? [given] : await askSources(title, { many: true, more: [tsplib] });
  const { imported, skipped } = await withProgress(t("Importing instances"), ({ signal }) =>
    session.engine.call("importInstances", { sources }, { signal }),
  );
  for (const { name, notes } of imported)
    log().info([`${name}:`, t("imported"), ...notes].join(" "));
  for (const { message } of skipped) log().warn(message);
  if (skipped.length > 0) {
    const counts = { count: skipped.length, first: skipped[0].message };
    notify("warning", t("Not imported: {count}. {first}", counts), [
      t("Show the Log"),
      () => log().show(),
    ]);
  }
  if (imported.length === 0) return;
  const names = imported.slice(0, 5).map(({ name }) => name);
  if (imported.length > names.length) names.push("…");
  notify(
    "information",
    t("Imported {count}: {names}", { count: imported.length, names: names.join(", ") }),
    [t("Add as a Case..."), () => execute("addCase")],
    [t("Open as Picture"), () => execute("showPicture", vscode.Uri.file(imported[0].path))],
  );
}

export const importing: Feature = (session) => [
  command("importInstances", (source: unknown) => importInstances(session, source)),
];
