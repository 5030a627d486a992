import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../files/tree";
import { setUp } from "../judge/setup";
import type { Algorithm, Attempt, Diagnosis } from "../model/algorithm";
import { languageFiles, type Language } from "../model/language";
import type { Instance } from "../model/problem";
import { openCatalog } from "../packs/catalog";
import type { Case, Exercise } from "../packs/exercise";
import { boilerplateText, offeredLanguages, starterText } from "../packs/material";
import { chooseExercises, type Pack } from "../packs/pack";
import { fingerprint } from "../pages/saved-case";
import type { Named } from "./intake/naming";

export interface AssignmentOptions {
  /** A pack's id, folder or file. Without it, the built-in pack. */
  readonly pack?: string;
  /** Lets the pack's JavaScript modules run. */
  readonly trusted?: boolean;
  /** Without them, all of the pack's. */
  readonly exercises?: readonly string[];
}

/**
 * Cases that are run and stored together. The public ones form a batch of their own, so that they
 * are judged just as on the student's machine.
 */
export interface Batch {
  readonly cases: readonly Case[];
  readonly hidden: boolean;
  /** Changes with whatever could change a verdict, and not with points or handouts. */
  readonly digest: string;
}

/** The code that every student was given. */
export interface Given {
  readonly boilerplate: { readonly path: string; readonly bytes: string };
  readonly starter: string;
}

export interface Task {
  readonly exercise: Exercise;
  readonly batches: readonly Batch[];
  /** A language without an entry can still be graded, as a bare program. */
  readonly given: ReadonlyMap<Language, Given>;
}

export interface Assignment {
  readonly pack: Pack;
  readonly tasks: readonly Task[];
  /** Every exercise that a student may have handed in, graded or not. */
  readonly course: readonly Named[];
}

function batchOf(exercise: Exercise, hidden: boolean, modules: readonly Uint8Array[]): Batch {
  const cases = hidden ? exercise.hiddenCases() : exercise.cases();
  const described = cases.flatMap((subject) => {
    const { problem, algorithm, instance, ...settings } = setUp(exercise, subject);
    return [JSON.stringify([problem.id, algorithm?.id, settings]), problem.writeInput(instance)];
  });
  return { cases, hidden, digest: digestOf(String(hidden), ...modules, ...described) };
}

/** Most of a class gives the same answers, so each is diagnosed once. */
function remembering(algorithm: Algorithm): Algorithm {
  const diagnoses = new WeakMap<Instance, Map<string, Diagnosis>>();
  const diagnose = (instance: Instance, attempt: Attempt): Diagnosis => {
    if (attempt.reported.length > 0) return algorithm.diagnose(instance, attempt);
    const known = diagnoses.get(instance) ?? new Map<string, Diagnosis>();
    const key = fingerprint(JSON.stringify(attempt.parameters), attempt.answer);
    const diagnosis = known.get(key) ?? algorithm.diagnose(instance, attempt);
    diagnoses.set(instance, known.set(key, diagnosis));
    return diagnosis;
  };
  return { ...algorithm, diagnose };
}

function taskOf(exercise: Exercise, pack: Pack): Task {
  const modules = pack.modules.map((path) => readFileSync(join(pack.folder, path)));
  const given = offeredLanguages(exercise).map((language): [Language, Given] => [
    language,
    {
      boilerplate: {
        path: languageFiles[language].boilerplate,
        bytes: boilerplateText(exercise, language),
      },
      starter: starterText(exercise, language),
    },
  ]);
  const batches = [false, true].map((hidden) => batchOf(exercise, hidden, modules));
  // A module's algorithm may be an instance of a class, which a copy would not be.
  const { algorithm } = exercise;
  const quick = algorithm && modules.length === 0 ? remembering(algorithm) : algorithm;
  return {
    exercise: { ...exercise, algorithm: quick },
    batches: batches.filter(({ cases }) => cases.length > 0),
    given: new Map(given),
  };
}

export function openAssignment({
  pack: wanted,
  trusted,
  exercises,
}: AssignmentOptions): Assignment {
  const catalog = openCatalog({ pack: wanted, trusted });
  // The built-in pack comes last.
  const builtIn = catalog.packs[catalog.packs.length - 1];
  const pack = catalog.chosen ?? builtIn;
  const ids = chooseExercises(pack, exercises);
  // A built-in exercise that shares its name or title with one of the pack's would only confuse.
  const nameOf = (id: string): string => id.split("/")[1];
  const replaced = pack.exercises.flatMap(({ id, fields }) =>
    [id, fields.extends ?? id].map(nameOf),
  );
  const others = builtIn.exercises.filter(({ id }) => !replaced.includes(nameOf(id)));
  const course = [...pack.exercises, ...others].map(({ id, track, fields: { title = id } }) => ({
    id,
    track,
    title: typeof title === "string" ? title : title.en,
  }));
  return { pack, course, tasks: ids.map((id) => taskOf(catalog.exercise(id, pack.id), pack)) };
}
