import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { homePath } from "../files/locations";
import { findInstance } from "../instances/find";
import { prepareState, statePath } from "../lab/folder";
import { openFolder, type OpenOptions } from "../lab/open";
import { folderCases, ownCasesFolder } from "../lab/own-cases";
import type { SourceFile } from "../lab/source-files";
import type { Recipe } from "../model/language";
import { UserError } from "../model/user-error";
import { caseOf } from "../packs/cases";
import { openCatalog } from "../packs/catalog";
import type { Case, Exercise } from "../packs/exercise";
import { buildProgram } from "../run/build";
import type { Build } from "../run/program";

/** A program and the exercise that it is meant to solve. */
export interface Solver {
  readonly exercise: Exercise;
  readonly recipe: Recipe;
  /** Where it is built and started. */
  readonly path: string;
  /** True for an exercise folder with its own exercise and solver, which keeps a history. */
  readonly atHome: boolean;
}

export interface SolverOptions extends OpenOptions {
  /** A shell command to run in place of the folder's solver. */
  readonly command?: string;
}

/** With both an exercise and a command, `path` need be no exercise folder. */
export function openSolver(path: string, options: SolverOptions = {}): Solver {
  const { command, pack, trusted } = options;
  const typed = command === undefined ? null : ({ language: "custom", run: command } as const);
  if (typed && options.exercise !== undefined) {
    const exercise = openCatalog({ near: path, pack, trusted }).exercise(options.exercise);
    return { exercise, recipe: typed, path: resolve(path), atHome: false };
  }
  const { folder, exercise } = openFolder(path, options);
  const atHome = !typed && exercise.id === folder.exercise;
  return { exercise, recipe: typed ?? folder.recipe, path: folder.path, atHome };
}

export function buildSolver(
  { path, recipe }: Solver,
  signal?: AbortSignal,
  unsaved?: readonly SourceFile[],
): Promise<Build> {
  const buildsHere = recipe.language !== "custom" || recipe.build !== undefined;
  if (buildsHere) prepareState(path);
  const buildFolder = buildsHere ? statePath(path, "build") : homePath("cache", "build");
  return buildProgram({ folder: path, recipe, buildFolder, signal, unsaved });
}

/** An instance file, or the name of one of the exercise's cases or of any known instance. */
export function namedCases(
  exercise: Exercise,
  name: string,
  where: { folders?: string[]; layout?: string } = {},
): Case[] {
  const isFile = existsSync(name);
  const listed = isFile ? [] : exercise.cases().filter((subject) => subject.name === name);
  if (listed.length > 0) return listed;
  return [caseOf(findInstance(name, { problem: exercise.problem, ...where }), "own")];
}

export interface CaseChoice {
  /** Instance files or names, in place of the exercise's cases. */
  readonly instances?: readonly string[];
  /** Settles a file that can be read in two ways. */
  readonly layout?: string;
  /** Names of the cases to keep. */
  readonly only?: readonly string[];
}

export function chooseCases(
  { exercise, path, atHome }: Solver,
  choice: CaseChoice,
): readonly Case[] {
  const { instances = [], layout, only } = choice;
  const folders = [ownCasesFolder(path)];
  if (instances.length > 0)
    return instances.flatMap((name) => namedCases(exercise, name, { folders, layout }));
  const all = atHome ? folderCases(path, exercise) : exercise.cases();
  if (!only) return all;
  const kept = all.filter(({ name }) => only.includes(name));
  if (kept.length > 0) return kept;
  throw new UserError(t("The exercise has no case called {name}.", { name: only.join(", ") }));
}
