import { t } from "@vscode/l10n";
import { existsSync, readFileSync } from "node:fs";
import { readArchive } from "../files/archive";
import { onFile } from "../files/failure";
import { homePath } from "../files/locations";
import { digestOf } from "../files/tree";
import { writeFolder } from "../files/write";
import { UserError } from "../model/user-error";
import { packFileName } from "./pack";

/** Unpacks a pack's file into the cache, once, and gives the folder. */
export function unpack(bytes: Uint8Array, name: string): string {
  const folder = homePath("cache", "packs", digestOf(bytes));
  if (existsSync(folder)) return folder;
  const entries = readArchive(bytes, name);
  // A zipped folder has its manifest one level down.
  const manifest = entries
    .map(({ path }) => path)
    .filter((path) => path.split("/").at(-1) === packFileName)
    .sort((a, b) => a.length - b.length)
    .at(0);
  if (manifest === undefined) {
    throw new UserError(t("This is no AlgoLab pack: it holds no pack.json."), { file: name });
  }
  const prefix = manifest.slice(0, -packFileName.length);
  writeFolder(
    folder,
    entries
      .filter(({ path }) => path.startsWith(prefix))
      .map((entry) => ({ path: entry.path.slice(prefix.length), bytes: entry.bytes })),
  );
  return folder;
}

export function unpackedFolder(file: string): string {
  return unpack(
    onFile(file, () => readFileSync(file)),
    file,
  );
}
