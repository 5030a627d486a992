import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { openFolder } from "../../lab/open";
import { repair } from "../../lab/scaffold";
import { UserError } from "../../model/user-error";
import { withJsonFlag, withPackFlags, type PackFlags } from "../options";
import { print, printJson } from "../printing";

export function define(command: Command): void {
  withJsonFlag(withPackFlags(command))
    .description(t("put back missing files and renew the boilerplate; the solver stays"))
    .argument("[dir]", t("the exercise folder (default: the current one)"), ".")
    .action((dir: string, flags: PackFlags & { json?: boolean }) => {
      const { folder, exercise } = openFolder(dir, { pack: flags.pack, trusted: flags.trust });
      const { language } = folder.recipe;
      if (language === "custom") {
        throw new UserError(t("A solver with its own commands has no boilerplate to repair."));
      }
      const made = repair(exercise, folder.path, language);
      if (flags.json) {
        printJson(made);
        return;
      }
      print(
        made.written.length > 0
          ? t("Wrote {files} in {folder}.", { files: made.written.join(", "), folder: folder.path })
          : t("{folder} is complete; nothing was changed.", { folder: folder.path }),
      );
      if (made.backup) print(t("The old boilerplate is kept as {path}.", { path: made.backup }));
    });
}
