import { t } from "@vscode/l10n";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { asUserError, onFile } from "../files/failure";
import { homePath } from "../files/locations";
import { ancestors, subfolders } from "../files/tree";
import { UserError } from "../model/user-error";
import { packFileName, readBuiltInPack, readPack, type Pack } from "./pack";
import { unpackedFolder } from "./pack-file";

/** In a course repository, the folder that holds its packs. */
const repositoryPacks = "algolab-packs";

export interface PackSearch {
  /** Packs of the course repository that this folder lies in are found too. */
  readonly near?: string;
  /** The id, folder or file of the pack that comes first. */
  readonly pack?: string;
}

export interface FoundPacks {
  /** The chosen pack, then the repository's, the added ones, and last the built-in one. */
  readonly packs: readonly Pack[];
  readonly chosen: Pack | null;
  /** Why other packs that were found cannot be used. */
  readonly problems: readonly UserError[];
}

function nearbyPacks(near: string): string[] {
  const inRepository = ancestors(near)
    .map((folder) => join(folder, repositoryPacks))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.(algopack|zip)$/i.test(path) || existsSync(join(path, packFileName)));
  return existsSync(join(near, packFileName)) ? [resolve(near), ...inRepository] : inRepository;
}

export function readPackAt(path: string, base: Pack): Pack {
  const folder = onFile(path, () => statSync(path)).isDirectory()
    ? resolve(path)
    : unpackedFolder(path);
  if (folder === base.folder) return base;
  const pack = readPack(folder, base);
  if (pack.id !== base.id) return pack;
  throw new UserError(t('"{id}" is the built-in pack\'s id. Choose another.', { id: pack.id }), {
    file: join(folder, packFileName),
  });
}

function isPackPath(name: string): boolean {
  const isFile = existsSync(name) && statSync(name).isFile();
  return isFile || /[\\/]/.test(name) || existsSync(join(name, packFileName));
}

export function findPacks({ near, pack: wanted }: PackSearch): FoundPacks {
  const builtIn = readBuiltInPack();
  const given = wanted !== undefined && isPackPath(wanted) ? readPackAt(wanted, builtIn) : null;
  const found = given ? [given] : [];
  const problems: UserError[] = [];
  const added = subfolders(homePath("packs")).map((name) => homePath("packs", name));
  for (const path of [...(near === undefined ? [] : nearbyPacks(near)), ...added]) {
    try {
      found.push(readPackAt(path, builtIn));
    } catch (error) {
      const problem = asUserError(error, path);
      if (!problem) throw error;
      problems.push(problem);
    }
  }
  found.push(builtIn);

  const chosen = given ?? found.find(({ id }) => id === wanted) ?? null;
  if (wanted !== undefined && !chosen) throw problems.at(0) ?? missingPack(wanted);
  const ordered = chosen ? [chosen, ...found] : found;
  const packs = ordered.filter(({ id }, at) => ordered.findIndex((p) => p.id === id) === at);
  return { packs, chosen, problems };
}

export function missingPack(name: string): UserError {
  return new UserError(
    t('There is no pack "{name}" here. Add it with "algolab pack add" or AlgoLab: Add Pack.', {
      name,
    }),
  );
}
