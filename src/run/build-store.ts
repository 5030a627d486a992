// Each build has a folder of its own, which counts once its report is written. So a build never
// replaces a program that is running or locked, and two at once cannot disturb each other.
import { mkdirSync, mkdtempSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod/mini";
import { onFile } from "../files/failure";
import { writeAtomically } from "../files/write";
import type { SourceFile } from "../lab/source-files";
import { discard, readCached } from "./cache";

const recordName = ".built.json";
const recordSchema = z.object({
  format: z.literal(1),
  log: z.string(),
  files: z.array(z.string()),
});
const ownFolder = /^([0-9a-f]{24}|run)-\w{6}$/;
const keptBuilds = 6;
/** A folder used this recently may belong to a run that is still going. */
const busyMilliseconds = 30 * 60_000;

export interface StoredBuild {
  readonly path: string;
  readonly log: string;
}

function foldersOf(buildFolder: string): string[] {
  try {
    return readdirSync(buildFolder).filter((name) => ownFolder.test(name));
  } catch {
    return [];
  }
}

export function findBuild(buildFolder: string, digest: string): StoredBuild | null {
  for (const name of foldersOf(buildFolder).filter((name) => name.startsWith(digest))) {
    const path = join(buildFolder, name);
    const record = readCached(join(path, recordName), recordSchema);
    if (!record) continue;
    try {
      // A virus scanner may have taken the program away.
      const present = new Set(readdirSync(path));
      if (!record.files.every((file) => present.has(file))) continue;
      utimesSync(path, new Date(), new Date());
      return { path, log: record.log };
    } catch {
      // Another run has just pruned it.
    }
  }
  return null;
}

function prune(buildFolder: string): void {
  foldersOf(buildFolder)
    .map((name) => join(buildFolder, name))
    .map((path) => ({ path, used: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.used - a.used)
    .slice(keptBuilds)
    .filter(({ used }) => used < Date.now() - busyMilliseconds)
    .forEach(({ path }) => discard(path));
}

export function writeFiles(folder: string, files: readonly SourceFile[]): void {
  onFile(folder, () => {
    for (const { path, bytes } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes, { mode: 0o755 });
    }
  });
}

export function openBuild(buildFolder: string, digest: string): string {
  return onFile(buildFolder, () => {
    mkdirSync(buildFolder, { recursive: true });
    prune(buildFolder);
    return mkdtempSync(join(buildFolder, `${digest}-`));
  });
}

export function keepBuild({ path, log }: StoredBuild): void {
  writeAtomically(
    join(path, recordName),
    JSON.stringify({ format: 1, log, files: readdirSync(path) }),
  );
}
