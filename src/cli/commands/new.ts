import { t } from "@vscode/l10n";
import { Option, type Command } from "commander";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { scaffold } from "../../lab/scaffold";
import { languages, type Language } from "../../model/language";
import { openCatalog } from "../../packs/catalog";
import { catalogOptions, withJsonFlag, withPackFlags, type PackFlags } from "../options";
import { print, printJson } from "../printing";

interface Flags extends PackFlags {
  readonly lang: Language;
  readonly json?: boolean;
}

export function define(command: Command): void {
  const language = new Option("--lang <language>", t("the language to write it in"));
  withJsonFlag(withPackFlags(command))
    .description(t("make an exercise folder, or switch one to another language"))
    .argument("<exercise>", t("an exercise's id, such as packing/nf"))
    .argument("[dir]", t("the folder to make (default: the exercise's id)"))
    .addOption(language.choices(languages).default("c"))
    .action((id: string, dir: string | undefined, flags: Flags) => {
      const catalog = openCatalog(catalogOptions(flags));
      const exercise = catalog.exercise(id);
      const path = dir ?? exercise.id;
      const { pack } = flags;
      const byPath = catalog.chosen?.id === exercise.pack && pack !== undefined && existsSync(pack);
      const made = scaffold(
        exercise,
        resolve(path),
        flags.lang,
        byPath ? resolve(pack) : undefined,
      );
      if (flags.json) {
        printJson({ exercise: exercise.id, folder: resolve(path), ...made });
        return;
      }
      print(
        made.written.length > 0
          ? t("Wrote {files} in {folder}.", { files: made.written.join(", "), folder: path })
          : t("{folder} is complete; nothing was changed.", { folder: path }),
        t('Read {handout}, write your solver in {solver}, and try it with "algolab run" there.', {
          handout: "README.md",
          solver: made.solver,
        }),
      );
    });
}
