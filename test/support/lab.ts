import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scaffold } from "../../src/lab/scaffold";
import { languageFiles } from "../../src/model/language";
import { openCatalog } from "../../src/packs/catalog";
import { scratch } from "./scratch";

export function modelSolution(id, language = "c") {
  const file = join(__dirname, "../../exercises", id, "solutions", languageFiles[language].solver);
  return readFileSync(file, "utf8");
}

/** A scaffolded exercise folder, with `source` in place of the starter if it is given. */
export function exerciseFolder(id, source, language = "c") {
  const folder = scratch();
  scaffold(openCatalog().exercise(id), folder, language);
  if (source !== undefined) writeFileSync(join(folder, languageFiles[language].solver), source);
  return folder;
}
