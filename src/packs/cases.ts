import { t } from "@vscode/l10n";
import { join, posix } from "node:path";
import { filesUnder } from "../files/tree";
import { readInstanceFile, type NamedInstance } from "../instances/read";
import type { Problem } from "../model/problem";
import { UserError } from "../model/user-error";
import type { Case, Exercise } from "./exercise";
import type { CaseManifest } from "./manifest";

export function caseOf(named: NamedInstance, origin: Case["origin"]): Case {
  const { name, instance, best, notes } = named;
  return { name, instance, best, notes, origin, parameters: {}, targets: null };
}

/** A file answers to its path or its last part, with or without the extension, or to `FOLDER/*`. */
function answersTo(path: string, name: string): boolean {
  if (name === "*" || name.endsWith("/*")) return path.startsWith(name.slice(0, -1));
  if (!path.includes(name)) return false;
  return [path, path.replace(/(\.[a-z]\w*)?(\.gz|\.b)?$/i, "")].some(
    (spelling) => spelling === name || posix.basename(spelling) === name,
  );
}

/** Gives the files that a manifest's name stands for, from the first folder that has any. */
export function instanceFiles(folders: readonly string[]): (name: string) => string[] {
  const listings = folders.map((folder) => ({ folder, paths: filesUnder(folder) }));
  return (name) => {
    for (const { folder, paths } of listings) {
      const matches = paths.filter((path) => answersTo(path, name));
      if (matches.length > 1 && !name.endsWith("*")) {
        const files = matches.join(", ");
        throw new UserError(t('"{name}" could mean any of {files}.', { name, files }));
      }
      if (matches.length > 0) return matches.map((path) => join(folder, path));
    }
    throw new UserError(
      t('There is no instance "{name}" in {folder}.', { name, folder: folders[0] }),
    );
  };
}

export function readCases(
  manifests: readonly CaseManifest[],
  folders: readonly string[],
  problem: Problem,
  origin: Case["origin"],
): Case[] {
  const filesNamed = instanceFiles(folders);
  return manifests.flatMap((manifest) => {
    const entry = typeof manifest === "string" ? { name: manifest } : manifest;
    return filesNamed(entry.name)
      .map((file) => readInstanceFile(file, { problem }))
      .sort((a, b) => a.instance.size - b.instance.size)
      .map((named) => ({
        ...caseOf(named, origin),
        name: entry.label ?? named.name,
        best: entry.best ?? named.best,
        parameters: entry.parameters ?? {},
        targets: entry.targets ?? null,
      }));
  });
}

/** Then any feasible answer passes a hidden case, and stored answers pass the exercise. */
export function lacksHiddenTargets(exercise: Exercise): boolean {
  const hasTargets = (cases: readonly Case[]): boolean => cases.some(({ targets }) => targets);
  const hidden = exercise.hiddenCases();
  return hidden.length > 0 && hasTargets(exercise.cases()) && !hasTargets(hidden);
}
