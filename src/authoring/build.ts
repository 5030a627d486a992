import { t } from "@vscode/l10n";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeZip } from "../files/archive";
import { onFile } from "../files/failure";
import { digestOf, filesUnder } from "../files/tree";
import { writeAtomically, type FileContent } from "../files/write";
import { UserError } from "../model/user-error";
import { readPackAt } from "../packs/discovery";
import { readBuiltInPack, type Pack } from "../packs/pack";
import { studentFiles } from "../packs/student-files";

export function openPack(path: string): Pack {
  return onFile(path, () => readPackAt(path, readBuiltInPack()));
}

function refuseHiddenCopies({ folder }: Pack, files: readonly FileContent[]): void {
  const shown = new Map(files.map(({ path, bytes }) => [digestOf(bytes), path]));
  for (const name of filesUnder(join(folder, "hidden"))) {
    const file = join(folder, "hidden", name);
    const copy = shown.get(digestOf(readFileSync(file)));
    if (copy === undefined) continue;
    throw new UserError(t("Students would get this as {copy}. Remove one of the two.", { copy }), {
      file,
    });
  }
}

/** Writes the one file that students get; the same pack always gives the same bytes. */
export function buildPack(path: string, out?: string): { file: string; files: string[] } {
  const pack = openPack(path);
  const files = studentFiles(pack);
  refuseHiddenCopies(pack, files);
  const file = resolve(out ?? `${pack.id}.algopack`);
  writeAtomically(file, writeZip(files));
  return { file, files: files.map((entry) => entry.path) };
}
