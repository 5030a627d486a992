import { existsSync } from "node:fs";
import { join } from "node:path";
import { asUserError } from "../files/failure";
import { subfolders } from "../files/tree";
import { isExerciseFolder, readExerciseFolder } from "../lab/folder";
import { progress } from "../lab/history";
import { readSources } from "../lab/sources";
import { languageFiles } from "../model/language";
import { failsExercise } from "../model/report";
import { headline } from "../model/wording";
import { openCatalog } from "../packs/catalog";
import type { ExerciseEntry } from "../packs/exercise";
import type { Pack } from "../packs/pack";

export interface Standing {
  readonly passed: boolean;
  readonly headline: string;
  /** "14/16". */
  readonly score: string;
}

export interface FolderState {
  readonly path: string;
  readonly pack: string;
  readonly exercise: string;
  readonly title: string;
  /** The file to open for editing. */
  readonly solver: string | null;
  /** Of the last run of all the cases. */
  readonly last: Standing | null;
}

export interface PackListing {
  readonly id: string;
  readonly title: string;
  readonly folder: string;
  readonly passRuleMet: boolean;
  readonly tracks: readonly { id: string; title: string; entries: readonly ExerciseEntry[] }[];
}

export interface CourseListing {
  readonly packs: readonly PackListing[];
  readonly folders: readonly FolderState[];
  /** Why a pack or a folder that was found cannot be used. */
  readonly problems: readonly string[];
}

/** Bounds the search where someone opens their whole home folder. */
const search = { depth: 5, folders: 3000 };

function exerciseFoldersUnder(root: string): string[] {
  const found: string[] = [];
  const queue = [{ path: root, depth: 0 }];
  for (let at = 0; at < Math.min(queue.length, search.folders); at++) {
    const { path, depth } = queue[at];
    if (isExerciseFolder(path)) found.push(path);
    else if (depth < search.depth) {
      for (const name of readableSubfolders(path)) {
        if (name !== "node_modules") queue.push({ path: join(path, name), depth: depth + 1 });
      }
    }
  }
  return found;
}

function readableSubfolders(path: string): string[] {
  try {
    return subfolders(path);
  } catch {
    return [];
  }
}

export function standing(folder: string): Standing | null {
  const entry = progress(folder);
  if (!entry) return null;
  const passed = entry.cases.filter(({ verdict }) => verdict === "passed").length;
  const score = `${passed}/${passed + entry.cases.filter(failsExercise).length}`;
  return { passed: entry.passed, headline: headline(entry.cases), score };
}

function folderState(path: string, packs: readonly Pack[]): FolderState {
  const { pack, exercise, recipe } = readExerciseFolder(path);
  const entries = packs.find(({ id }) => id === pack)?.exercises;
  const title = entries?.find(({ id }) => id === exercise)?.title ?? exercise;
  const name =
    recipe.language === "custom"
      ? readSources(path, recipe).at(0)?.path
      : languageFiles[recipe.language].solver;
  const solver = name !== undefined && existsSync(join(path, name)) ? join(path, name) : null;
  return { path, pack, exercise, title, solver, last: standing(path) };
}

function packListing(pack: Pack, folders: readonly FolderState[]): PackListing {
  const passed = folders.filter((folder) => folder.pack === pack.id && folder.last?.passed);
  const entries = pack.exercises.map(({ id, track, title, summary, points }) => {
    return { id, pack: pack.id, track, title, summary, points };
  });
  return {
    id: pack.id,
    title: pack.title,
    folder: pack.folder,
    passRuleMet: pack.passRule?.holds(new Set(passed.map(({ exercise }) => exercise))) ?? false,
    tracks: pack.tracks.map(({ id, title }) => {
      return { id, title, entries: entries.filter(({ track }) => track === id) };
    }),
  };
}

/** The packs near any of the roots, and the exercise folders under them. */
export function course({ roots }: { roots: readonly string[] }): CourseListing {
  const catalogs = (roots.length > 0 ? roots : [undefined]).map((near) => openCatalog({ near }));
  const packs = catalogs
    .flatMap((catalog) => catalog.packs)
    .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index)
    .sort((a, b) => Number(a.builtIn) - Number(b.builtIn));
  const problems = catalogs.flatMap((catalog) => catalog.problems.map(({ message }) => message));
  const folders = [...new Set(roots.flatMap(exerciseFoldersUnder))].flatMap((path) => {
    try {
      return [folderState(path, packs)];
    } catch (error) {
      const problem = asUserError(error);
      if (!problem) throw error;
      problems.push(problem.message);
      return [];
    }
  });
  return {
    packs: packs.map((pack) => packListing(pack, folders)),
    folders,
    problems: [...new Set(problems)],
  };
}
