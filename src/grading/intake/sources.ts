import { posix } from "node:path";
import type { SourceFile } from "../../lab/source-files";
import { languageFiles, type Language } from "../../model/language";
import { includedName, quotedInclude, type Companion } from "./companions";
import { languageOf, stemOf, textOf, withoutCopyNumber } from "./files";

/** A program as it is built: the student's sources under the names that the toolchain expects. */
export interface Solver {
  /** Its main file's path in the submission. */
  readonly path: string;
  readonly language: Language;
  /** The main file first. The boilerplate is never among them. */
  readonly files: readonly SourceFile[];
  /** The student's copy of the boilerplate, which is never built. */
  readonly unusedBoilerplate: SourceFile | null;
}

function plainName({ path }: SourceFile): string {
  return withoutCopyNumber(posix.basename(path)).toLowerCase();
}

function areBeside(a: SourceFile, b: SourceFile): boolean {
  return posix.dirname(a.path) === posix.dirname(b.path);
}

/** `lab-2.py` is a second upload of `lab.py`, or else the student's answer to lab 2. */
export function isBoilerplate(file: SourceFile, files: readonly SourceFile[]): boolean {
  const isNamedSo = (one: SourceFile): boolean => /^lab\.(h|py|java|js)$/.test(plainName(one));
  if (!isNamedSo(file)) return false;
  const language = languageOf(file.path);
  return (
    !language ||
    textOf(file).includes("AlgoLab's boilerplate") ||
    files.some(
      (one) => areBeside(one, file) && !isNamedSo(one) && languageOf(one.path) === language,
    )
  );
}

/** A file that needs no edit keeps its bytes, and so an encoding that it declares. */
function edited(path: string, file: SourceFile, edit: (text: string) => string): SourceFile {
  const text = textOf(file);
  const changed = edit(text);
  return { path, bytes: changed === text ? file.bytes : Buffer.from(changed) };
}

/** A build has no folder above it, so all files are put into one and their includes follow. */
function cFiles(parts: readonly Companion[], language: Language): SourceFile[] {
  const { solver, boilerplate } = languageFiles[language];
  const built = new Map<SourceFile, string>();
  for (const { file, name } of parts) {
    const path = built.size === 0 ? solver : posix.basename(name);
    const isTaken = [...built.values()].some((other) => other.toLowerCase() === path.toLowerCase());
    if (!built.has(file)) built.set(file, isTaken ? `${built.size}-${path}` : path);
  }
  const renamed = new Map(parts.map(({ file, name }) => [name, built.get(file)]));
  const rewritten = (from: string, written: string): string => {
    const name = includedName(from, written);
    const isGiven = posix.basename(name).toLowerCase() === boilerplate;
    return isGiven ? boilerplate : (renamed.get(name) ?? written);
  };
  return [...built].map(([file, path]) => {
    const from = parts.find((part) => part.file === file)?.name ?? path;
    return edited(path, file, (text) => text.replace(quotedInclude, (one) => rewritten(from, one)));
  });
}

/** The class of the file's name, or else the public one, or the last one before `main`. */
function mainClassOf(file: SourceFile): string | undefined {
  const text = textOf(file);
  const stem = stemOf(withoutCopyNumber(file.path));
  if (/^\w+$/.test(stem) && new RegExp(`\\bclass +${stem}\\b`).test(text)) return stem;
  const beforeMain = text.split(/\bvoid\s+main\b/)[0];
  const classes = [...beforeMain.matchAll(/^(public +)?(?:final +)?class +(\w+)/gm)];
  const indented = /^[ \t]{1,99}public +(?:final +)?class +(\w+)/m.exec(beforeMain);
  return (classes.find((match) => match[1]) ?? classes.at(-1))?.[2] ?? indented?.[1];
}

/** Java starts `Solver`, outside any package, so the main class trades names with it. */
function javaFiles(parts: readonly Companion[]): SourceFile[] {
  const name = mainClassOf(parts[0].file) ?? "Solver";
  const traded = (text: string): string =>
    text.replace(new RegExp(`\\b(${name}|Solver)\\b`, "g"), (one) =>
      one === name ? "Solver" : name,
    );
  return parts.map((part, index) =>
    edited(index === 0 ? languageFiles.java.solver : traded(part.name), part.file, (text) =>
      traded(part.name.includes("/") ? text : text.replace(/^package +[\w.]+ *;/m, "")),
    ),
  );
}

/** A module called `solver` makes way for the main file that imports it. */
function scriptFiles(parts: readonly Companion[], language: Language): SourceFile[] {
  const { solver } = languageFiles[language];
  const isTaken = parts.slice(1).some(({ name }) => name === solver);
  const moved = (text: string): string => (isTaken ? text.replace(/\bsolver\b/g, "own_$&") : text);
  return parts.map(({ file, name }, index) =>
    edited(index === 0 ? solver : moved(name), file, moved),
  );
}

function builtFiles(parts: readonly Companion[], language: Language): SourceFile[] {
  if (language === "c" || language === "cpp") return cFiles(parts, language);
  return language === "java" ? javaFiles(parts) : scriptFiles(parts, language);
}

export function solverOf(
  main: SourceFile,
  language: Language,
  companions: readonly Companion[],
  boilerplates: readonly SourceFile[],
): Solver {
  const { boilerplate } = languageFiles[language];
  const parts = [{ file: main, name: posix.basename(main.path) }, ...companions];
  const [first, ...rest] = builtFiles(parts, language);
  const copy = boilerplates.find(
    (file) => areBeside(file, main) && plainName(file) === boilerplate.toLowerCase(),
  );
  return {
    path: main.path,
    language,
    files: [first, ...rest.filter(({ path }) => path !== first.path && path !== boilerplate)],
    unusedBoilerplate: copy ?? null,
  };
}
