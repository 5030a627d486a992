import { t } from "@vscode/l10n";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onFile } from "../files/failure";
import { writeAtomically } from "../files/write";
import { UserError } from "../model/user-error";
import { problemNamed } from "../problems/registry";
import { importedFolder, listInstances } from "./find";
import { readInstanceBytes, writeInstanceText, type ReadInstance, type ReadOptions } from "./read";
import { filesOfSource } from "./sources";

interface ImportedInstance {
  readonly name: string;
  readonly path: string;
  readonly problem: string;
  readonly size: number;
  readonly best: number | null;
  readonly notes: readonly string[];
  /** False where the same instance was there already. */
  readonly fresh: boolean;
}

export interface ImportResult {
  readonly imported: readonly ImportedInstance[];
  readonly skipped: readonly {
    readonly source: string;
    readonly message: string;
    /** The user named it; it was not merely in a folder or an archive. */
    readonly named: boolean;
  }[];
}

/** A name that every file system takes, and that a command line does not take for an option. */
function portableName(name: string): string {
  const plain = name
    .replace(/[^\p{L}\p{N}_.+-]+/gu, "-")
    .replace(/^[.-]+|[.-]+$/g, "")
    .slice(0, 60);
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|^$/i.test(plain) ? `instance-${plain || 1}` : plain;
}

/** `taken` has the path of each name in lower case. A name in use keeps its instance. */
function store(read: ReadInstance, taken: Map<string, string>): ImportedInstance {
  const { instance, best } = read;
  const { problem, size } = instance;
  const text = writeInstanceText(problemNamed(problem), instance, best);
  const wanted = portableName(read.name);
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? wanted : `${wanted}-${copy}`;
    const existing = taken.get(name.toLowerCase());
    if (existing && onFile(existing, () => readFileSync(existing, "utf8")) !== text) continue;
    const path = existing ?? join(importedFolder(), problem, `${name}.txt`);
    if (!existing) writeAtomically(path, text);
    taken.set(name.toLowerCase(), path);
    const renamed = t('Another instance is already named "{name}".', { name: wanted });
    const notes = copy === 1 ? read.notes : [...read.notes, renamed];
    return { name, path, problem, size, best, notes, fresh: !existing };
  }
}

/** Adds what can be read and lists the rest. Where nothing can, it throws the first cause. */
export async function importInstances(
  sources: readonly string[],
  options: ReadOptions & { readonly signal?: AbortSignal } = {},
): Promise<ImportResult> {
  const taken = new Map(listInstances().map(({ name, path }) => [name.toLowerCase(), path]));
  const imported: ImportedInstance[] = [];
  const failures: { source: string; error: UserError; named: boolean }[] = [];
  const orSkip = async <T>(
    source: string,
    named: boolean,
    work: () => T | Promise<T>,
  ): Promise<T | null> => {
    options.signal?.throwIfAborted();
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push({ source, error, named });
      return null;
    }
  };
  for (const source of sources) {
    for (const file of (await orSkip(source, true, () => filesOfSource(source, options.signal))) ??
      []) {
      const read = await orSkip(file.path, !file.amongOthers, () =>
        readInstanceBytes(file.path, file.bytes(), options),
      );
      if (read) imported.push(store(read, taken));
    }
  }
  if (imported.length === 0) {
    throw (
      failures.at(0)?.error ??
      new UserError(t("There is no file to import."), { file: sources.at(0) })
    );
  }
  const skipped = failures.map(({ source, error, named }) => ({
    source,
    message: error.message,
    named,
  }));
  return { imported, skipped };
}
