import { t } from "@vscode/l10n";
import { posix } from "node:path";
import type { SourceFile } from "../../lab/source-files";
import { companionsOf } from "./companions";
import { isManifest, languageOf, stemOf, textOf, withoutCopyNumber } from "./files";
import type { Contents } from "./files";
import { exercisesNamedBy, exercisesTitledIn, inTracksOf, type Named } from "./naming";
import { isBoilerplate, solverOf, type Solver } from "./sources";

export interface Placement {
  /** By exercise. Each version is graded and the best counts, which takes no guess. */
  readonly versions: ReadonlyMap<string, readonly Solver[]>;
  /** Everything that was left out, and everything that was placed on weak grounds. */
  readonly notes: readonly string[];
}

/** More would let a student hand in every variant and have the grader pick. */
const mostVersions = 4;
const mostSources = 300;

/** A manifest is trusted for the exercise's name alone: its commands and limits are never read. */
function declaredBeside(source: SourceFile, files: readonly SourceFile[]): string[] {
  return files
    .filter(({ path }) => isManifest(path) && posix.dirname(path) === posix.dirname(source.path))
    .flatMap((file) => /"exercise"\s*:\s*"([^"]{1,100})"/i.exec(textOf(file))?.slice(1) ?? []);
}

/**
 * The ids of the exercises that a source may be for, by the strongest evidence there is. Students
 * start one exercise from a copy of another, so a name that they chose beats what AlgoLab wrote.
 */
function evidenceFor(
  source: SourceFile,
  files: readonly SourceFile[],
  course: readonly Named[],
): { ids: string[]; weak: boolean } {
  const ids = (named: readonly Named[]): string[] =>
    inTracksOf(source.path, named).map(({ id }) => id);
  const folders = source.path.split("/").slice(0, -1).reverse();
  const clues = [
    ids(exercisesNamedBy(stemOf(source.path), course)),
    [...new Set(declaredBeside(source, files))],
    ...folders.map((name) => ids(exercisesNamedBy(name, course))),
  ];
  const clear = clues.find((clue) => clue.length === 1);
  if (clear) return { ids: clear, weak: false };
  return { ids: ids(exercisesTitledIn(textOf(source), course)), weak: true };
}

/** How surely its name makes a file a solver: 2 for `nfdh.c`, 1 for `nfdh_old.c`, 0 for `test.c`. */
function claimOf(path: string, course: readonly Named[]): number {
  const stem = stemOf(withoutCopyNumber(path));
  const named = exercisesNamedBy(stem, course);
  const names = ["solver", ...named.map(({ id }) => id.split("/")[1])];
  return names.includes(stem.toLowerCase()) ? 2 : Math.min(named.length, 1);
}

function solversAmong(
  files: readonly SourceFile[],
  course: readonly Named[],
): { main: SourceFile; solver: Solver }[] {
  const boilerplates = files.filter((file) => isBoilerplate(file, files));
  const own = files.filter((file) => !boilerplates.includes(file) && !isManifest(file.path));
  const programs = own.flatMap((main) => {
    const language = languageOf(main.path);
    if (!language) return [];
    const companions = companionsOf(main, language, own);
    return [{ main, language, companions, parts: companions.map(({ file }) => file) }];
  });
  // A solver that a test script or another solver imports is still the solver.
  const isPart = (file: SourceFile, itsParts: readonly SourceFile[]): boolean =>
    claimOf(file.path, course) === 0 &&
    programs.some(({ main, parts }) => parts.includes(file) && !itsParts.includes(main)) &&
    !/\brun\(solve\)|\bextends Lab\b|\bvoid solve\((void)?\) *\{/.test(textOf(file));
  return programs
    .filter(({ main, parts }) => !isPart(main, parts))
    .map(({ main, language, companions }) => ({
      main,
      solver: solverOf(main, language, companions, boilerplates),
    }));
}

function sameProgram(a: Solver, b: Solver): boolean {
  return (
    a.language === b.language &&
    a.files.length === b.files.length &&
    a.files.every((file, index) => Buffer.compare(file.bytes, b.files[index].bytes) === 0)
  );
}

function listOf(paths: readonly string[]): string {
  return paths.length > 8 ? `${paths.slice(0, 8).join(", ")}, …` : paths.join(", ");
}

function whyNotGraded(file: string, ids: readonly string[]): string {
  return ids.length === 1
    ? t("{file} was not graded: it is for {exercise}.", { file, exercise: ids[0] })
    : t("{file} was not graded: nothing tells which exercise it is for.", { file });
}

function nothingToGrade({ files, others, notes }: Contents): string[] {
  const paths = [...others, ...files.map(({ path }) => path)];
  if (paths.length === 0) return notes.length > 0 ? [] : [t("Nothing was handed in.")];
  return [
    t("There is no solver in C, C++, Python, Java or JavaScript among {files}.", {
      files: listOf(paths),
    }),
  ];
}

/** Sorts a student's files among the `graded` exercises; `course` tells the wrong exercise. */
export function placeFiles(
  contents: Contents,
  graded: readonly string[],
  course: readonly Named[],
): Placement {
  const notes = [...contents.notes];
  const files = contents.files.slice(0, mostSources);
  if (contents.files.length > mostSources)
    notes.push(t("Only the first {count} source files were looked at.", { count: mostSources }));
  const found = solversAmong(files, course).map(({ main, solver }) => ({
    solver,
    ...evidenceFor(main, files, course),
  }));
  if (found.length === 0) notes.push(...nothingToGrade(contents));

  const isFor = (ids: readonly string[]): string | undefined =>
    ids.length === 1 && graded.includes(ids[0]) ? ids[0] : undefined;
  const fallback = graded.length === 1 ? graded[0] : null;
  const placed = new Map<string, Solver[]>();
  for (const { solver, ids, weak } of found) {
    const file = solver.path;
    const exercise = isFor(ids) ?? (found.length === 1 || ids.length !== 1 ? fallback : null);
    if (exercise === null) {
      notes.push(whyNotGraded(file, ids));
      continue;
    }
    if (ids.length === 1 && ids[0] !== exercise)
      notes.push(
        t(
          "{file} is the only source, so it was graded as {exercise}, but it seems to be for {other}.",
          {
            file,
            exercise,
            other: ids[0],
          },
        ),
      );
    else if (weak && graded.length > 1)
      notes.push(
        t("{file} was taken for {exercise} by the title in its first lines.", { file, exercise }),
      );
    const known = placed.get(exercise) ?? [];
    if (!known.some((other) => sameProgram(other, solver)))
      placed.set(exercise, [...known, solver]);
  }

  for (const [exercise, solvers] of placed) {
    solvers.sort((a, b) => claimOf(a.path, course) - claimOf(b.path, course));
    const dropped = solvers.splice(0, solvers.length - mostVersions);
    const paths = (list: readonly Solver[]): string => listOf(list.map(({ path }) => path));
    if (solvers.length > 1)
      notes.push(
        t("{exercise} came in several versions. Each was graded and the best counts: {files}.", {
          exercise,
          files: paths(solvers),
        }),
      );
    if (dropped.length > 0)
      notes.push(t("Further versions were not graded: {files}.", { files: paths(dropped) }));
  }
  if (found.length > 0 && placed.size < graded.length) {
    const unread = contents.others.filter((path) =>
      /\.(rar|7z|lzh|rs|go|ipynb|\w+\.txt)$/i.test(path),
    );
    if (unread.length > 0)
      notes.push(
        t("These may hold a solver, but cannot be graded: {files}.", { files: listOf(unread) }),
      );
  }
  return { versions: placed, notes };
}
