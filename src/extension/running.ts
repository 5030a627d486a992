import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import { command, execute, notify, type Target } from "./commands";
import { withProgress } from "./dialogs";
import type { Feature, Session } from "./session";
import { requireTrust } from "./trust";

/** The one case that a command is about, if it is about one. */
function casesOf(target: Target): string[] | undefined {
  return target instanceof vscode.Uri || target?.case === undefined ? undefined : [target.case];
}

/** Finds the folder, and makes ready to run its solver outside the usual run. */
export async function prepareToRun({ course, runner }: Session, target: Target): Promise<string> {
  const folder = await course.folderFor(target);
  requireTrust();
  runner.stop();
  await runner.save(folder);
  return folder;
}

async function showResults({ course, viewer }: Session, target: Target): Promise<void> {
  const folder = await course.folderFor(target);
  if (await viewer.showRun({ folder }, { select: casesOf(target)?.[0], focus: true })) return;
  notify("information", t("This exercise has not been run yet."), [
    t("Run"),
    () => execute("run", { folder }),
  ]);
}

async function explain(session: Session, target: Target): Promise<void> {
  const folder = await prepareToRun(session, target);
  const order = { folder, key: `counterexample-${Date.now()}`, only: casesOf(target) };
  const run = await withProgress(t("Looking for a small counterexample"), ({ signal }) =>
    session.engine.call("explain", order, { signal }),
  );
  session.viewer.show(folder, { kind: "run", run });
}

async function measureGrowth(session: Session, target: Target): Promise<void> {
  const folder = await prepareToRun(session, target);
  const growth = await withProgress(t("Timing your solver on growing instances"), ({ signal }) =>
    session.engine.call("growth", { folder }, { signal }),
  );
  const title = await session.course.titleOf(folder);
  session.viewer.show(folder, { kind: "growth", title, growth });
}

async function trace({ course, viewer }: Session, target: Target): Promise<void> {
  const folder = await course.folderFor(target);
  const title = await course.titleOf(folder);
  viewer.show(folder, { kind: "trace", key: folder, title }, { focus: true });
}

export const running: Feature = (session) => {
  const { course, runner, viewer } = session;
  return [
    runner.onDidStart((started) => viewer.follow(started)),
    // The result, true where every case passed, lets other extensions and tasks use this command.
    command("run", async (target: Target) =>
      runner.run({ folder: await course.folderFor(target), only: casesOf(target) }),
    ),
    command("stop", () => runner.stop()),
    command("showResults", (target: Target) => showResults(session, target)),
    command("explain", (target: Target) => explain(session, target)),
    command("measureGrowth", (target: Target) => measureGrowth(session, target)),
    command("trace", (target: Target) => trace(session, target)),
  ];
};
