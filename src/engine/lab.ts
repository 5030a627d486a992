import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../files/write";
import { isExerciseFolder } from "../lab/folder";
import { handInZip } from "../lab/hand-in";
import { progress } from "../lab/history";
import * as scaffolding from "../lab/scaffold";
import { languageFiles, type Language } from "../model/language";
import { UserError } from "../model/user-error";
import { openCatalog } from "../packs/catalog";
import type { Exercise } from "../packs/exercise";
import * as material from "../packs/material";
import { solverIn, trusted, type InFolder } from "./workspace";

interface Named {
  readonly pack: string;
  readonly exercise: string;
  /** Where the pack may lie in a course repository. */
  readonly roots: readonly string[];
}

function findExercise({ pack, exercise, roots }: Named): Exercise {
  const near = roots.find((root) =>
    openCatalog({ near: root }).packs.some(({ id }) => id === pack),
  );
  return openCatalog({ near, trusted }).exercise(exercise, pack);
}

export function languagesOf(named: Named): Language[] {
  return material.offeredLanguages(findExercise(named));
}

export function folderLanguages({ folder }: InFolder): Language[] {
  return material.offeredLanguages(solverIn(folder).exercise);
}

/** Makes the exercise's folder in the lab, and gives its path. */
export function start(wish: Named & { lab: string; language: Language }): string {
  const { pack, exercise, lab, roots, language } = wish;
  // Two packs may offer one id.
  const usual = join(lab, exercise);
  const path = isExerciseFolder(usual) ? join(lab, pack, exercise) : usual;
  const packNear = (near: string): string | undefined =>
    openCatalog({ near }).packs.find(({ id }) => id === pack)?.folder;
  const packPath = packNear(path) ? undefined : roots.map(packNear).find(Boolean);
  scaffolding.scaffold(findExercise(wish), path, language, packPath);
  return path;
}

export function switchLanguage({ folder, language }: InFolder & { language: Language }): void {
  scaffolding.scaffold(solverIn(folder).exercise, folder, language);
}

/** Puts back a deleted handout, starter or boilerplate. It changes no file that is there. */
export function restoreMissing({ folder }: InFolder): void {
  const { exercise, recipe } = solverIn(folder);
  if (recipe.language === "custom") return;
  const { solver, boilerplate } = languageFiles[recipe.language];
  if (["README.md", solver, boilerplate].every((name) => existsSync(join(folder, name)))) return;
  scaffolding.scaffold(exercise, folder, recipe.language);
}

export function repair({ folder }: InFolder): scaffolding.Scaffolded {
  const { exercise, recipe } = solverIn(folder);
  if (recipe.language !== "custom") return scaffolding.repair(exercise, folder, recipe.language);
  throw new UserError(t("This exercise is built by your own commands, so it has no boilerplate."));
}

export function boilerplateDamage({
  folder,
}: InFolder): { name: string; state: "missing" | "different" } | null {
  const { exercise, recipe } = solverIn(folder);
  if (recipe.language === "custom") return null;
  const state = scaffolding.boilerplateState(exercise, folder, recipe.language);
  return state === "current" ? null : { name: languageFiles[recipe.language].boilerplate, state };
}

export function hints({ folder }: InFolder): {
  title: string;
  hints: material.Hint[];
  passed: boolean;
} {
  const { exercise } = solverIn(folder);
  const passed = progress(folder)?.passed ?? false;
  return { title: exercise.title, hints: material.hints(exercise), passed };
}

export function handIn({ folders, path }: { folders: readonly string[]; path: string }): void {
  writeAtomically(path, handInZip(folders));
}
