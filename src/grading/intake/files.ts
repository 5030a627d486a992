import { t } from "@vscode/l10n";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { readArchive } from "../../files/archive";
import { decodeText } from "../../files/decode";
import { asUserError } from "../../files/failure";
import type { SourceFile } from "../../lab/source-files";
import type { Language } from "../../model/language";
import { UserError } from "../../model/user-error";

/** A file among the submissions, not read yet. Its path has forward slashes. */
export interface Entry {
  readonly path: string;
  readonly size: number;
  read(): Uint8Array;
}

/** What one student handed in, with every archive opened. */
export interface Contents {
  /** Source files, headers and exercise manifests. */
  readonly files: readonly SourceFile[];
  /** The paths of everything else. */
  readonly others: readonly string[];
  readonly notes: readonly string[];
}

const megabyte = 2 ** 20;
const mostSourceBytes = megabyte;
const mostKeptBytes = 8 * megabyte;
const mostUnpackedBytes = 256 * megabyte;
const mostUnpackedFiles = 20_000;
const deepestArchive = 4;

const languageByEnding: Readonly<Partial<Record<string, Language>>> = {
  ".c": "c",
  ".cpp": "cpp",
  ".cc": "cpp",
  ".cxx": "cpp",
  ".py": "python",
  ".java": "java",
  ".js": "javascript",
  ".cjs": "javascript",
};

const archiveEnding = /\.(zip|tar|tgz|tar\.gz)$/i;
/** What systems, editors and package managers leave behind. A name in Moodle may start with a dot. */
const clutter =
  /^(\._.*|\.(?!.*_assignsubmission_).*|__MACOSX|__pycache__|node_modules|venv|CMakeFiles|Thumbs\.db|desktop\.ini)$/;

export function languageOf(path: string): Language | undefined {
  return languageByEnding[posix.extname(path).toLowerCase()];
}

export function isArchive(path: string): boolean {
  return archiveEnding.test(path);
}

export function isManifest(path: string): boolean {
  return /^algolab[^/]*\.json$/i.test(posix.basename(path));
}

/** `nfdh` for `week 2/nfdh.tar.gz`. */
export function stemOf(path: string): string {
  const name = posix.basename(path);
  return isArchive(name) ? name.replace(archiveEnding, "") : name.replace(/\.\w{1,4}$/, "");
}

/** As it was before a browser or an LMS renamed a second upload: `heap (1).h`, `heap-1.h`. */
export function withoutCopyNumber(path: string): string {
  return path.replace(/(?: ?\(\d+\)|-\d+)(?=\.\w+$)/, "");
}

export function textOf({ bytes }: SourceFile): string {
  return decodeText(bytes).replace(/\r\n?/g, "\n");
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

export function archiveEntries(...archive: Parameters<typeof readArchive>): Entry[] {
  return readArchive(...archive)
    .filter(({ path }) => !path.split("/").some((name) => clutter.test(name)))
    .map(({ path, bytes }) => ({ path: path.normalize(), size: bytes.length, read: () => bytes }));
}

function unreadable(path: string, error: unknown): Entry {
  const read = (): never => {
    throw error;
  };
  return { path, size: 0, read };
}

/** Links are never followed: one could lead to a model solution or a classmate's work. */
export function folderEntries(folder: string, prefix = ""): Entry[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((item): Entry[] => {
    const place = join(folder, item.name);
    const path = prefix + item.name.normalize();
    if (clutter.test(item.name)) return [];
    try {
      // An entry for the folder itself keeps a student who handed in nothing on the list.
      const itself = { path: `${path}/`, size: 0, read: () => new Uint8Array() };
      if (item.isDirectory()) return [itself, ...folderEntries(place, itself.path)];
      if (!item.isFile()) throw new UserError(t("It is a link or a device, not a file."));
      return [{ path, size: statSync(place).size, read: () => readFileSync(place) }];
    } catch (error) {
      return [unreadable(item.isDirectory() ? `${path}/` : path, error)];
    }
  });
}

/** Never throws: whatever is wrong with one student's files becomes a note. */
export function unpack(entries: readonly Entry[]): Contents {
  const files: SourceFile[] = [];
  const others: string[] = [];
  const notes: string[] = [];
  const left = { maxBytes: mostUnpackedBytes, maxFiles: mostUnpackedFiles, kept: mostKeptBytes };
  const refuseAbove = (size: number, limit: number): void => {
    if (size > limit) throw new UserError(t("It is too large for a solver's source."));
  };

  const take = (entry: Entry, depth: number): void => {
    const { path } = entry;
    if (isArchive(path)) {
      if (depth === deepestArchive || entry.size > left.maxBytes)
        throw new UserError(t("The archive is too large or nested too deeply."));
      const inner = archiveEntries(entry.read(), posix.basename(path), left);
      left.maxBytes -= inner.reduce((sum, file) => sum + file.size, 0);
      left.maxFiles -= inner.length;
      for (const file of inner) visit({ ...file, path: `${path}/${file.path}` }, depth + 1);
    } else if (languageOf(path) || isManifest(path) || /\.(h|hh|hpp|inc)$/i.test(path)) {
      refuseAbove(entry.size, Math.min(mostSourceBytes, left.kept));
      // The copy lets the rest of an unpacked archive be freed.
      const bytes = new Uint8Array(entry.read());
      // Text is decoded through gzip, which could unpack to any size.
      if (bytes[0] === 0x1f) throw new UserError(t("It is compressed, not text."));
      files.push({ path, bytes });
      left.kept -= entry.size;
    } else {
      // What could not even be listed has no size, and says why when it is read.
      if (entry.size === 0) entry.read();
      if (path !== "" && !path.endsWith("/")) others.push(path);
    }
  };
  const visit = (entry: Entry, depth: number): void => {
    try {
      take(entry, depth);
    } catch (error) {
      const cause = asUserError(error)?.reason ?? String(error);
      notes.push(t("{file} was not read. {cause}", { file: entry.path || "./", cause }));
    }
  };
  for (const entry of entries.toSorted(byPath)) visit(entry, 0);
  return { files: files.sort(byPath), others, notes };
}
