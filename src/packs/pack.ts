import { t } from "@vscode/l10n";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { productPath } from "../files/locations";
import { readStored } from "../files/stored";
import { digestOf, filesUnder, subfolders } from "../files/tree";
import { localize } from "../model/locale";
import { inFile, UserError } from "../model/user-error";
import type { ExerciseEntry } from "./exercise";
import { exerciseManifest, packManifest, type ExerciseFields } from "./manifest";
import { readPassRule, type PassRule } from "./pass-rule";

export const packFileName = "pack.json";
const defaultPoints = 10;

/** An exercise as the manifests give it, merged with the one that it extends. */
export interface Definition extends ExerciseEntry {
  readonly fields: ExerciseFields;
  /** The manifest to blame for a mistake. */
  readonly file: string;
  /** Its own folder and then that of the exercise it extends. */
  readonly folders: readonly string[];
}

export interface Pack {
  readonly id: string;
  readonly version: string | null;
  readonly title: string;
  readonly folder: string;
  readonly builtIn: boolean;
  readonly tracks: readonly { readonly id: string; readonly title: string }[];
  readonly exercises: readonly Definition[];
  /** Folders with an exercise's manifest that the pack's list leaves out. */
  readonly unlisted: readonly string[];
  readonly passRule: PassRule | null;
  readonly modules: readonly string[];
  /** Changes whenever the pack's content does. */
  digest(): string;
}

interface Declaration {
  readonly id: string;
  readonly fields: ExerciseFields;
  readonly file: string;
}

function folderDeclarations(folder: string): Declaration[] {
  return subfolders(folder)
    .flatMap((track) => subfolders(join(folder, track)).map((name) => `${track}/${name}`))
    .map((id) => ({ id, file: join(folder, id, "exercise.json") }))
    .filter(({ file }) => existsSync(file))
    .map(({ id, file }) => ({ id, file, fields: readStored(file, exerciseManifest) }))
    .sort((a, b) => (a.fields.order ?? 0) - (b.fields.order ?? 0));
}

function define(own: Declaration, pack: string, folder: string, base: Pack | null): Definition {
  const { id, file } = own;
  const parentId = own.fields.extends ?? (own.fields.problem === undefined ? id : null);
  const parent = base?.exercises.find((exercise) => exercise.id === parentId);
  if (parentId !== null && !parent) {
    throw new UserError(
      t('{id} is no built-in exercise. An exercise of your own needs "problem" or "extends".', {
        id: parentId,
      }),
      { file },
    );
  }
  const parameters = { ...parent?.fields.parameters, ...own.fields.parameters };
  const fields = { ...parent?.fields, ...own.fields, parameters };
  return {
    id,
    pack,
    track: id.split("/")[0],
    title: localize(fields.title ?? id),
    summary: localize(fields.summary ?? ""),
    points: fields.points ?? defaultPoints,
    fields,
    file,
    folders: [join(folder, id), ...(parent?.folders ?? [])],
  };
}

/** Reads a pack's manifests, and nothing else of it. `base` is the pack that it may draw on. */
export function readPack(folder: string, base: Pack | null): Pack {
  const file = join(folder, packFileName);
  const manifest = readStored(file, packManifest);
  const inFolders = folderDeclarations(folder);
  const declarations =
    manifest.exercises?.map((entry): Declaration => {
      const { id, ...inline } = typeof entry === "string" ? { id: entry } : entry;
      const own = inFolders.find((declaration) => declaration.id === id);
      return { id, fields: { ...own?.fields, ...inline }, file: own?.file ?? file };
    }) ?? inFolders;
  const ids = declarations.map(({ id }) => id);
  if (ids.length === 0)
    throw new UserError(t('The pack has no exercise. List some in "exercises".'), { file });
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice) throw new UserError(t('"{name}" is given twice.', { name: twice }), { file });

  const exercises = declarations.map((own) => define(own, manifest.id, folder, base));
  const titled = (manifest.tracks ?? []).map(({ id, title }) => ({ id, title: localize(title) }));
  const trackIds = new Set([...titled.map(({ id }) => id), ...exercises.map(({ track }) => track)]);
  const { pass } = manifest;
  return {
    id: manifest.id,
    version: manifest.version ?? null,
    title: localize(manifest.title),
    folder,
    builtIn: base === null,
    tracks: [...trackIds]
      .filter((id) => exercises.some(({ track }) => track === id))
      .map(
        (id) => [...titled, ...(base?.tracks ?? [])].find((k) => k.id === id) ?? { id, title: id },
      ),
    exercises: [...trackIds].flatMap((id) => exercises.filter(({ track }) => track === id)),
    unlisted: inFolders.map(({ id }) => id).filter((id) => !ids.includes(id)),
    passRule: pass === undefined ? null : inFile(file, () => readPassRule(pass, ids)),
    modules: manifest.modules ?? [],
    digest: () =>
      digestOf(
        base?.digest() ?? "",
        ...filesUnder(folder).flatMap((path) => [path, readFileSync(join(folder, path))]),
      ),
  };
}

export function chooseExercises(pack: Pack, exercises: readonly string[] | undefined): string[] {
  const offered = pack.exercises.map(({ id }) => id);
  const ids = exercises?.length ? [...new Set(exercises)] : offered;
  const stranger = ids.find((id) => !offered.includes(id));
  if (stranger !== undefined)
    throw new UserError(
      t('The pack {pack} has no exercise "{id}". It has: {offered}.', {
        pack: pack.id,
        id: stranger,
        offered: offered.join(", "),
      }),
    );
  return ids;
}

export function readBuiltInPack(): Pack {
  return readPack(productPath("exercises"), null);
}
