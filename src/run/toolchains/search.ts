import { execFile } from "node:child_process";
import { existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import * as z from "zod/mini";
import { homePath } from "../../files/locations";
import { digestOf } from "../../files/tree";
import { writeAtomically } from "../../files/write";
import { readCached } from "../cache";
import { onWindows, type Environment } from "../launch/launch";

const toolSchema = z.object({ format: z.literal(1), path: z.string(), version: z.string() });

export interface Tool {
  readonly path: string;
  readonly version: string;
}

/** A way to tell a working tool from a stub of the same name, as Windows and macOS both have. */
export interface Probe {
  readonly args: readonly string[];
  read(output: string, path: string): Tool | null;
}

/** Changes when the file does; null where there is none. */
function stampOf(path: string): string | null {
  try {
    // A Microsoft Store program is a link that cannot be followed.
    const stats = (onWindows ? lstatSync : statSync)(path, { throwIfNoEntry: false });
    return stats && !stats.isDirectory() ? `${stats.size} ${stats.mtimeMs}` : null;
  } catch {
    return null;
  }
}

/** The folders that match a path whose parts may end in `*`, the newest version first. */
export function foldersLike(root: string | undefined, ...parts: string[]): string[] {
  if (root === undefined || !existsSync(root)) return [];
  if (parts.length === 0) return [root];
  const [part, ...rest] = parts;
  if (!part.endsWith("*")) return foldersLike(join(root, part), ...rest);
  const padded = (name: string): string =>
    name.replace(/\d+/g, (digits) => digits.padStart(8, "0"));
  try {
    return readdirSync(root)
      .filter((name) => name.startsWith(part.slice(0, -1)))
      .sort((a, b) => (padded(a) < padded(b) ? 1 : -1))
      .flatMap((name) => foldersLike(join(root, name), ...rest));
  } catch {
    return [];
  }
}

/** The programs with these names on PATH, then in the places where installers leave them. */
export function* programsNamed(
  names: readonly string[],
  usualFolders: () => string[] = () => [],
): Generator<string> {
  // A relative entry would find a program that came with a downloaded folder.
  const onPath = (): string[] =>
    (process.env.PATH ?? "")
      .split(delimiter)
      .map((folder) => folder.replaceAll('"', ""))
      .filter(isAbsolute);
  for (const list of [onPath, usualFolders]) {
    const folders = list();
    for (const name of names) {
      const file = onWindows && !/\.exe$/i.test(name) ? `${name}.exe` : name;
      for (const folder of basename(name) === name ? folders : [process.cwd()]) {
        if (stampOf(resolve(folder, file)) !== null) yield resolve(folder, file);
      }
    }
  }
}

/** MinGW's programs find their libraries only if their folder is on PATH. */
export function toolEnvironment(path: string): Environment {
  return onWindows ? { PATH: `${dirname(path)}${delimiter}${process.env.PATH ?? ""}` } : {};
}

/** What a trusted tool prints, or null if it fails. */
export function outputOf(
  path: string,
  args: readonly string[],
  cwd?: string,
): Promise<string | null> {
  return new Promise<string | null>((done) => {
    const env = { ...process.env, ...toolEnvironment(path) };
    execFile(
      path,
      args,
      { cwd, env, windowsHide: true, timeout: 60_000 },
      (error, stdout, stderr) => done(error ? null : stdout + stderr),
    )
      .stdin?.on("error", () => undefined)
      .end();
  }).catch(() => null);
}

/** Only a success is remembered, so a tool is found as soon as it is installed. */
async function examine(path: string, probe: Probe): Promise<Tool | null> {
  const entry = homePath(
    "cache",
    "tools",
    `${digestOf(path, stampOf(path) ?? "", ...probe.args)}.json`,
  );
  const known = readCached(entry, toolSchema);
  if (known && stampOf(known.path) !== null) return { path: known.path, version: known.version };
  const output = await outputOf(path, probe.args);
  const tool = output === null ? null : probe.read(output, path);
  try {
    if (tool) writeAtomically(entry, JSON.stringify({ format: 1, ...tool }));
  } catch {
    // With a read-only home folder the tool is examined each time.
  }
  return tool;
}

export async function firstWorking(
  paths: Iterable<string>,
  probe: Probe,
  usable: (path: string) => boolean,
): Promise<Tool | null> {
  for (const path of paths) {
    const tool = await examine(path, probe);
    if (tool && usable(tool.path)) return tool;
  }
  return null;
}
