// A solver in any language, built and started in its own folder by commands that the user typed.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { digestOf } from "../files/tree";
import { writeAtomically } from "../files/write";
import { listFiles } from "../lab/source-files";
import type { Recipe } from "../model/language";
import { readCached } from "./cache";
import { compile, type Compilation } from "./compile";
import type { Plan } from "./languages/plan";
import { shellCommand } from "./launch/launch";
import { compilerMessages } from "./messages/compiler";
import { fileResolver, type FileResolver } from "./messages/text";
import type { Build } from "./program";
import { localSite, type Folders, type Site } from "./site";
import { solverRunner } from "./solver";

type CustomRecipe = Extract<Recipe, { language: "custom" }>;

const recordSchema = z.object({ format: z.literal(1), digest: z.string(), log: z.string() });

/** Each file's size and time; null for a folder too large to look through on every run. */
function stampsOf(folder: string): Map<string, string> | null {
  const stamp = (name: string): [string, string] => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return [name, `${stats?.size ?? 0} ${stats?.mtimeMs ?? 0}`];
  };
  const { names, whole } = listFiles(folder, /./, true);
  return whole ? new Map(names.map(stamp)) : null;
}

/** Sources cannot be told from products here, so the build is skipped only if neither changed. */
async function buildIfChanged(
  { folder, buildFolder }: Folders,
  site: Site,
  command: string,
  signal?: AbortSignal,
): Promise<Compilation> {
  const recordPath = join(buildFolder, "custom.json");
  const digest = (stamps: Map<string, string>): string =>
    digestOf(folder, command, ...[...stamps].flat());
  const before = stampsOf(folder);
  const record = readCached(recordPath, recordSchema);
  if (before && record?.digest === digest(before)) return { ok: true, log: record.log };

  const built = await compile(site, [shellCommand(command)], signal);
  const after = stampsOf(folder);
  if (!built.ok || !before || !after) return built;
  // A text that changed meanwhile may be a source that was saved too late for this build.
  const edited = [...after].some(
    ([name, stamp]) =>
      (before.get(name) ?? stamp) !== stamp && !readFileSync(join(folder, name)).includes(0),
  );
  if (!edited)
    writeAtomically(
      recordPath,
      JSON.stringify({ format: 1, digest: digest(after), log: built.log }),
    );
  return built;
}

export async function buildInPlace(
  folders: Folders,
  recipe: CustomRecipe,
  signal?: AbortSignal,
): Promise<Build> {
  const { folder } = folders;
  const site = localSite(folders, folder, {});
  let names: readonly string[] | undefined;
  const resolve: FileResolver = (path) =>
    fileResolver((names ??= listFiles(folder, /./, true).names), folder)(path);
  const { ok, log } = recipe.build
    ? await buildIfChanged(folders, site, recipe.build, signal)
    : { ok: true, log: "" };
  const run = solverRunner({ env: {}, start: () => shellCommand(recipe.run) }, site, resolve);
  return {
    report: { ok, log, sourceMessages: compilerMessages(log, resolve, []) },
    program: ok ? { digest: null, run, checked: () => Promise.resolve(null) } : null,
  };
}

/** The built folder is read-only when confined, so the command runs among links to its files. */
export function confinedPlan({ build, run }: CustomRecipe): Plan {
  const script = 'cp -Rs "$0" run && cd run && exec /bin/sh -c "$1"';
  return {
    version: "",
    runtime: [],
    steps: build ? [shellCommand(build)] : [],
    env: {},
    tool: null,
    start: (built) => ({ file: "/bin/sh", args: ["-c", script, built, run] }),
  };
}
