// The student's other files that a solver includes or imports.
import { posix } from "node:path";
import type { SourceFile } from "../../lab/source-files";
import type { Language } from "../../model/language";
import { textOf, withoutCopyNumber } from "./files";

export interface Companion {
  readonly file: SourceFile;
  /** Its path as the program spells it, from the main file's folder. */
  readonly name: string;
}

export const quotedInclude = /(?<=^[ \t]{0,99}#[ \t]{0,9}include[ \t]{0,9}")[^"\n]+(?=")/gm;

/** Bounds the work that one submission can cause. */
const mostCompanions = 40;

export function includedName(from: string, written: string): string {
  return posix.join(posix.dirname(from), written.replaceAll("\\", "/"));
}

function captured(text: string, pattern: RegExp): string[] {
  return [...new Set(Array.from(text.matchAll(pattern), (match) => match[1]))];
}

function pythonNames(text: string, names: readonly string[]): string[] {
  const lines = captured(text, /^[ \t]{0,99}(?:from|import) +(.{1,200})/gm);
  const modules = new Set(lines.flatMap((line) => line.split(/ import\b|#/)[0].split(/[ ,.;]+/)));
  const inPackages = names.filter(
    (name) => name.endsWith(".py") && modules.has(name.split("/")[0]),
  );
  return [...[...modules].map((module) => `${module}.py`), ...inPackages];
}

function javaNames(text: string, from: string): string[] {
  const declared = new Set(captured(text, /\b(?:class|record|enum|interface) +(\w+)/g));
  const beside = captured(text, /(\w+)/g).filter((word) => !declared.has(word));
  const imported = captured(text, /^import +(?:static +)?([\w.]+?\.[A-Z]\w*)/gm);
  return [
    ...beside.map((word) => includedName(from, word)),
    ...imported.map((name) => name.replaceAll(".", "/")),
  ].map((name) => `${name}.java`);
}

/** Every name that a file may be asking for; `names` are those that there are. */
function wantedBy({ file, name }: Companion, language: Language, names: string[]): string[] {
  const text = textOf(file);
  if (language === "python") return pythonNames(text, names);
  if (language === "java") return javaNames(text, name);
  if (language === "javascript")
    return captured(text, /["'](\.\.?\/[^"'\n]{1,200})["']/g)
      .map((written) => includedName(name, written))
      .flatMap((path) => [path, `${path}.js`, `${path}/index.js`]);
  return (text.match(quotedInclude) ?? []).map((written) => includedName(name, written));
}

/** The files that `main` includes or imports, directly or not. */
export function companionsOf(
  main: SourceFile,
  language: Language,
  files: readonly SourceFile[],
): Companion[] {
  // Only C can reach above the solver's folder, and on Windows it ignores the case of a name.
  const isC = language === "c" || language === "cpp";
  const loosely = (name: string): string => withoutCopyNumber(isC ? name.toLowerCase() : name);
  const within = files
    .map((file) => [posix.relative(`/${posix.dirname(main.path)}`, `/${file.path}`), file] as const)
    .filter(([name]) => isC || !name.startsWith("../"));
  const exact = new Map(within);
  const loose = new Map(within.map(([name, file]) => [loosely(name), file]));

  const reached: Companion[] = [{ file: main, name: posix.basename(main.path) }];
  for (const user of reached)
    for (const name of wantedBy(user, language, [...exact.keys()])) {
      const file = exact.get(name) ?? loose.get(isC ? name.toLowerCase() : name);
      if (!file || file === main || reached.length > mostCompanions) continue;
      if (!reached.some((known) => known.name === name)) reached.push({ file, name });
    }
  return reached.slice(1);
}
