import { t } from "@vscode/l10n";
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { onFile } from "../files/failure";
import { UserError } from "../model/user-error";

export interface SourceFile {
  /** Relative to the solver's folder, with forward slashes. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const mostFiles = 2000;
const foreignFolders = new Set(["node_modules", "__pycache__", "venv"]);

/**
 * The files under a folder that are not hidden, or null if there are too many. A link is followed
 * only to a file and only on request, since a submission's may point at the instructor's files.
 */
export function listFiles(folder: string, pattern: RegExp, followLinks: boolean): string[] | null {
  const files: string[] = [];
  const prefixes = [""];
  for (const prefix of prefixes) {
    for (const entry of onFile(folder, () =>
      readdirSync(join(folder, prefix), { withFileTypes: true }),
    )) {
      const name = prefix + entry.name;
      if (entry.name.startsWith(".") || foreignFolders.has(entry.name)) continue;
      const linked = followLinks && entry.isSymbolicLink();
      const target = linked ? statSync(join(folder, name), { throwIfNoEntry: false }) : entry;
      if (entry.isDirectory()) prefixes.push(`${name}/`);
      else if (target?.isFile() && pattern.test(name)) files.push(name);
    }
    if (files.length + prefixes.length > mostFiles) return null;
  }
  return files.sort();
}

export function readFiles(folder: string, pattern: RegExp, followLinks: boolean): SourceFile[] {
  const names = listFiles(folder, pattern, followLinks);
  if (names === null) {
    throw new UserError(
      t("A solver's folder may hold at most {count} source files and folders.", {
        count: mostFiles,
      }),
      { file: folder },
    );
  }
  return names.map((name) => ({
    name,
    bytes: onFile(join(folder, name), () => readFileSync(join(folder, name))),
  }));
}

/**
 * Compilers expect UTF-8. In Shift_JIS, the second byte of 表 or 能 is a backslash, which would
 * join the next line to a comment.
 */
export async function inUtf8({ name, bytes }: SourceFile): Promise<SourceFile> {
  if (isUtf8(bytes) && !bytes.includes(0)) {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { name, bytes: marked ? bytes.subarray(3) : bytes };
  }
  const declared = /^(?:.*\n)?[ \t]*#.*coding[:=]/.test(
    Buffer.from(bytes.subarray(0, 200)).toString(),
  );
  if (name.endsWith(".py") && declared) return { name, bytes };
  const { decodeText } = await import("../files/decode");
  try {
    return { name, bytes: Buffer.from(decodeText(bytes)) };
  } catch (error) {
    // What is not text is left for the compiler to describe.
    if (error instanceof UserError) return { name, bytes };
    throw error;
  }
}
