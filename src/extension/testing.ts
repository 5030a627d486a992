import { t } from "@vscode/l10n";
import { resolve } from "node:path";
import * as vscode from "vscode";
import { Cancelled } from "../engine/client";
import type { RunNews } from "../model/protocol";
import { failsExercise, type CaseReport } from "../model/report";
import { verdictName } from "../model/wording";
import { attempt, commandLink, execute } from "./commands";
import { exerciseFolderOf } from "./course";
import { signalOf } from "./dialogs";
import type { StartedRun } from "./runner";
import type { Feature, Session } from "./session";
import { subjectOf, TestTree } from "./test-tree";

function failureMessage(folder: string, report: CaseReport): vscode.TestMessage {
  const link = commandLink("showResults", { folder, case: report.instance });
  const text = new vscode.MarkdownString()
    .appendText(`${verdictName(report.verdict)}: ${report.message}`)
    .appendMarkdown(`\n\n[${t("Show it in the viewer")}](${link})`);
  text.isTrusted = { enabledCommands: ["algolab.showResults"] };
  const message = new vscode.TestMessage(text);
  const source = report.sourceMessages.find(({ severity }) => severity === "error");
  if (source) {
    const position = new vscode.Position(Math.max(0, source.line - 1), 0);
    message.location = new vscode.Location(vscode.Uri.file(resolve(folder, source.file)), position);
  }
  return message;
}

/** Shows a run's results on its tests as they come. */
function mirror(tree: TestTree, started: StartedRun, testRun: vscode.TestRun): void {
  const { folder, only } = started;
  const exercise = tree.controller.items.get(folder);
  if (!exercise) return;
  const show = (news: RunNews): void => {
    if (news.kind === "planned") {
      if (!only) tree.showCases(exercise, news.cases);
      for (const [name, item] of exercise.children) {
        if (news.cases.some((planned) => planned.name === name)) testRun.enqueued(item);
      }
    }
    if (news.kind !== "judged") return;
    const { report } = news;
    const item = exercise.children.get(report.instance);
    if (!item) return;
    const milliseconds = 1000 * report.seconds;
    if (report.log) testRun.appendOutput(report.log.replace(/\r?\n/g, "\r\n"), undefined, item);
    if (report.verdict === "passed") testRun.passed(item, milliseconds);
    else if (!failsExercise(report)) testRun.skipped(item);
    else testRun.failed(item, failureMessage(folder, report), milliseconds);
  };
  started.onNews((bundle) => bundle.forEach(show));
  started.onEnd(({ error }) => {
    if (!(error instanceof Error) || error instanceof Cancelled) return;
    testRun.errored(exercise, new vscode.TestMessage(error.message));
  });
}

function createTests({ engine, runner }: Session): { tree: TestTree; dispose: () => void } {
  const controller = vscode.tests.createTestController("algolab", "AlgoLab");
  const tree = new TestTree(controller, engine);
  /** The Test Explorer's own runs, by the signal that each gives the runner. */
  const requested = new WeakMap<AbortSignal, vscode.TestRun>();

  async function runOnce(request: vscode.TestRunRequest, onlyFolder?: string): Promise<void> {
    const testRun = controller.createTestRun(request);
    const signal = signalOf(testRun.token);
    requested.set(signal, testRun);
    for (const [folder, only] of tree.plan(request)) {
      if (signal.aborted || folder !== (onlyFolder ?? folder)) continue;
      await attempt(() => runner.run({ folder, only, signal }));
    }
    testRun.end();
  }

  function runOnSave(request: vscode.TestRunRequest, token: vscode.CancellationToken): void {
    const listener = vscode.workspace.onDidSaveTextDocument(({ uri }) => {
      const folder = exerciseFolderOf(uri);
      if (runner.saving || folder === undefined || !tree.plan(request).has(folder)) return;
      const { include, exclude, profile } = request;
      void runOnce(new vscode.TestRunRequest(include, exclude, profile, true, true), folder);
    });
    token.onCancellationRequested(() => void listener.dispose());
  }

  const { Run, Debug } = vscode.TestRunProfileKind;
  const run = (request: vscode.TestRunRequest, token: vscode.CancellationToken): unknown =>
    request.continuous ? runOnSave(request, token) : runOnce(request);
  const profile = controller.createRunProfile(t("Run"), Run, (r, k) => void run(r, k), true);
  profile.supportsContinuousRun = true;
  controller.createRunProfile(t("Debug"), Debug, async ({ include }) => {
    await execute("debugCase", include?.length ? subjectOf(include[0]) : undefined);
  });
  controller.resolveHandler = async (item) => item && tree.resolve(item);
  controller.refreshHandler = async () => {
    await execute("refresh");
    for (const [, item] of controller.items) await tree.resolve(item);
  };

  const listener = runner.onDidStart((started) => {
    const own = started.signal && requested.get(started.signal);
    if (own) {
      mirror(tree, started, own);
      return;
    }
    const exercise = controller.items.get(started.folder);
    if (!exercise) return;
    const request = new vscode.TestRunRequest([exercise], undefined, profile, false, true);
    const testRun = controller.createTestRun(request, exercise.label, false);
    testRun.token.onCancellationRequested(() => runner.stop());
    mirror(tree, started, testRun);
    started.onEnd(() => testRun.end());
  });
  return { tree, dispose: () => void vscode.Disposable.from(listener, controller).dispose() };
}

/** The Testing view appears only once there is an exercise to list in it. */
export const testing: Feature = (session) => {
  const { course } = session;
  let tests: ReturnType<typeof createTests> | undefined;
  const update = (): void => {
    if (course.folders.length > 0) tests ??= createTests(session);
    tests?.tree.showFolders(course.folders);
  };
  return [course.onDidChange(update), { dispose: () => tests?.dispose() }];
};
