import { t } from "@vscode/l10n";
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { readTextFile } from "../files/decode";
import { storedFormat, writeStored } from "../files/stored";
import { filesUnder } from "../files/tree";
import { writeAtomically, writeIfAbsent } from "../files/write";
import { languageFiles, type Language } from "../model/language";
import { UserError } from "../model/user-error";
import type { Exercise } from "../packs/exercise";
import { boilerplateText, handoutFile, starterText } from "../packs/material";
import { folderFileName, isExerciseFolder, prepareState, readExerciseFolder } from "./folder";

export interface Scaffolded {
  readonly solver: string;
  readonly handout: string;
  /** Names of the files written; whatever else was there is untouched. */
  readonly written: readonly string[];
  /** Where a boilerplate file that differed was kept. */
  readonly backup: string | null;
}

export type BoilerplateState = "current" | "missing" | "different";

export function boilerplateState(
  exercise: Exercise,
  path: string,
  language: Language,
): BoilerplateState {
  const file = join(path, languageFiles[language].boilerplate);
  if (!existsSync(file)) return "missing";
  const [found, wanted] = [readTextFile(file), boilerplateText(exercise, language)];
  return found.replaceAll("\r", "") === wanted.replaceAll("\r", "") ? "current" : "different";
}

function handoutFiles(exercise: Exercise): [string, string | Uint8Array][] {
  const handout = handoutFile(exercise);
  if (handout === null) return [["README.md", `# ${exercise.title}\n\n${exercise.summary}\n`]];
  const text = readTextFile(handout);
  const figures = filesUnder(dirname(handout)).filter(
    (path) => /^\.(svg|png|jpe?g|gif)$/i.test(extname(path)) && text.includes(path),
  );
  const read = (path: string): [string, Uint8Array] => [
    path,
    readFileSync(join(dirname(handout), path)),
  ];
  return [["README.md", text], ...figures.map(read)];
}

function writeMissing(exercise: Exercise, path: string, language: Language): Scaffolded {
  const { solver, boilerplate } = languageFiles[language];
  const files: [string, string | Uint8Array][] = [
    [solver, starterText(exercise, language)],
    [boilerplate, boilerplateText(exercise, language)],
    ["sample.txt", exercise.problem.writeInput(exercise.sample().instance)],
    ...handoutFiles(exercise),
  ];
  const written = files.filter(([name, content]) => writeIfAbsent(join(path, name), content));
  prepareState(path);
  return {
    solver: join(path, solver),
    handout: join(path, "README.md"),
    written: written.map(([name]) => name),
    backup: null,
  };
}

/** Puts back what is missing, and renews the boilerplate after keeping a copy of the old one. */
export function repair(exercise: Exercise, path: string, language: Language): Scaffolded {
  const scaffolded = writeMissing(exercise, path, language);
  if (boilerplateState(exercise, path, language) === "current") return scaffolded;
  const name = languageFiles[language].boilerplate;
  const old = readFileSync(join(path, name));
  let backup = join(path, `${name}.old`);
  for (let copy = 2; !writeIfAbsent(backup, old); copy++) backup = join(path, `${name}.old${copy}`);
  writeAtomically(join(path, name), boilerplateText(exercise, language));
  return { ...scaffolded, written: [...scaffolded.written, name], backup };
}

/**
 * Makes an exercise folder, or completes one. Given another language than the folder has, it
 * switches to that language, and the old solver stays where it is. `packPath` is noted for a pack
 * that AlgoLab would not find by itself.
 */
export function scaffold(
  exercise: Exercise,
  path: string,
  language: Language,
  packPath?: string,
): Scaffolded {
  const old = isExerciseFolder(path) ? readExerciseFolder(path) : null;
  if (old && old.exercise !== exercise.id) {
    throw new UserError(
      t("This folder already holds {exercise}. Choose another folder.", { exercise: old.exercise }),
      { file: path },
    );
  }
  const scaffolded = writeMissing(exercise, path, language);
  if (old?.recipe.language === language && old.pack === exercise.pack) return scaffolded;
  if (old?.recipe.language === "custom") {
    writeIfAbsent(join(path, `${folderFileName}.old`), readFileSync(join(path, folderFileName)));
  }
  writeStored(join(path, folderFileName), {
    format: storedFormat,
    pack: exercise.pack,
    packPath: packPath === undefined ? old?.manifest.packPath : relative(path, packPath),
    exercise: exercise.id,
    language,
  });
  return { ...scaffolded, written: [...scaffolded.written, folderFileName] };
}
