import { t } from "@vscode/l10n";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeZip } from "../files/archive";
import { UserError } from "../model/user-error";
import { folderFileName, readExerciseFolder } from "./folder";
import { readSources } from "./sources";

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
  return writeZip(
    folders.flatMap(({ path, exercise, recipe }) => {
      const sources = readSources(path, recipe);
      if (sources.length === 0) {
        throw new UserError(t("This folder has no source file to hand in."), { file: path });
      }
      const manifest = { path: folderFileName, bytes: readFileSync(join(path, folderFileName)) };
      return [manifest, ...sources].map((file) => ({ ...file, path: `${exercise}/${file.path}` }));
    }),
  );
}
