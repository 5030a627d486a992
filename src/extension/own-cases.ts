import { t } from "@vscode/l10n";
import { randomInt } from "node:crypto";
import * as vscode from "vscode";
import { limits } from "../model/limits";
import { command, execute, notify, type Target } from "./commands";
import { askPaths, askWholeNumber, pick, type Choice } from "./dialogs";
import type { Feature, Session } from "./session";

async function announce(
  folder: string,
  { name, path }: { name: string; path: string },
): Promise<void> {
  await execute("showPicture", vscode.Uri.file(path));
  notify("information", t("{name} is now one of this exercise's cases.", { name }), [
    t("Run It"),
    () => execute("run", { folder, case: name }),
  ]);
}

async function draw({ course, engine, viewer }: Session, folder: string): Promise<void> {
  const { shape } = await engine.call("instanceSources", { folder });
  if (!shape) {
    notify("information", t("Instances of this problem cannot be drawn."));
    return;
  }
  const title = await course.titleOf(folder);
  viewer.show(folder, { kind: "sketch", title, shape }, { focus: true });
}

async function generate({ engine }: Session, folder: string): Promise<void> {
  const { families } = await engine.call("instanceSources", { folder });
  if (families.length === 0) {
    notify("information", t("Instances of this problem cannot be generated."));
    return;
  }
  const choices = families.map((value) => ({ label: value, value }));
  const family = await pick(t("Which kind of instance?"), choices);
  const size = await askWholeNumber(t("How large should the instance be?"), 20, 2, limits.elements);
  const wish = { folder, family, size, seed: randomInt(2 ** 31) };
  await announce(folder, await engine.call("addGenerated", wish));
}

async function addKnown({ engine }: Session, folder: string): Promise<void> {
  const { known } = await engine.call("instanceSources", { folder });
  const title = t("Which instance?");
  const from = (wanted: string, description: string): Choice<string>[] =>
    known
      .filter(({ origin }) => origin === wanted)
      .map(({ name, path }) => ({ label: name, description, value: path }));
  const chosen = await pick<string | null>(title, [
    { label: `$(file) ${t("A file...")}`, value: null },
    ...from("imported", t("imported")),
    ...from("built-in", t("built in")),
  ]);
  const path = chosen ?? (await askPaths({ title }))[0];
  await announce(folder, await engine.call("addFile", { folder, path }));
}

export const ownCases: Feature = (session) =>
  Object.entries({ drawInstance: draw, generateInstance: generate, addCase: addKnown }).map(
    ([name, work]) =>
      command(name, async (target: Target) =>
        work(session, await session.course.folderFor(target)),
      ),
  );
