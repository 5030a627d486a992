import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { download, isAddress } from "../files/download";
import { onFile } from "../files/failure";
import { homePath } from "../files/locations";
import { refuseNewerFile } from "../files/stored";
import { writeFolder } from "../files/write";
import { UserError } from "../model/user-error";
import { readPackAt } from "./discovery";
import { trustModules } from "./modules";
import { packFileName, readBuiltInPack, readPack, type Pack } from "./pack";
import { unpack } from "./pack-file";
import { studentFiles } from "./student-files";

export interface AddOptions {
  /** The user's word that the pack's modules may run from now on. */
  readonly trusted?: boolean;
  readonly signal?: AbortSignal;
}

/** Adds or updates a pack from a file, a folder or an https address. No solver is touched. */
export async function addPack(
  source: string,
  { trusted, signal }: AddOptions = {},
): Promise<{ pack: Pack; updated: boolean }> {
  const builtIn = readBuiltInPack();
  const path = isAddress(source) ? unpack(await download(source, signal), source) : source;
  const given = onFile(path, () => readPackAt(path, builtIn));
  if (given.builtIn) throw new UserError(t("That is the built-in pack, which is always there."));

  const folder = homePath("packs", given.id);
  const updated = existsSync(folder);
  // The copy that is there may come from a newer AlgoLab, and is then left alone.
  if (updated) refuseNewerFile(join(folder, packFileName));
  writeFolder(folder, studentFiles(given));
  const pack = readPack(folder, builtIn);
  if (trusted) trustModules(pack);
  return { pack, updated };
}
