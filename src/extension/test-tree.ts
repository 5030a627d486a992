import * as vscode from "vscode";
import type { Engine } from "../engine/client";
import type { FolderState } from "../engine/course";
import type { Subject } from "./commands";

/** An exercise's test is named by its folder; a case's, by its name under that. */
export function subjectOf(item: vscode.TestItem): Subject & { folder: string } {
  return item.parent ? { folder: item.parent.id, case: item.id } : { folder: item.id };
}

/** The exercises and their cases, as the Test Explorer lists them. */
export class TestTree {
  constructor(
    readonly controller: vscode.TestController,
    private readonly engine: Engine,
  ) {}

  showFolders(folders: readonly FolderState[]): void {
    const { items } = this.controller;
    const paths = new Set(folders.map(({ path }) => path));
    for (const [id] of items) if (!paths.has(id)) items.delete(id);
    for (const { path, title, exercise, solver } of folders) {
      const uri = solver === null ? undefined : vscode.Uri.file(solver);
      if (items.get(path) && items.get(path)?.uri?.fsPath === uri?.fsPath) continue;
      const item = this.controller.createTestItem(path, title, uri);
      item.description = exercise;
      item.canResolveChildren = true;
      items.add(item);
    }
  }

  async resolve(exercise: vscode.TestItem): Promise<void> {
    try {
      this.showCases(exercise, await this.engine.call("cases", { folder: exercise.id }));
      exercise.error = undefined;
    } catch (error) {
      exercise.error = error instanceof Error ? error.message : String(error);
    }
  }

  showCases(exercise: vscode.TestItem, cases: readonly { name: string; size: number }[]): void {
    const { children } = exercise;
    if (children.size === cases.length && cases.every(({ name }) => children.get(name))) return;
    children.replace(
      cases.map(({ name, size }, index) => {
        const item = children.get(name) ?? this.controller.createTestItem(name, name, exercise.uri);
        item.description = `n = ${size}`;
        item.sortText = String(index).padStart(6, "0");
        return item;
      }),
    );
  }

  /** The folders that a request covers, each with its cases' names, or undefined for all. */
  plan({ include, exclude = [] }: vscode.TestRunRequest): Map<string, string[] | undefined> {
    const plan = new Map<string, string[] | undefined>();
    const wanted = include ?? [...this.controller.items].map(([, item]) => item);
    const exercises = new Set(wanted.map((item) => item.parent ?? item));
    for (const exercise of exercises) {
      if (exclude.includes(exercise)) continue;
      const all = [...exercise.children].map(([, item]) => item);
      const chosen = all.filter(
        (item) => (wanted.includes(exercise) || wanted.includes(item)) && !exclude.includes(item),
      );
      if (chosen.length === all.length) plan.set(exercise.id, undefined);
      else if (chosen.length > 0)
        plan.set(
          exercise.id,
          chosen.map(({ id }) => id),
        );
    }
    return plan;
  }
}
