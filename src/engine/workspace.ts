import { t } from "@vscode/l10n";
import { productPath } from "../files/locations";
import { openSolver, type Solver } from "../judge/solver";
import { readExerciseFolder } from "../lab/folder";
import { UserError } from "../model/user-error";
import type { Exercise } from "../packs/exercise";

export interface InFolder {
  /** An exercise folder. */
  readonly folder: string;
}

export const trusted = process.argv[3] === "trusted";

/** A built-in exercise cannot change, so its instances are read once for many runs. */
let unchanging: Exercise | null = null;

export function solverIn(path: string): Solver {
  const { pack, exercise, recipe } = readExerciseFolder(path);
  if (unchanging?.pack === pack && unchanging.id === exercise) {
    return { exercise: unchanging, recipe, path, atHome: true };
  }
  const solver = openSolver(path, { trusted });
  if (solver.exercise.folders[0].startsWith(productPath("exercises"))) unchanging = solver.exercise;
  return solver;
}

export function refuseUntrusted(): void {
  if (trusted) return;
  throw new UserError(
    t("AlgoLab builds and runs nothing in Restricted Mode. Trust this folder to go on."),
  );
}

/** The only way to a solver that is about to be built or run. */
export function runnableSolver(path: string): Solver {
  refuseUntrusted();
  return solverIn(path);
}
