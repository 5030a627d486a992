import { posix } from "node:path";
import { languageFiles, type Language } from "../../model/language";
import { languageOf, stemOf, type SourceFile } from "./files";

/** A program as it is built: the student's sources under the names that the toolchain expects. */
export interface Solver {
  /** Its main file's path in the submission. */
  readonly path: string;
  readonly language: Language;
  /** The main file first. The boilerplate is never among them. */
  readonly files: readonly SourceFile[];
}

/** Keeps every byte, so that a source in any encoding can be searched and written back. */
function latin1(file: SourceFile): string {
  return Buffer.from(file.bytes).toString("latin1");
}

/** Also as a browser or an LMS renames a second upload: `lab (1).h`, `lab-1.py`. */
export function isBoilerplate({ path }: SourceFile): boolean {
  return /^lab(?: ?\(\d+\)|-\d+)?\.(h|py|java|js)$/i.test(posix.basename(path));
}

function uses(text: string, language: Language, other: SourceFile): boolean {
  const stem = stemOf(other.path);
  if (language === "c" || language === "cpp")
    return text.includes(`"${posix.basename(other.path)}"`);
  if (languageOf(other.path) !== language || !/^[\w-]+$/.test(stem)) return false;
  const has = (pattern: string): boolean => new RegExp(pattern, "m").test(text);
  if (language === "python")
    return has(String.raw`^[ \t]*(from|import( [\w, ]{0,99},)?) +${stem}\b`);
  if (language === "javascript") return has(String.raw`["']\./${stem}(\.c?js)?["']`);
  return has(String.raw`\b${stem} ?[.(<[]`) && !has(`(class|record|enum|interface) ${stem}\\b`);
}

/** Bounds the search, which tries every pair of a folder's files. */
const mostFilesBeside = 40;

/** The files beside `main` that it includes or imports, directly or not. */
export function companionsOf(main: SourceFile, files: readonly SourceFile[]): SourceFile[] {
  const language = languageOf(main.path);
  if (!language) return [];
  const beside = files
    .filter(({ path }) => posix.dirname(path) === posix.dirname(main.path))
    .slice(0, mostFilesBeside);
  const reached = new Set([main]);
  for (const file of reached) {
    const text = latin1(file);
    for (const other of beside) if (uses(text, language, other)) reached.add(other);
  }
  return [...reached].slice(1);
}

/** Java wants a public class in a file of its name, so a renamed file has a renamed class. */
function withSolverClass(file: SourceFile): Uint8Array {
  const text = latin1(file);
  const name = /^public\s+(?:final\s+)?class\s+(\w+)/m.exec(text)?.[1];
  if (name === undefined || /\bclass\s+Solver\b/.test(text)) return file.bytes;
  return Buffer.from(text.replace(new RegExp(`\\b${name}\\b`, "g"), "Solver"), "latin1");
}

export function solverOf(
  main: SourceFile,
  language: Language,
  companions: readonly SourceFile[],
): Solver {
  const { solver } = languageFiles[language];
  const bytes = language === "java" ? withSolverClass(main) : main.bytes;
  const beside = companions
    .map((file) => ({ ...file, path: posix.basename(file.path) }))
    .filter(({ path }) => path.toLowerCase() !== solver.toLowerCase());
  return { path: main.path, language, files: [{ path: solver, bytes }, ...beside] };
}
