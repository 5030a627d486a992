import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import * as z from "zod/mini";
import { about, optional } from "../files/described";
import { formatField, readStored } from "../files/stored";
import { ancestors } from "../files/tree";
import { writeIfAbsent } from "../files/write";
import { languages, type Recipe } from "../model/language";
import { UserError } from "../model/user-error";

export const folderFileName = "algolab.json";

export const folderManifest = z.strictObject({
  $schema: z.optional(z.string()),
  format: formatField,
  pack: about("The id of the pack that the exercise comes from.", z.string()),
  packPath: optional("Where that pack lies, relative to this folder.", z.string()),
  exercise: about("The exercise's id, such as packing/nfdh.", z.string()),
  language: about('c, cpp, python, java or javascript; any other needs "run".', z.string()),
  build: optional("A shell command that builds the solver in this folder.", z.string()),
  run: optional("A shell command that starts the solver in this folder.", z.string()),
});
export type FolderManifest = z.infer<typeof folderManifest>;

export interface ExerciseFolder {
  readonly path: string;
  readonly pack: string;
  readonly exercise: string;
  readonly recipe: Recipe;
  readonly manifest: FolderManifest;
}

function recipeOf({ language, build, run }: FolderManifest, file: string): Recipe {
  if (run !== undefined) return { language: "custom", build, run };
  const name = language.trim().toLowerCase().replace("c++", "cpp");
  const known = languages.find((candidate) => candidate === name);
  if (known && build === undefined) return { language: known };
  throw new UserError(
    t('"run" is missing. Only {languages} work without "build" and "run" commands.', {
      languages: languages.join(", "),
    }),
    { file },
  );
}

export function isExerciseFolder(path: string): boolean {
  return existsSync(join(path, folderFileName));
}

export function readExerciseFolder(path: string): ExerciseFolder {
  if (!isExerciseFolder(path)) {
    throw new UserError(
      t('This is no exercise folder: it has no algolab.json. Make one with "algolab new".'),
      { file: resolve(path) },
    );
  }
  const file = join(path, folderFileName);
  const manifest = readStored(file, folderManifest);
  return {
    path: resolve(path),
    pack: manifest.pack.trim().toLowerCase(),
    exercise: manifest.exercise.trim().toLowerCase(),
    recipe: recipeOf(manifest, file),
    manifest,
  };
}

/** The path of the exercise folder that a file or folder lies in. */
export function findExerciseFolder(path: string): string | null {
  return ancestors(path).find(isExerciseFolder) ?? null;
}

/** A path among AlgoLab's own files in an exercise folder. */
export function statePath(folder: string, ...parts: string[]): string {
  return join(folder, ".algolab", ...parts);
}

export function prepareState(folder: string): void {
  writeIfAbsent(statePath(folder, ".gitignore"), "*\n");
}
