import { t } from "@vscode/l10n";
import { basename, resolve } from "node:path";
import { version } from "../../package.json";
import { digestOf } from "../files/tree";
import { buildSolver, openSolver } from "../judge/solver";
import { readSources } from "../lab/sources";
import { UserError } from "../model/user-error";
import { openCatalog, type CatalogOptions } from "../packs/catalog";
import type { Exercise } from "../packs/exercise";
import type { Program } from "../run/program";
import type { Experiment, Grid } from "./manifest";

/** One solver of an experiment, ready to run. */
export interface Contestant {
  readonly label: string;
  readonly exercise: Exercise;
  readonly grid: Grid;
  /** Null for the reference solver. */
  readonly program: Program | null;
  /** Changes when its answers might, so that stored runs of an older version are not reused. */
  readonly digest: string;
}

export async function openContestants(
  { manifest, folder }: Experiment,
  options: CatalogOptions,
  signal: AbortSignal | undefined,
): Promise<Contestant[]> {
  const catalog = openCatalog(options);
  const contestants: Contestant[] = [];
  const folderNames = manifest.solvers.flatMap((entry) =>
    "folder" in entry ? basename(resolve(folder, entry.folder)) : [],
  );
  for (const entry of manifest.solvers) {
    const grid = entry.parameters ?? {};
    if ("exercise" in entry) {
      const exercise = catalog.exercise(entry.exercise);
      if (!exercise.algorithm) throw new UserError(t("This exercise has no reference solver."));
      const pack = catalog.packs.find(({ id, builtIn }) => id === exercise.pack && !builtIn);
      const digest = digestOf(version, exercise.algorithm.id, pack?.digest() ?? "");
      contestants.push({
        label: entry.label ?? exercise.id,
        exercise,
        grid,
        program: null,
        digest,
      });
      continue;
    }
    const solver = openSolver(resolve(folder, entry.folder), { trusted: options.trusted });
    const { exercise, path, recipe } = solver;
    const { program } = await buildSolver(solver, signal);
    if (!program) {
      throw new UserError(t("The solver must build before it can be timed."), { file: path });
    }
    // Not the build's digest, which also changes from one cluster node's compiler to the next.
    const sources = readSources(path, recipe).flatMap((file) => [file.path, file.bytes]);
    const digest = digestOf(exercise.id, JSON.stringify(recipe), ...sources);
    // Plots join the rows of one label.
    const isAmbiguous = folderNames.filter((name) => name === basename(path)).length > 1;
    const name = isAmbiguous ? entry.folder : basename(path);
    const label = entry.label ?? t("{name} (yours)", { name });
    contestants.push({ label, exercise, grid, program, digest });
  }
  return contestants;
}
