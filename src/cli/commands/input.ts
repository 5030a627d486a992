import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { namedInstance, withInstanceFlags, type InstanceFlags } from "../named-instance";
import { withJsonFlag } from "../options";
import { printJson, remark } from "../printing";

export function define(command: Command): void {
  withJsonFlag(withInstanceFlags(command))
    .description(t("print what a solver would read"))
    .argument("<instance>", t("an instance's file or name"))
    .action(async (asked: string, flags: InstanceFlags & { json?: boolean }) => {
      const { name, problem, instance, notes } = await namedInstance(asked, flags);
      const input = problem.writeInput(instance);
      if (flags.json) {
        printJson({ name, problem: problem.id, size: instance.size, notes, input });
        return;
      }
      notes.forEach((note) => remark(note));
      process.stdout.write(input);
    });
}
