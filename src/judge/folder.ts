import { existsSync, readFileSync } from "node:fs";
import { asUserError } from "../files/failure";
import { writeAtomically } from "../files/write";
import { statePath } from "../lab/folder";
import { latestEntry, type HistoryEntry } from "../lab/history";
import { readSources } from "../lab/sources";
import { readStoredRun, storeRun } from "../lab/stored-run";
import type { Build } from "../run/program";
import type { JudgedRun } from "./judged";
import { judgedRun, judgeProgram, type RunOptions } from "./run";
import { buildSolver, chooseCases, type CaseChoice, type Solver } from "./solver";

export interface SolverRun {
  readonly run: JudgedRun;
  /** Null where no history is kept, or it could not be written. */
  readonly entry: HistoryEntry | null;
  /** Why the run could not be kept, such as a full disk. */
  readonly warning: string | null;
}

const mostCleared = 200;

/** Builds a solver unless that has `begun`, judges it, and keeps the run in its folder's history. */
export async function runSolver(
  solver: Solver,
  options: RunOptions & CaseChoice = {},
  begun?: Promise<Build>,
): Promise<SolverRun> {
  const { exercise, path, recipe, atHome } = solver;
  const { language } = recipe;
  const sources = atHome ? readSources(path, recipe) : [];
  const clearedFile = statePath(path, "build", "cleared.txt");
  const known = atHome && existsSync(clearedFile) ? readFileSync(clearedFile, "utf8") : "";
  const cleared = new Set(known.split("\n"));

  const cases = chooseCases(solver, options);
  const planned = cases.map(({ name, instance }) => ({ name, size: instance.size }));
  options.onEvent?.({ kind: "planned", cases: planned });
  const build = await (begun ?? buildSolver(solver, options.signal));
  const run = await judgeProgram({
    hurry: true,
    ...options,
    exercise,
    build,
    cases,
    language,
    cleared,
  });
  if (!atHome) return { run, entry: null, warning: null };

  const complete =
    exercise.cases().every((subject) => cases.includes(subject)) &&
    options.seconds === undefined &&
    Object.keys(options.parameters ?? {}).length === 0;
  try {
    const entry = storeRun(path, exercise.problem, run, { sources, language, complete });
    const keys = [...cleared].slice(-mostCleared).join("\n");
    if (keys !== known) writeAtomically(clearedFile, keys);
    return { run, entry, warning: null };
  } catch (error) {
    const failure = asUserError(error);
    if (!failure) throw error;
    return { run, entry: null, warning: failure.message };
  }
}

/** A run from the history, by default the latest; null where there is none. */
export function recallRun({ exercise, path }: Solver, id?: string): JudgedRun | null {
  const wanted = id ?? latestEntry(path, ({ kind }) => kind === "run")?.id;
  if (wanted === undefined) return null;
  const { report, cases } = readStoredRun(path, exercise.problem, wanted);
  const judged = cases.map((stored, index) => ({ ...stored, report: report.cases[index] }));
  return judgedRun(exercise, report.build, judged);
}
