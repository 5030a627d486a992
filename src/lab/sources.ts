import { statSync } from "node:fs";
import { join } from "node:path";
import { languageFiles, languages, type Recipe } from "../model/language";
import { folderFileName } from "./folder";
import { listFiles, readFiles, type SourceFile } from "./source-files";

/** With commands of its own, whatever is beside algolab.json or in src/ and is no known product. */
const customSources =
  /^(src\/.*|[^/]*)\.(?!(md|txt|svg|png|html|zip|csv|exe|out|o|pdb|class|old\d*|tmp)$)\w+$|^Makefile$/i;
const largestSource = 2 ** 20;

/** What the student wrote: the sources in the folder's language, without the boilerplate. */
export function readSources(folder: string, { language }: Recipe): SourceFile[] {
  const { sources, boilerplate } =
    language === "custom"
      ? { sources: customSources, boilerplate: folderFileName }
      : languageFiles[language];
  // C++ takes C files too, but not the solver that was left by a switch of language.
  const foreign = languages.flatMap((other) =>
    language === "custom" || other === language ? [] : languageFiles[other].solver,
  );
  const isSmall = (path: string): boolean =>
    (statSync(join(folder, path), { throwIfNoEntry: false })?.size ?? Infinity) <= largestSource;
  const { names } = listFiles(folder, sources, true);
  return readFiles(
    folder,
    names.filter((path) => ![boilerplate, ...foreign].includes(path) && isSmall(path)),
  );
}
