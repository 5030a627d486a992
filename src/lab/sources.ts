import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../files/tree";
import { languageFiles, type Recipe } from "../model/language";

export interface SourceFile {
  /** Relative to the exercise folder, with `/`. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

const sourceNames = {
  c: /\.[ch]$/i,
  cpp: /\.(cpp|cc|cxx|hpp|h)$/i,
  python: /\.py$/i,
  java: /\.java$/i,
  javascript: /\.[cm]?js$/i,
  custom: /\.(?!(md|txt|svg|png|html|zip|csv|exe|out|o|pdb|class|old\d*|tmp)$)\w+$|^Makefile$/i,
};
const largestSource = 2 ** 20;

/** What the student wrote: the sources in the folder's language, without the boilerplate. */
export function readSources(folder: string, { language }: Recipe): SourceFile[] {
  const boilerplate = language === "custom" ? null : languageFiles[language].boilerplate;
  const nested = filesUnder(join(folder, "src")).map((path) => `src/${path}`);
  return [...readdirSync(folder).sort(), ...nested]
    .filter((path) => sourceNames[language].test(path))
    .filter((path) => path !== boilerplate && path !== "algolab.json" && !path.startsWith("."))
    .filter((path) => {
      const stats = statSync(join(folder, path), { throwIfNoEntry: false });
      return stats?.isFile() && stats.size <= largestSource;
    })
    .map((path) => ({ path, bytes: readFileSync(join(folder, path)) }));
}
