import { t } from "@vscode/l10n";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { writeZip } from "../files/archive";
import { languageFiles } from "../model/language";
import { UserError } from "../model/user-error";
import { folderFileName, readExerciseFolder, type ExerciseFolder } from "./folder";
import { otherIncludes, type SourceFile } from "./source-files";
import { readSources } from "./sources";

function filesOf({ path, exercise, recipe }: ExerciseFolder): SourceFile[] {
  const sources = readSources(path, recipe);
  if (sources.length === 0) {
    throw new UserError(t("This folder has no source file to hand in."), { file: path });
  }
  const manifest = { path: folderFileName, bytes: readFileSync(join(path, folderFileName)) };
  const included = otherIncludes(path, sources).filter(
    (file) => file.path !== languageFiles.c.boilerplate,
  );
  return [manifest, ...sources, ...included].map((file) => ({
    ...file,
    // A header from further out than the zip reaches goes to its top.
    path: posix.join("/", exercise, file.path).slice(1),
  }));
}

/** A zip for the LMS: each exercise's sources and algolab.json, in a folder named by its id. */
export function handInZip(paths: readonly string[]): Uint8Array {
  const folders = paths.map(readExerciseFolder);
  const ids = folders.map(({ exercise }) => exercise);
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice) {
    throw new UserError(
      t("Two of these folders hold {exercise}. Choose one.", { exercise: twice }),
    );
  }
  // Exercises may share a header.
  const files = new Map(folders.flatMap(filesOf).map((file) => [file.path, file]));
  return writeZip([...files.values()]);
}
