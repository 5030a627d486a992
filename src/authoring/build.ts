import { resolve } from "node:path";
import { writeZip } from "../files/archive";
import { onFile } from "../files/failure";
import { writeAtomically } from "../files/write";
import { readPackAt } from "../packs/discovery";
import { readBuiltInPack, type Pack } from "../packs/pack";
import { studentFiles } from "../packs/student-files";

export function openPack(path: string): Pack {
  return onFile(path, () => readPackAt(path, readBuiltInPack()));
}

/** Writes the one file that students get; the same pack always gives the same bytes. */
export function buildPack(path: string, out?: string): { file: string; files: string[] } {
  const pack = openPack(path);
  const files = studentFiles(pack);
  const file = resolve(out ?? `${pack.id}.algopack`);
  writeAtomically(file, writeZip(files));
  return { file, files: files.map((entry) => entry.path) };
}
