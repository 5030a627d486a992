import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import { readTextFile } from "../files/decode";
import { languageFiles, languages, type Language } from "../model/language";
import { currentLocale } from "../model/locale";
import { UserError } from "../model/user-error";
import type { Exercise } from "./exercise";

export interface Hint {
  readonly title: string;
  /** Markdown. */
  readonly text: string;
  /** Offered only once the solution is right. */
  readonly speed: boolean;
}

/** The first file that exists, trying every name in one folder before the next folder. */
function firstFile(folders: readonly string[], names: readonly string[]): string | undefined {
  return folders
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

function boilerplateFiles(exercise: Exercise, language: Language): (string | undefined)[] {
  const extension = extname(languageFiles[language].boilerplate);
  const sources = language === "cpp" ? ["cpp", "c"] : [language];
  return ["core", exercise.problem.id, ...exercise.boilerplate].map((part) =>
    firstFile(
      exercise.templateFolders,
      sources.map((source) => join(source, part + extension)),
    ),
  );
}

function starterFile(exercise: Exercise, language: Language): string | undefined {
  const { solver } = languageFiles[language];
  const shared = join(language, "starters", exercise.starter + extname(solver));
  return (
    firstFile(exercise.folders, [join("starters", solver)]) ??
    firstFile(exercise.templateFolders, [shared])
  );
}

/** The languages in which the exercise has both a starter and its boilerplate. */
export function offeredLanguages(exercise: Exercise): Language[] {
  return languages.filter((language) =>
    [starterFile(exercise, language), ...boilerplateFiles(exercise, language)].every(Boolean),
  );
}

function readTemplate(file: string | undefined, exercise: Exercise, language: Language): string {
  if (file !== undefined) return readTextFile(file);
  throw new UserError(
    t("{exercise} is not offered in {language}. It has: {offered}.", {
      exercise: exercise.id,
      language: languageFiles[language].name,
      offered: offeredLanguages(exercise).join(", "),
    }),
  );
}

export function boilerplateText(exercise: Exercise, language: Language): string {
  const [core, ...parts] = boilerplateFiles(exercise, language).map((file) =>
    readTemplate(file, exercise, language),
  );
  const gap = language === "python" ? "\n\n" : "\n";
  return core.replace(/^.*@parts.*\r?\n/m, () => parts.join(gap));
}

export function starterText(exercise: Exercise, language: Language): string {
  // The title stands in a comment of a file that must compile under any code page.
  const title = /^[\w ,.()'-]+$/.test(exercise.title) ? exercise.title : exercise.id;
  const text = readTemplate(starterFile(exercise, language), exercise, language);
  return text.replaceAll("@title", title);
}

/** Null where the pack has none, as in every pack that students get. */
export function solutionText(exercise: Exercise, language: Language): string | null {
  const file = firstFile(exercise.folders, [join("solutions", languageFiles[language].solver)]);
  return file === undefined ? null : readTextFile(file);
}

function localizedFile(exercise: Exercise, stem: string): string | null {
  return firstFile(exercise.folders, [`${stem}.${currentLocale()}.md`, `${stem}.md`]) ?? null;
}

export function handoutFile(exercise: Exercise): string | null {
  return localizedFile(exercise, "README");
}

export function hints(exercise: Exercise): Hint[] {
  const file = localizedFile(exercise, "hints");
  const sections = file === null ? [] : readTextFile(file).split(/^## +/m).slice(1);
  return sections.map((section) => {
    const [heading, ...lines] = section.split(/\r?\n/);
    const title = heading.replace(/\s*\{speed\}\s*$/, "");
    return { title: title.trim(), text: lines.join("\n").trim(), speed: title !== heading };
  });
}
