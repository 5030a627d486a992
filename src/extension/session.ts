import type * as vscode from "vscode";
import type { Engine } from "../engine/client";
import type { Course } from "./course";
import type { Runner } from "./runner";
import type { Viewer } from "./viewer";

/** The parts that live as long as the window, which every feature is given. */
export interface Session {
  readonly context: vscode.ExtensionContext;
  readonly engine: Engine;
  readonly course: Course;
  readonly viewer: Viewer;
  readonly runner: Runner;
}

export type Feature = (session: Session) => vscode.ExtensionContext["subscriptions"];
