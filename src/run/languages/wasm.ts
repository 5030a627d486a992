// C where no compiler is installed: clang and the solver both run as WebAssembly in Node.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as z from "zod/mini";
import { productPath } from "../../files/locations";
import type { SourceFile } from "../../lab/source-files";
import { languageFiles } from "../../model/language";
import { readCached } from "../cache";
import { stackBytes, type Command } from "../launch/launch";
import { runtimeFile } from "../runtime";
import type { Tool } from "../toolchains/search";
import { nodeEnvironment } from "./managed";
import { boundsFlags, compilerFlags, heapLinkFlag } from "./native";
import type { Plan } from "./plan";

const moduleName = "solver.wasm";

function packageFolder(): string | null {
  if (process.env.ALGOLAB_WASM_CLANG) return process.env.ALGOLAB_WASM_CLANG;
  const folders = createRequire(productPath("package.json")).resolve.paths("@yowasp/clang") ?? [];
  return folders.map((folder) => join(folder, "@yowasp", "clang")).find(existsSync) ?? null;
}

/** The npm package @yowasp/clang, beside AlgoLab or in the companion extension. */
export function findWasmClang(): Tool | null {
  const folder = packageFolder();
  const manifest =
    folder && readCached(join(folder, "package.json"), z.object({ version: z.string() }));
  if (!folder || !manifest) return null;
  return {
    path: join(folder, "gen", "bundle.js"),
    version: `WebAssembly clang ${manifest.version.split("-")[0]}`,
  };
}

/** Mistakes that gcc only warns of, and that a correct program may have. */
const forgiven = [
  "implicit-function-declaration",
  "implicit-int",
  "int-conversion",
  "incompatible-pointer-types",
  "return-mismatch",
];

function llvm(clang: Tool, ...args: string[]): Command {
  // The quick compiler alone: optimising clang would take longer than running it.
  return {
    file: process.execPath,
    args: ["--liftoff-only", productPath("dist", "runtime", "wasm-clang.mjs"), clang.path, ...args],
  };
}

function planWith(clang: Tool, runtime: readonly SourceFile[], flags: readonly string[]): Plan {
  const args = [
    ...[languageFiles.c.solver, ...runtime.map(({ path }) => path), ...flags, "-o", moduleName],
    ...compilerFlags("c", true),
    ...forgiven.map((name) => `-Wno-error=${name}`),
    // Always on, since WebAssembly would let a NULL pointer pass that crashes a native program.
    ...[...boundsFlags(true), "-fno-sanitize-link-runtime"],
    ...["-D_WASI_EMULATED_PROCESS_CLOCKS", "-lwasi-emulated-process-clocks"],
    // An object file would spell out each zero of a large global array, which takes minutes.
    "-flto",
    // With the stack first in memory, an overflow runs off the end and not into the variables.
    `-Wl,--stack-first,-z,stack-size=${stackBytes}`,
  ];
  return {
    version: clang.version,
    runtime,
    steps: [llvm(clang, "clang", ...args)],
    env: nodeEnvironment,
    tool: clang.path,
    start: (built) => ({
      file: process.execPath,
      args: ["--no-warnings", productPath("dist", "wasm-solver.js"), join(built, moduleName)],
    }),
  };
}

export function wasmPlan(clang: Tool): Plan {
  const runtime = ["crash.c", "bounds.c"].map(runtimeFile);
  const heapFlags = ["-w", "-g", "-fsanitize-coverage=func,trace-loads,trace-stores", heapLinkFlag];
  const heapPlan = (): Plan => ({
    ...planWith(clang, [...runtime, runtimeFile("heap.c")], heapFlags),
    locate: (addresses) => llvm(clang, "addr2line", "-s", "-e", moduleName, ...addresses),
  });
  return { ...planWith(clang, runtime, ["-O2"]), checkedPlans: () => [heapPlan()] };
}
