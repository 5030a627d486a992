import * as vscode from "vscode";
import { Engine } from "../engine/client";
import { speak } from "../files/translations";
import { addingPacks } from "./adding-packs";
import { authoring } from "./authoring";
import { log } from "./commands";
import { Course } from "./course";
import { courseView } from "./course-view";
import { debugging } from "./debugging";
import { doctor } from "./doctor";
import { experiments } from "./experiments";
import { grading } from "./grading";
import { handingIn } from "./hand-in";
import { hints } from "./hints";
import { historyView } from "./history";
import { importing } from "./importing";
import { ownCases } from "./own-cases";
import { pictures } from "./pictures";
import { repairing } from "./repair";
import { Runner } from "./runner";
import { running } from "./running";
import { savedPages } from "./saved-pages";
import type { Feature } from "./session";
import { startingExercises } from "./start-exercise";
import { statusBar } from "./status-bar";
import { testing } from "./testing";
import { onToolchainChange, toolchainEnvironment } from "./toolchain";
import { Viewer } from "./viewer";

const features: readonly Feature[] = [
  courseView,
  startingExercises,
  running,
  statusBar,
  testing,
  debugging,
  historyView,
  hints,
  pictures,
  ownCases,
  importing,
  handingIn,
  repairing,
  doctor,
  addingPacks,
  authoring,
  grading,
  experiments,
  savedPages,
];

export function activate(context: vscode.ExtensionContext): void {
  speak(vscode.env.language);
  const engine = new Engine({
    language: vscode.env.language,
    trusted: () => vscode.workspace.isTrusted,
    environment: toolchainEnvironment,
    log: (text) => log().error(text),
  });
  context.subscriptions.push(
    engine,
    onToolchainChange(() => engine.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => engine.restart()),
  );
  const course = new Course(engine);
  const viewer = new Viewer(context, engine);
  const runner = new Runner(engine, course);
  const session = { context, engine, course, viewer, runner };
  context.subscriptions.push(course, viewer, runner, ...features.flatMap((add) => add(session)));
}
