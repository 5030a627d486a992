// C and C++ with gcc or clang.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { languageFiles } from "../../model/language";
import { onWindows, stackBytes, type Command } from "../launch/launch";
import { compiledRuntime } from "../runtime";
import type { SourceFile } from "../sources";
import { toolEnvironment, type Tool } from "../toolchains/search";
import type { Plan } from "./plan";

export const executableName = onWindows ? "solver.exe" : "solver";

/** The warnings that point at mistakes, without those that a correct beginner's program gets. */
export function compilerFlags(language: "c" | "cpp", clang: boolean): string[] {
  return [
    ...(language === "cpp" ? ["-std=gnu++17"] : []),
    ...["-Wall", "-Wextra", "-Wno-unused-parameter", "-Wno-unused-result", "-Wno-sign-compare"],
    ...["-Wno-unused-function", "-Wno-missing-field-initializers", "-fdiagnostics-color=never"],
    ...(clang ? ["-Wconditional-uninitialized"] : []),
    // Fused arithmetic would round distances differently from one processor to the next.
    "-ffp-contract=off",
    // An endless recursion should overflow the stack, as in other languages, not become a loop.
    "-fno-optimize-sibling-calls",
  ];
}

/** The checks that runtime/bounds.c reports. */
export function boundsFlags(clang: boolean): string[] {
  const checks = `${clang ? "array-bounds" : "bounds"},integer-divide-by-zero,null`;
  return [`-fsanitize=${checks}`, `-fno-sanitize-recover=${checks}`];
}

export function linkerFlags(): string[] {
  if (onWindows) return ["-lm", "-static", `-Wl,--stack,${stackBytes}`];
  if (process.platform === "darwin") return ["-lm", `-Wl,-stack_size,0x${stackBytes.toString(16)}`];
  return ["-lm"];
}

const sanitizerEnvironment = {
  // Leaks and mismatched `new[]` and `delete` harm no answer.
  ASAN_OPTIONS:
    "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:allocator_may_return_null=1:" +
    "handle_abort=1:allow_addr2line=1:verify_asan_link_order=0:color=never:print_legend=0:abort_on_error=0",
  UBSAN_OPTIONS: "color=never",
};

async function runtimeObject(tool: Tool, name: string): Promise<SourceFile[]> {
  const path = await compiledRuntime(tool, `${name}.c`, ["-c", "-fPIC"]);
  return path === null ? [] : [{ name: `algolab-${name}.o`, bytes: readFileSync(path) }];
}

/** `includes` is where a header outside the solver's folder is looked for. */
export async function nativePlan(
  language: "c" | "cpp",
  tool: Tool,
  includes: readonly string[],
): Promise<Plan> {
  const clang = tool.version.startsWith("clang");
  const source = [languageFiles[language].solver, ...compilerFlags(language, clang), ...includes];
  const compiler = (...args: string[]): Command => ({ file: tool.path, args });
  const link = (runtime: readonly SourceFile[]): string[] => [
    ...runtime.map(({ name }) => name),
    "-o",
    executableName,
    ...linkerFlags(),
  ];
  const crash = await runtimeObject(tool, "crash");
  const plan: Plan = {
    version: tool.version,
    runtime: crash,
    steps: [compiler(...source, "-O2", "-pipe", ...link(crash))],
    env: toolEnvironment(tool.path),
    toolPaths: [dirname(dirname(tool.path))],
    start: (built) => ({ file: join(built, executableName), args: [] }),
  };

  const checkedPlans = async (): Promise<Plan[]> => {
    const sanitizers = [
      "-fsanitize=address,undefined",
      "-fno-sanitize=nonnull-attribute,alignment",
      "-D_GLIBCXX_ASSERTIONS",
    ];
    const sanitized: Plan = {
      ...plan,
      checked: true,
      runtime: [],
      steps: [
        compiler(...source, "-w", "-g", "-pipe", ...sanitizers, boundsFlags(clang)[1], ...link([])),
      ],
      env: { ...plan.env, ...sanitizerEnvironment },
    };
    const runtime = [...crash, ...(await runtimeObject(tool, "bounds"))];
    // Linking apart keeps the compiler from asking for the library that it lacks.
    const steps = [
      compiler(...source, "-w", ...boundsFlags(clang), "-c", "-o", "solver.o"),
      compiler("solver.o", ...link(runtime)),
    ];
    const bounded: Plan = { ...plan, checked: true, runtime, steps };
    return onWindows ? [bounded] : [sanitized, bounded];
  };
  return { ...plan, checkedPlans };
}
