import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { onFile } from "../files/failure";

export interface SourceFile {
  /** Relative to the solver's folder, with forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export const mostSources = 500;
const foreignFolders = new Set(["node_modules", "__pycache__", "venv"]);

export interface Listing {
  readonly names: readonly string[];
  /** False where deeper folders were left out, as they would make too many files. */
  readonly whole: boolean;
}

/**
 * The files under a folder that are not hidden. A link is followed only to a file and only on
 * request, since a submission's may point at the instructor's files.
 */
export function listFiles(folder: string, pattern: RegExp, followLinks: boolean): Listing {
  const names: string[] = [];
  const prefixes = [""];
  for (const prefix of prefixes) {
    const entries = onFile(folder, () =>
      readdirSync(join(folder, prefix), { withFileTypes: true }),
    );
    const found = entries.flatMap((entry) => {
      const name = prefix + entry.name;
      if (entry.name.startsWith(".") || foreignFolders.has(entry.name)) return [];
      if (entry.isDirectory()) prefixes.push(`${name}/`);
      const linked = followLinks && entry.isSymbolicLink() && existsSync(join(folder, name));
      return pattern.test(name) && (linked ? statSync(join(folder, name)) : entry).isFile()
        ? [name]
        : [];
    });
    if (prefix !== "" && names.length + found.length + prefixes.length > mostSources)
      return { names: names.sort(), whole: false };
    names.push(...found);
  }
  return { names: names.sort(), whole: true };
}

export function readFiles(folder: string, names: readonly string[]): SourceFile[] {
  return names.map((name) => ({
    path: name,
    bytes: onFile(join(folder, name), () => readFileSync(join(folder, name))),
  }));
}

/** What C sources include in quotes besides each other, such as a header shared by exercises. */
export function otherIncludes(folder: string, sources: readonly SourceFile[]): SourceFile[] {
  const files = [...sources];
  for (const { path: name, bytes } of files) {
    for (const [, included] of Buffer.from(bytes)
      .toString()
      .matchAll(/^[ \t]*#[ \t]*include[ \t]*"(.+?)"/gm)) {
      const other = posix.join(posix.dirname(name), included);
      const known = files.some((file) => file.path === other) || files.length > 2 * mostSources;
      const path = join(folder, other);
      if (!known && existsSync(path) && statSync(path).isFile())
        files.push(...readFiles(folder, [other]));
    }
  }
  return files.slice(sources.length);
}
