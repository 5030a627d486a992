import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { findPacks } from "../../packs/discovery";
import type { Pack } from "../../packs/pack";
import { withJsonFlag, withPackFlags, type PackFlags } from "../options";
import { colors, print, printable, printJson, remark, table } from "../printing";

function packLines(pack: Pack): string[] {
  const rows = pack.tracks.flatMap((track) => [
    [""],
    [colors.bold(printable(track.title))],
    ...pack.exercises
      .filter((exercise) => exercise.track === track.id)
      .map(({ id, title }) => [`  ${id}`, printable(title)]),
  ]);
  return [colors.bold(`${printable(pack.title)} (${pack.id})`), ...table(rows, "ll")];
}

export function define(command: Command): void {
  withJsonFlag(withPackFlags(command))
    .description(t("list the exercises"))
    .action((flags: PackFlags & { json?: boolean }) => {
      const found = findPacks({ near: ".", pack: flags.pack });
      const packs = found.chosen ? [found.chosen] : found.packs;
      for (const problem of found.problems) remark(problem.message);
      if (!flags.json) {
        print(packs.map((pack) => packLines(pack).join("\n")).join("\n\n"));
        return;
      }
      const exercises = packs
        .flatMap((pack) => pack.exercises)
        .map(({ id, pack, track, title, summary, points, fields: { problem } }) => {
          return { id, pack, track, problem, title, summary, points };
        });
      printJson({ exercises });
    });
}
