import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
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

/** Leaves an existing file alone, and says whether it wrote one. */
export function writeIfAbsent(path: string, content: string | Uint8Array): boolean {
  if (existsSync(path)) return false;
  writeAtomically(path, content);
  return true;
}
