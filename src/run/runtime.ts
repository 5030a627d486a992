// AlgoLab ships no binary: its C parts are compiled on the user's machine, once for each compiler.
import { existsSync, readFileSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { homePath, productPath } from "../files/locations";
import { digestOf } from "../files/tree";
import { scratchName, writeAtomically } from "../files/write";
import type { SourceFile } from "../lab/source-files";
import { discard } from "./cache";
import { outputOf, type Tool } from "./toolchains/search";

export function runtimeFile(name: string): SourceFile {
  return {
    path: `algolab-${name}`,
    bytes: readFileSync(productPath("dist", "runtime", name)),
  };
}

/** One text, so that its digest covers the headers too. */
function withHeaders(name: string): SourceFile {
  const text = (file: string): string => Buffer.from(runtimeFile(file).bytes).toString();
  const whole = text(name).replace(/^#include "(.+)"/gm, (_, header: string) =>
    text(join(dirname(name), header)),
  );
  return { path: name, bytes: Buffer.from(whole) };
}

const compiling = new Map<string, Promise<string | null>>();

async function compile(
  tool: Tool,
  source: SourceFile,
  flags: readonly string[],
  path: string,
): Promise<string | null> {
  const [input, output] = [scratchName(path), scratchName(path)];
  try {
    writeAtomically(input, source.bytes);
    // Relative names, because MinGW cannot open a path outside the code page.
    const args = [...flags, "-x", "c", basename(input), "-o", basename(output)];
    if ((await outputOf(tool.path, args, dirname(path))) === null) return null;
    renameSync(output, path);
    return path;
  } catch {
    // Another AlgoLab may have made it meanwhile.
    return existsSync(path) ? path : null;
  } finally {
    discard(input);
    discard(output);
  }
}

/** The path of the compiled file, or null where it cannot be made or kept. */
export function compiledRuntime(
  tool: Tool,
  name: string,
  flags: readonly string[],
): Promise<string | null> {
  const source = withHeaders(name);
  const digest = digestOf(tool.path, tool.version, process.arch, source.bytes, ...flags);
  const path = homePath("cache", "runtime", `${basename(name, ".c")}-${digest}`);
  if (existsSync(path)) return Promise.resolve(path);
  const compiled = compiling.get(path) ?? compile(tool, source, flags, path);
  compiling.set(path, compiled);
  return compiled.finally(() => compiling.delete(path));
}
