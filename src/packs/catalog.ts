import { t } from "@vscode/l10n";
import { join } from "node:path";
import { productPath } from "../files/locations";
import { limits } from "../model/limits";
import { inFile, UserError } from "../model/user-error";
import { algorithms } from "../problems/algorithms";
import { problems } from "../problems/registry";
import { searches } from "../search/algorithms";
import { readCases } from "./cases";
import { findPacks, missingPack, type FoundPacks, type PackSearch } from "./discovery";
import type { Case, Exercise, ExerciseEntry } from "./exercise";
import type { CaseManifest } from "./manifest";
import { loadModules } from "./modules";
import type { Definition, Pack } from "./pack";

export interface CatalogOptions extends PackSearch {
  /** Lets packs' JavaScript modules run. */
  readonly trusted?: boolean;
}

export interface Catalog extends FoundPacks {
  readonly entries: readonly ExerciseEntry[];
  /** Without a pack's id, from the first pack that has it. */
  exercise(id: string, pack?: string): Exercise;
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

function named<T extends { id: string }>(id: string | undefined, known: readonly T[]): T {
  const found = known.find((candidate) => candidate.id === id);
  if (found) return found;
  const ids = known.map((candidate) => candidate.id).join(", ");
  throw new UserError(t('"{id}" is none of {ids}.', { id: id ?? "", ids }));
}

function openExercise(definition: Definition, pack: Pack, trusted: boolean): Exercise {
  const { fields, file, ...entry } = definition;
  const added = loadModules(pack, trusted);
  const problem = named(fields.problem, [...added.problems, ...problems]);
  const algorithm = fields.algorithm
    ? named(fields.algorithm, [...added.algorithms, ...algorithms, ...searches])
    : null;
  if (algorithm && !algorithm.id.startsWith(`${problem.id}/`)) {
    const ids = { algorithm: algorithm.id, problem: problem.id };
    throw new UserError(t("{algorithm} is no algorithm for the problem {problem}.", ids));
  }
  const listed = [...(fields.instances ?? []), ...(fields.moreInstances ?? [])];
  if (listed.length === 0) throw new UserError(t('"{field}" is missing.', { field: "instances" }));

  const publicFolders = [join(pack.folder, "instances")];
  if (!pack.builtIn) publicFolders.push(productPath("exercises", "instances"));
  const read = (manifests: readonly CaseManifest[], origin: Case["origin"]): Case[] => {
    const folders = origin === "hidden" ? [join(pack.folder, "hidden")] : publicFolders;
    return inFile(file, () => readCases(manifests, folders, problem, origin));
  };
  return {
    ...entry,
    problem,
    algorithm,
    parameters: fields.parameters ?? {},
    budget: fields.budget ?? {},
    seconds: fields.seconds ?? limits.seconds,
    timeFactors: fields.timeFactors ?? {},
    challengeFrom: fields.challengeFrom ?? null,
    growth: fields.growth ?? null,
    boilerplate: fields.boilerplate ?? [],
    starter: fields.starter ?? problem.id,
    templateFolders: [join(pack.folder, "templates"), productPath("templates")],
    sample: once(() => read([fields.sample ?? listed[0]], "pack")[0]),
    cases: once(() => read(listed, "pack")),
    hiddenCases: once(() => read(fields.hidden ?? [], "hidden")),
  };
}

function unknownExercise(id: string, entries: readonly ExerciseEntry[]): UserError {
  const name = id.toLowerCase().replace("colour", "color").replace("bour", "bor").split("/").at(-1);
  const close = entries.find((entry) => entry.id.endsWith(`/${name ?? ""}`));
  return new UserError(
    close
      ? t('There is no exercise "{id}". Did you mean {close}?', { id, close: close.id })
      : t('There is no exercise "{id}". "algolab list" shows them all.', { id }),
  );
}

export function openCatalog(options: CatalogOptions = {}): Catalog {
  const found = findPacks(options);
  const entries = found.packs.flatMap((pack) => pack.exercises);
  return {
    ...found,
    entries,
    exercise(id, packId) {
      const packs = found.packs.filter((pack) => packId === undefined || pack.id === packId);
      if (packId !== undefined && packs.length === 0) {
        throw found.problems.at(0) ?? missingPack(packId);
      }
      for (const pack of packs) {
        const definition = pack.exercises.find((exercise) => exercise.id === id);
        if (!definition) continue;
        return inFile(definition.file, () => openExercise(definition, pack, !!options.trusted));
      }
      throw unknownExercise(id, entries);
    },
  };
}
