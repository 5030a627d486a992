import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { openCatalog } from "../packs/catalog";
import type { Exercise } from "../packs/exercise";
import { readExerciseFolder, type ExerciseFolder } from "./folder";

export interface OpenFolder {
  readonly folder: ExerciseFolder;
  readonly exercise: Exercise;
}

export interface OpenOptions {
  /** Lets the pack's JavaScript modules run. */
  readonly trusted?: boolean;
  /** A pack to use in place of the folder's own. */
  readonly pack?: string;
  /** An exercise to use in place of the folder's own. */
  readonly exercise?: string;
}

/** An exercise folder with the exercise that it names. */
export function openFolder(path: string, options: OpenOptions = {}): OpenFolder {
  const folder = readExerciseFolder(path);
  const { packPath } = folder.manifest;
  const noted = packPath === undefined ? undefined : resolve(folder.path, packPath);
  const pack = options.pack ?? (noted !== undefined && existsSync(noted) ? noted : undefined);
  const catalog = openCatalog({ near: folder.path, pack, trusted: options.trusted });
  const id = options.exercise ?? folder.exercise;
  const own = id === folder.exercise && options.pack === undefined;
  return { folder, exercise: catalog.exercise(id, own ? folder.pack : undefined) };
}
