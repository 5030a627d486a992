import { existsSync, lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onFile } from "./failure";

/** A name beside `path` that no other process or call will pick. */
export function scratchName(path: string): string {
  return `${path}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
}

/** A reader sees the old file or the whole new one, whatever happens on the way. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  onFile(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    const scratch = scratchName(path);
    try {
      writeFileSync(scratch, content);
      renameSync(scratch, path);
    } catch (error) {
      rmSync(scratch, { force: true });
      throw error;
    }
  });
}

/** For a path that the user named: a link, a pipe or a device is written to, not replaced. */
export function writeNamedFile(path: string, content: string): void {
  onFile(path, () => {
    const found = lstatSync(path, { throwIfNoEntry: false });
    if (found && !found.isFile()) writeFileSync(path, content);
    else writeAtomically(path, content);
  });
}

/** Leaves an existing file alone, and says whether it wrote one. */
export function writeIfAbsent(path: string, content: string | Uint8Array): boolean {
  if (existsSync(path)) return false;
  writeAtomically(path, content);
  return true;
}

export interface FileContent {
  /** Relative, with `/`. */
  readonly path: string;
  readonly bytes: Uint8Array | string;
}

/** Makes or replaces a folder, which appears with all its files or not at all. */
export function writeFolder(folder: string, files: readonly FileContent[]): void {
  const hidden = join(dirname(folder), `.${basename(folder)}`);
  const [fresh, old] = [scratchName(hidden), scratchName(hidden)];
  try {
    onFile(folder, () => {
      mkdirSync(fresh, { recursive: true });
      for (const { path, bytes } of files) {
        mkdirSync(dirname(join(fresh, path)), { recursive: true });
        writeFileSync(join(fresh, path), bytes);
      }
      if (existsSync(folder)) renameSync(folder, old);
      renameSync(fresh, folder);
    });
  } finally {
    if (existsSync(old) && !existsSync(folder)) renameSync(old, folder);
    for (const scratch of [fresh, old]) rmSync(scratch, { recursive: true, force: true });
  }
}
