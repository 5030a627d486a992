import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { resolve } from "node:path";
import { writeAtomically } from "../../files/write";
import { handInZip } from "../../lab/hand-in";
import { withJsonFlag } from "../options";
import { print, printJson } from "../printing";

export function define(command: Command): void {
  withJsonFlag(command)
    .description(t("write a zip of your sources for the LMS"))
    .argument("[dirs...]", t("exercise folders (default: the current one)"))
    .option("--out <file>", t("the file to write"), "hand-in.zip")
    .action((dirs: string[], flags: { out: string; json?: boolean }) => {
      const path = resolve(flags.out);
      writeAtomically(path, handInZip(dirs.length > 0 ? dirs : ["."]));
      if (flags.json) printJson({ path });
      else print(t("Wrote {path}.", { path }));
    });
}
