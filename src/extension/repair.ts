import { t } from "@vscode/l10n";
import { basename } from "node:path";
import { attempt, command, notify, type Target } from "./commands";
import type { Feature } from "./session";

export const repairing: Feature = ({ course, engine, runner }) => {
  const warned = new Set<string>();

  async function repair(folder: string): Promise<void> {
    const { written, backup } = await engine.call("repair", { folder });
    warned.delete(folder);
    if (written.length === 0) {
      notify("information", t("Nothing needed repair."));
      return;
    }
    const done = t("Wrote {files}. Your own code was not touched.", { files: written.join(", ") });
    const kept = backup && t("The old file is kept as {name}.", { name: basename(backup) });
    notify("information", kept ? `${done} ${kept}` : done);
  }

  async function offerRepair(folder: string): Promise<void> {
    const damage = await engine.call("boilerplateDamage", { folder });
    // A changed file may be on purpose, so that is said once.
    if (!damage || (damage.state === "different" && warned.has(folder))) return;
    warned.add(folder);
    const { name } = damage;
    notify(
      "warning",
      damage.state === "missing"
        ? t("{name} is missing, and your solver needs it.", { name })
        : t("{name} is outdated or was edited. Grading uses the course's own copy.", { name }),
      [t("Repair"), () => repair(folder)],
    );
  }

  return [
    command("repair", async (target: Target) => repair(await course.folderFor(target))),
    runner.onDidStart(({ folder, onEnd }) => {
      onEnd(({ error }) => error ?? attempt(() => offerRepair(folder)));
    }),
  ];
};
