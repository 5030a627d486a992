import { existsSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { productPath } from "../files/locations";
import { readStored } from "../files/stored";
import { filesUnder } from "../files/tree";
import { inFile } from "../model/user-error";
import { instanceFiles } from "./cases";
import { exerciseManifest, packManifest } from "./manifest";
import { packFileName, type Definition, type Pack } from "./pack";

interface PackFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

const teachingMaterial =
  /^(README|hints)(\.\w+)?\.md$|^starters\/|^(?!solutions\/).*\.(svg|png|jpe?g|gif)$/i;

function manifestFile(path: string, manifest: object): PackFile {
  return { path, bytes: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) };
}

function publicInstances(folder: string, { fields, file }: Definition): string[] {
  const own = join(folder, "instances");
  const filesNamed = instanceFiles([own, productPath("exercises", "instances")]);
  const { instances = [], moreInstances = [], sample } = fields;
  return [...instances, ...moreInstances, ...(sample === undefined ? [] : [sample])]
    .flatMap((entry) =>
      inFile(file, () => filesNamed(typeof entry === "string" ? entry : entry.name)),
    )
    .filter((path) => path.startsWith(own + sep))
    .map((path) => relative(folder, path).replaceAll("\\", "/"));
}

/**
 * What students get of a pack. Files are let in by name, never kept out by name, so that nothing
 * else that lies in the instructor's folder can leak.
 */
export function studentFiles({ folder, exercises, modules }: Pack): PackFile[] {
  const manifest = readStored(join(folder, packFileName), packManifest);
  const listed = manifest.exercises?.map((entry) =>
    typeof entry === "string" ? entry : { ...entry, hidden: undefined },
  );
  const manifests = exercises
    .map(({ id }) => `${id}/exercise.json`)
    .filter((path) => existsSync(join(folder, path)))
    .map((path) => {
      const own = readStored(join(folder, path), exerciseManifest);
      return manifestFile(path, { ...own, hidden: undefined });
    });
  const under = (path: string, wanted = /./): string[] =>
    filesUnder(join(folder, path))
      .filter((name) => wanted.test(name))
      .map((name) => `${path}/${name}`);
  const copied = new Set([
    ...modules,
    ...under("templates"),
    ...exercises.flatMap(({ id }) => under(id, teachingMaterial)),
    ...exercises.flatMap((exercise) => publicInstances(folder, exercise)),
  ]);
  return [
    manifestFile(packFileName, { ...manifest, exercises: listed }),
    ...manifests,
    ...[...copied].sort().map((path) => ({ path, bytes: readFileSync(join(folder, path)) })),
  ];
}
