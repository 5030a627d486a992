import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as vscode from "vscode";
import type { Finding } from "../authoring/verify";
import { ancestors } from "../files/tree";
import { command, execute, log, notify, openAt } from "./commands";
import { announceFile, askFolder, askSavePath, withProgress } from "./dialogs";
import type { Feature, Session } from "./session";
import { workspaceFolders } from "./settings";
import { requireTrust } from "./trust";

/** The pack that a file lies in, or that the workspace is. */
export function packAround(target: unknown): string | undefined {
  const uri = target instanceof vscode.Uri ? target : vscode.window.activeTextEditor?.document.uri;
  const candidates = [
    ...(uri?.scheme === "file" ? ancestors(uri.fsPath) : []),
    ...workspaceFolders(),
  ];
  return candidates.find((folder) => existsSync(join(folder, "pack.json")));
}

async function savedPack(target: unknown): Promise<string> {
  await vscode.workspace.saveAll(false);
  return packAround(target) ?? askFolder(t("The pack's folder"));
}

async function initPack({ course, engine }: Session, target: unknown): Promise<void> {
  const pack =
    target instanceof vscode.Uri ? target.fsPath : await askFolder(t("A folder for the new pack"));
  const manifest = await engine.call("initPack", { pack });
  await course.refresh();
  await openAt(manifest);
  notify("information", t("The pack works as it is. Edit pack.json, then verify it."), [
    t("Verify"),
    () => execute("verifyPack", vscode.Uri.file(manifest)),
  ]);
}

async function verifyPack({ engine }: Session, target: unknown): Promise<boolean> {
  requireTrust();
  const pack = await savedPack(target);
  const line = ({ exercise, subject, message }: Finding): string =>
    `${exercise}, ${subject}: ${message}`;
  const findings = await withProgress(t("Verifying the pack"), ({ signal, onEvent }) => {
    const onFinding = (finding: Finding): void => {
      const level = { ok: "info", skipped: "warn", failed: "error" } as const;
      log()[level[finding.status]](line(finding));
      onEvent({ message: line(finding) });
    };
    return engine.call("verifyPack", { pack }, { signal, onEvent: onFinding });
  });
  const failures = findings.filter(({ status }) => status === "failed");
  const details = [t("Show the Log"), () => log().show()] as const;
  if (failures.length === 0) {
    const build = (): unknown => execute("buildPack", vscode.Uri.file(pack));
    notify("information", t("The pack is ready to hand out."), [t("Build It..."), build], details);
  } else {
    const count = t("Checks that failed: {failures}.", { failures: failures.length });
    notify("error", `${count} ${line(failures[0])}`, details);
  }
  return failures.length === 0;
}

async function buildPack({ engine }: Session, target: unknown): Promise<void> {
  const pack = await savedPack(target);
  const suggested = join(dirname(pack), `${await engine.call("packId", { pack })}.algopack`);
  const path = await askSavePath(t("Save the pack for students"), suggested);
  await engine.call("buildPack", { pack, path });
  announceFile(
    path,
    t("Wrote {file}, without model solutions or hidden instances.", { file: path }),
  );
}

export const authoring: Feature = (session) =>
  Object.entries({ initPack, verifyPack, buildPack }).map(([name, work]) =>
    command(name, (target: unknown) => work(session, target)),
  );
