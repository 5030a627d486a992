// Saving takes the editor a third as long as a build, so the build begins from the unsaved text.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSolver } from "../judge/solver";
import type { SourceFile } from "../lab/source-files";
import { languageFiles } from "../model/language";
import type { Build } from "../run/program";
import type { Job } from "./job";
import { runnableSolver, type InFolder } from "./workspace";

interface HeadStart extends InFolder {
  /** The key of the run that it is for. */
  readonly key: string;
  readonly unsaved: readonly SourceFile[];
}

let latest: (HeadStart & { readonly build: Promise<Build> }) | undefined;

export async function beginBuild(order: HeadStart, { signal }: Job): Promise<void> {
  const solver = runnableSolver(order.folder);
  const { language } = solver.recipe;
  if (language === "custom") return;
  if (!order.unsaved.every(({ path }) => languageFiles[language].sources.test(path))) return;
  latest = { ...order, build: buildSolver(solver, signal, order.unsaved) };
  await latest.build;
}

/** The build begun for this run, unless saving changed a text, as a formatter or an encoding does. */
export function begunBuild(key: string): Promise<Build> | undefined {
  if (latest?.key !== key) return undefined;
  const { folder, unsaved, build } = latest;
  const isSaved = ({ path, bytes }: SourceFile): boolean =>
    readFileSync(join(folder, path)).equals(bytes);
  return unsaved.every(isSaved) ? build : undefined;
}
