// C where no compiler is installed: clang and the solver both run as WebAssembly in Node.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as z from "zod/mini";
import { productPath } from "../../files/locations";
import { languageFiles } from "../../model/language";
import { readCached } from "../cache";
import { stackBytes } from "../launch/launch";
import { runtimeFile } from "../runtime";
import type { Tool } from "../toolchains/search";
import { nodeEnvironment } from "./managed";
import { boundsFlags, compilerFlags } from "./native";
import type { Plan } from "./plan";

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

/**
 * WebAssembly lets a NULL pointer or a stray index pass unnoticed, and a second build would take
 * seconds, so the one build has the checks.
 */
export function wasmPlan(clang: Tool): Plan {
  const runtime = ["crash.c", "bounds.c"].map(runtimeFile);
  const args = [
    ...[languageFiles.c.solver, ...runtime.map(({ name }) => name), "-O2", "-o", "solver.wasm"],
    ...compilerFlags("c", true),
    ...boundsFlags(true),
    // Mistakes that gcc only warns of, and that a correct program may have.
    ...[
      "implicit-function-declaration",
      "implicit-int",
      "int-conversion",
      "incompatible-pointer-types",
      "return-mismatch",
    ].map((name) => `-Wno-error=${name}`),
    ...[
      "-fno-sanitize-link-runtime",
      "-D_WASI_EMULATED_PROCESS_CLOCKS",
      "-lwasi-emulated-process-clocks",
    ],
    // With the stack first in memory, an overflow runs off the end and not into the variables.
    `-Wl,--stack-first,-z,stack-size=${stackBytes}`,
  ];
  return {
    version: clang.version,
    runtime,
    // The quick compiler alone: optimising clang would take longer than running it.
    steps: [
      {
        file: process.execPath,
        args: ["--liftoff-only", productPath("dist", "wasm-clang.js"), clang.path, ...args],
      },
    ],
    env: nodeEnvironment,
    tool: clang.path,
    start: (built) => ({
      file: process.execPath,

      args: ["--no-warnings", productPath("dist", "wasm-solver.js"), join(built, "solver.wasm")],
    }),
  };
}
