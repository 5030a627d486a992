import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeZip, type ZipEntry } from "../../files/archive";
import { productPath } from "../../files/locations";
import { storedFormat } from "../../files/stored";
import { filesUnder } from "../../files/tree";
import { writeAtomically } from "../../files/write";
import { currentLocale } from "../../model/locale";
import { chooseExercises, packFileName, type Pack } from "../../packs/pack";
import { studentFiles } from "../../packs/student-files";
import { openAssignment } from "../assignment";
import { settingsFile, type AutograderSettings } from "./settings";

/** Gradescope runs this once, as root on Ubuntu, whose own Node is too old. */
const setup = `#!/usr/bin/env bash
set -euo pipefail

packages=()
need() { command -v "$1" >/dev/null || packages+=("\${@:2}"); }
need gcc gcc libc6-dev
need g++ g++
need python3 python3
need javac default-jdk-headless
need setpriv util-linux
has_node() { node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; }
has_node || need curl curl ca-certificates

if [ \${#packages[@]} -gt 0 ]; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "\${packages[@]}"
fi
if ! has_node; then
  machine=$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  curl -fsSL "https://nodejs.org/dist/v20.20.2/node-v20.20.2-linux-$machine.tar.gz" |
    tar -xz -C /usr/local --strip-components=1 --no-same-owner
fi
`;

const runAutograder = `#!/usr/bin/env bash
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)
export PATH="/usr/local/bin:$PATH"
exec node "$root/source/algolab/dist/autograder.js" "$root"
`;

function copies(folder: string, paths: readonly string[], into: string): ZipEntry[] {
  return paths.map((path) => ({
    path: `${into}/${path}`,
    bytes: readFileSync(join(folder, path)),
  }));
}

function pathsUnder(folder: string, part: string): string[] {
  return filesUnder(join(folder, part)).map((path) => `${part}/${path}`);
}

function productFiles(): ZipEntry[] {
  const parts = ["dist/runtime", "dist/l10n", "templates", "exercises"];
  const paths = parts
    .flatMap((part) => pathsUnder(productPath(), part))
    .filter((path) => !/\/solutions\/|\.(md|svg)$/.test(path));
  return copies(productPath(), ["package.json", "dist/autograder.js", ...paths], "algolab");
}

/** What students get, with the hidden instances and the manifests that name them. */
function packFiles(pack: Pack): ZipEntry[] {
  const manifests = [packFileName, ...pack.exercises.map(({ id }) => `${id}/exercise.json`)];
  const paths = [
    ...manifests.filter((path) => existsSync(join(pack.folder, path))),
    ...studentFiles(pack).map(({ path }) => path),
    ...pathsUnder(pack.folder, "hidden"),
  ];
  return copies(pack.folder, [...new Set(paths)], "pack");
}

/** Writes the zip that Gradescope takes as an autograder. It holds no model solution. */
export function buildAutograder(pack: Pack, file: string, exercises?: readonly string[]): void {
  // A case that cannot be read would otherwise show only when the first student hands in.
  // Reading a module's instances takes its code, which only `pack verify --trust` may run.
  if (pack.modules.length === 0) openAssignment({ pack: pack.folder, exercises });
  const settings: AutograderSettings = {
    format: storedFormat,
    language: currentLocale(),
    exercises: chooseExercises(pack, exercises),
    partialCredit: false,
  };
  const entries: ZipEntry[] = [
    { path: "setup.sh", bytes: Buffer.from(setup), executable: true },
    { path: "run_autograder", bytes: Buffer.from(runAutograder), executable: true },
    { path: settingsFile, bytes: Buffer.from(`${JSON.stringify(settings, null, 2)}\n`) },
    ...productFiles(),
    ...(pack.builtIn ? [] : packFiles(pack)),
  ];
  writeAtomically(file, writeZip(entries));
}
