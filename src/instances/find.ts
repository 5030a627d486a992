import { t } from "@vscode/l10n";
import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onFile } from "../files/failure";
import { homePath, productPath } from "../files/locations";
import { filesUnder } from "../files/tree";
import { UserError } from "../model/user-error";
import { problems } from "../problems/registry";
import { instanceName, readInstanceFile, type ReadInstance, type ReadOptions } from "./read";

export interface ListedInstance {
  readonly name: string;
  readonly path: string;
  /** Known where the file lies in a folder named after a problem. */
  readonly problem: string | null;
  readonly origin: "built-in" | "imported";
}

export function importedFolder(): string {
  return homePath("instances");
}

function isFile(path: string): boolean {
  return onFile(path, () => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false);
}

function problemOfFolder(path: string): ReadOptions["problem"] {
  return problems.find(({ id }) => id === basename(dirname(path)));
}

function listFolder(folder: string, origin: ListedInstance["origin"]): ListedInstance[] {
  return filesUnder(folder)
    .filter((relative) => !relative.endsWith(".tmp"))
    .map((relative) => join(folder, relative))
    .map((path) => ({
      name: instanceName(path),
      path,
      problem: problemOfFolder(path)?.id ?? null,
      origin,
    }));
}

let builtIn: readonly ListedInstance[] | undefined;

function builtInInstances(): readonly ListedInstance[] {
  return (builtIn ??= listFolder(productPath("exercises", "instances"), "built-in"));
}

export function listInstances(): ListedInstance[] {
  return [...builtInInstances(), ...listFolder(importedFolder(), "imported")];
}

function locate(name: string, folders: readonly string[], problem?: string): string | undefined {
  const places = [
    ...folders.map((folder) => () => listFolder(folder, "imported")),
    builtInInstances,
    () => listFolder(importedFolder(), "imported"),
  ];
  for (const list of places) {
    const named = list().filter((listed) => listed.name === name);
    const found = named.find((listed) => listed.problem === problem) ?? named.at(0);
    if (found) return found.path;
  }
  return listInstances().find((listed) => listed.name.toLowerCase() === name.toLowerCase())?.path;
}

/** A file; or else a name under `folders`, among the built-in instances or the imported ones. */
export function findInstance(
  fileOrName: string,
  options: ReadOptions & { readonly folders?: readonly string[] } = {},
): ReadInstance {
  const isPath = basename(fileOrName) !== fileOrName || isFile(fileOrName);
  if (isPath) return readInstanceFile(fileOrName, options);
  const path = locate(fileOrName, options.folders ?? [], options.problem?.id);
  if (path === undefined) {
    throw new UserError(
      t('There is no file or instance named "{name}". "algolab info" lists the instances.', {
        name: fileOrName,
      }),
    );
  }
  return readInstanceFile(path, { ...options, problem: options.problem ?? problemOfFolder(path) });
}
